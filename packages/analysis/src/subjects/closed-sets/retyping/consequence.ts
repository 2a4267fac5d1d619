import type ts from "typescript";
import type { Shape } from "./shape.ts";

/** Something that the project does with a value whose type is about to narrow. */
export type Consequence =
  /** Tested against `other`, with an operator or as a `case` label. */
  | { readonly kind: "compared"; readonly at: ts.Expression; readonly other: ts.Expression }
  /** The subject of a switch. */
  | { readonly kind: "switched"; readonly at: ts.Expression }
  | { readonly kind: "cast"; readonly at: ts.AssertionExpression }
  /** The key in `object[at]`. */
  | { readonly kind: "key"; readonly at: ts.Expression; readonly object: ts.Expression }
  /** One of the primitive's own members, such as `trim`, is used. */
  | { readonly kind: "member"; readonly at: ts.Expression; readonly name: string }
  /** Handed to a place whose type stays as it is. */
  | { readonly kind: "stored"; readonly at: ts.Expression }
  /** A `!` or a cast that would no longer change anything. */
  | { readonly kind: "redundant"; readonly at: ts.AssertionExpression | ts.NonNullExpression }
  /** Joined into text where its type would be `never`, which typescript-eslint rejects. */
  | { readonly kind: "unprintable"; readonly at: ts.Expression }
  /** A key that can be any string, used on an object that would lose its index signature. */
  | { readonly kind: "open-key"; readonly at: ts.Expression }
  /** A key that the object does not have. */
  | { readonly kind: "missing-key"; readonly at: ts.Node; readonly keys: readonly string[] }
  /** It needs the wider type. */
  | { readonly kind: "relied"; readonly at: ts.Node }
  /** Only compiling would tell. A `dependant` is a file outside the program that may use `at`. */
  | { readonly kind: "unproved"; readonly at: ts.Node; readonly dependant?: string };

/** The walk from a narrowed declaration to everything whose type follows from it. */
export interface Retyping {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** Whether uses that no search by name finds are noted too. */
  readonly isProof: boolean;
  readonly note: (use: Consequence) => void;
  /** Goes on to whatever uses the expression. */
  readonly follow: (expression: ts.Expression, shape: Shape | undefined) => void;
  /** Goes on to the uses of a declaration that takes its type from a changed value. */
  readonly infer: (declaration: ts.NamedDeclaration, shape: Shape | undefined) => void;
}

/** Notes that a use needs the wider type, unless it is fine. */
export function demand(trace: Retyping, isFine: boolean, at: ts.Node): void {
  if (!isFine) trace.note({ kind: "relied", at });
}
