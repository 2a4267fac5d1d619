import { type Flags, LEVEL_ZERO, STRICT_PARTS } from "@typerung/plugin/baseline/level-zero";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { type LevelZero, levelZeroOf } from "../../check/earlier-work.ts";
import { checkedFiles, type Compiler } from "../../project/compiler.ts";
import type { CompilerError } from "../../project/diagnose.ts";
import { offsetOf } from "../../project/flag-count.ts";
import {
  focusOn,
  spotsOf,
  strictestOf,
  type Suspect,
  suspectsFor,
} from "../../project/flag-suspects.ts";
import { Snapshot } from "../../project/snapshot.ts";
import type { Project } from "../../project/tsconfig.ts";

export interface Problem {
  /** Where it is. A flag can change an old error's code and words, but not its place. */
  readonly position: string;
  readonly code: number;
  readonly message: string;
}

export interface Compilation {
  readonly problems: readonly Problem[];
  /** The errors among the problems that are in a file. */
  readonly errors: readonly CompilerError[];
  /** The declarations that it emits, where they were asked for. */
  readonly declarations: string;
  /** Whether it emits a file that is no module, to which `strict` would add "use strict". */
  readonly emitsScripts: boolean;
}

/** Compiles one project under any choice of flags. It keeps errors, and no checker. */
export class Compilations {
  readonly #compiler: Compiler;
  readonly #project: Project;
  #files: ReadonlySet<string> | undefined;
  #strictest: { readonly suspects: Suspect[]; readonly levelZero: LevelZero } | undefined;

  constructor(compiler: Compiler, project: Project) {
    this.#compiler = compiler;
    this.#project = project;
  }

  get files(): ReadonlySet<string> {
    this.#files ??= new Snapshot(this.#compiler).checkedPaths({ project: this.#project });
    return this.#files;
  }

  /** Its errors under all flags, if it has been compiled so. */
  get levelZero(): LevelZero | undefined {
    return this.#strictest?.levelZero;
  }

  /** Checks every file, as it takes to turn a flag on. */
  compile(flags: Flags, withDeclarations: boolean): Compilation {
    const snapshot = new Snapshot(this.#compiler);
    const build = { project: this.#project, overrides: flags };
    const program = snapshot.program(build);
    this.#files = snapshot.checkedPaths(build);
    const known = isLevelZero(program.getCompilerOptions()) ? this.levelZero : undefined;
    const errors = known?.errors ?? snapshot.errors(build);
    return {
      problems: problemsOf(program, errors),
      errors,
      declarations: withDeclarations ? emittedDeclarations(program) : "",
      emitsScripts: !program.getCompilerOptions().noEmit && checkedFiles(program).some(isScript),
    };
  }

  /**
   * Checks only the functions that have an error under all flags, as `typerung report` does.
   * `broken` are the errors with none of the `flags` on.
   */
  forecast(flags: Flags, broken: readonly CompilerError[]): Problem[] {
    const { suspects, levelZero } = (this.#strictest ??= this.#compileStrictest());
    const build = { project: this.#project, overrides: flags };
    const on = Object.entries(flags).flatMap(([name, isOn]) => (isOn ? name : []));
    const focus = focusOn(suspectsFor(suspects, on), broken);
    const snapshot = new Snapshot(this.#compiler).focusedOn(focus);
    const program = snapshot.program(build);
    const isKnown = isLevelZero(program.getCompilerOptions());
    return problemsOf(program, isKnown ? levelZero.errors : snapshot.errors(build));
  }

  #compileStrictest(): { suspects: Suspect[]; levelZero: LevelZero } {
    const snapshot = new Snapshot(this.#compiler);
    const build = strictestOf(this.#project);
    const errors = snapshot.errors(build);
    return {
      suspects: spotsOf(snapshot, build, errors),
      levelZero: levelZeroOf(snapshot.program(build), errors),
    };
  }
}

function isLevelZero(options: ts.CompilerOptions): boolean {
  const isStrict = options.strict ?? isStrictCompilerOptionEnabled({}, "strictNullChecks");
  return Object.keys(LEVEL_ZERO).every(
    (name) => options[name] ?? (isStrict && (name === "strict" || STRICT_PARTS.includes(name))),
  );
}

function problemsOf(program: ts.Program, errors: readonly CompilerError[]): Problem[] {
  const general = program.getOptionsDiagnostics().map(({ code, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    return { position: message, code, message };
  });
  return [...general, ...errors.map((error) => ({ ...error, position: offsetOf(error) }))];
}

function emittedDeclarations(program: ts.Program): string {
  const texts: string[] = [];
  const collect = (path: string, text: string): void => {
    if (/\.[cm]?ts$/.test(path)) texts.push(text);
  };
  program.emit(undefined, collect, undefined, true);
  return texts.join("\n");
}

function isScript(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.endsWith(".json") && !ts.isExternalModule(file);
}
