import type ts from "typescript";

/** What a library's API means to us. It answers only the questions that concern it. */
export interface Library {
  /** Its functions and methods that take a function, and run its text elsewhere. */
  readonly senders?: readonly Sender[];
  /** Whether the function itself bears a mark that has it run elsewhere. */
  readonly marksAsSent?: (code: ts.Node) => boolean;
  /** Where it starts to read a program's types. It must be cheap if the library is not in use. */
  readonly typesRead?: (program: ts.Program) => readonly Reading[];
  /** Its packages, if it reads members that the code which uses it never names. */
  readonly readerPackages?: RegExp;
  /** Whether one of its generics works alike for every type, though its declaration does not show it. */
  readonly ignoresTypes?: (generic: ts.Node) => boolean;
}

export interface Sender {
  readonly names: readonly string[];
  /** The positions of the arguments that are sent. */
  readonly positions: readonly number[];
  /**
   * For names that unrelated APIs use too, the packages that declare them. Without it the name is
   * enough, which covers a library's forks and wrappers.
   */
  readonly packages?: RegExp;
}

/**
 * How far a tool looks into the types that it meets:
 * - `outline`: through aliases, but an interface or a class is only a name to it;
 * - `data`: into their properties too;
 * - `everything`: into their methods as well.
 */
export type Depth = "outline" | "data" | "everything";

export interface Reading {
  /** The tool's name, as a message gives it. */
  readonly tool: string;
  readonly depth: Depth;
  /** Declarations, types, and expressions whose type is read. A function stands for its result. */
  readonly roots: readonly ts.Node[];
}
