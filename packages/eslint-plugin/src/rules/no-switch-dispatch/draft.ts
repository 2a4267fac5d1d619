import type { FileStyle } from "../../edits/file-style.ts";
import type { CarriedComments } from "./carried-comments.ts";
import type { Namer } from "./namer.ts";
import type { Plan } from "./plan-registry.ts";

/** A plan, with all that writing it out takes. */
export interface Draft extends Plan {
  readonly name: string;
  readonly namer: Namer;
  readonly comments: CarriedComments;
  readonly style: FileStyle;
  /** Whether a line of the registry is within the file's width. */
  readonly fits: (line: string) => boolean;
}
