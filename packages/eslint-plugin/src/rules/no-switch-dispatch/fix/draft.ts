import type { FileStyle } from "../../../edits/file-style.ts";
import type { CarriedComments } from "./carried-comments.ts";
import type { Names } from "./names.ts";
import type { Plan } from "./plan-registry.ts";

/** A plan, with all that writing it out takes. */
export interface Draft extends Plan {
  readonly name: string;
  readonly names: Names;
  readonly comments: CarriedComments;
  readonly style: FileStyle;
}
