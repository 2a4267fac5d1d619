import type { Flags } from "@typerung/plugin/baseline/level-zero";
import type { Tsconfig } from "../read-tsconfig.ts";

export interface Problem {
  /** Where it is. A flag can change an old error's code and words, but not its place. */
  readonly position: string;
  readonly code: number;
  readonly message: string;
}

export interface Compilation {
  readonly problems: readonly Problem[];
  /** The declarations that it emits, where they were asked for. */
  readonly declarations: string;
  /** Whether it emits a file that is no module, to which `strict` would add "use strict". */
  readonly emitsScripts: boolean;
}

export interface CompileRequest {
  readonly config: Tsconfig;
  readonly flags: Flags;
  readonly withDeclarations: boolean;
}

/** The project's own compiler. It sees the tsconfig files as they were, and new ones as planned. */
export interface Checker {
  readonly isStrictByDefault: boolean;
  compile(request: CompileRequest): Compilation;
  /** The project's own files: those that it lists, and those that they import. */
  filesOf(config: Tsconfig): ReadonlySet<string>;
  /** The first error that a new text would add to a file, under the planned tsconfig. */
  errorAddedBy(config: Tsconfig, path: string, text: string): string | undefined;
}
