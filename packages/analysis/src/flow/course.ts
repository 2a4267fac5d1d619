import type ts from "typescript";
import type { Use } from "../uses/index.ts";
import type { Path } from "./paths.ts";
import type { Step } from "./steps.ts";

/** A node whose value holds the followed one at the end of a path. With no path, it is that value. */
export interface Holder<Node extends ts.Node = ts.Node> {
  readonly node: Node;
  readonly path: Path;
}

/** What a value can pass through, besides wrappers and variables. */
export type Passage =
  | "casts"
  | "await"
  /** Ternaries, `||`, `??`, and the right of `&&`. */
  | "choices"
  /** Into array and object literals. */
  | "literals"
  /** Out of an object by a key that is not written out. */
  | "computedKeys"
  /** Out of an array or a promise, through its methods and their callbacks. */
  | "methods"
  | "assignments"
  /** Into the declared property that a key sets, and so to all its reads. */
  | "properties"
  /** Into the project's own functions. */
  | "arguments"
  | "results"
  /** An element of the value counts as the value. */
  | "elements"
  /** A member of the value counts as the value. */
  | "members";

/** What a subject says of a walk: what passes through, and when to stop. */
export interface Course {
  readonly passes: readonly Passage[];
  /** Says where a value goes from one step: nowhere with `[]`, or the usual way with `undefined`. */
  readonly redirect?: (holder: Holder<ts.Expression>, step: Step) => readonly Holder[] | undefined;
  /** Picks the uses of a declaration that have the value. */
  readonly chooseUses?: (uses: readonly Use[], declaration: ts.NamedDeclaration) => readonly Use[];
  /** The most steps to take. */
  readonly most?: number;
}
