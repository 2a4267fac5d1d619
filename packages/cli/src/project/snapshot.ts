import ts from "typescript";
import type { Draft } from "../files/disk.ts";
import { placeAt } from "../output/places.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { checkedFiles, type Compiler } from "./compiler.ts";
import type { Project } from "./tsconfig.ts";

/** A project under its own options, or with some of them changed. */
export interface Build {
  readonly project: Project;
  readonly overrides?: ts.CompilerOptions | undefined;
}

/** A compiler error, as plain data that keeps no program alive. */
export interface CompilerError {
  readonly path: string;
  readonly start: number;
  readonly length: number;
  readonly code: number;
  /** `src/user.ts:12` */
  readonly place: string;
  readonly message: string;
}

/** A checker is large, and a workspace can have hundreds of projects. */
const PROGRAMS_KEPT = 2;

/** The codebase with a draft laid over it. It never changes, so what it computes stays true. */
export class Snapshot {
  readonly compiler: Compiler;
  readonly draft: Draft;
  readonly #programs = new Map<string, ts.Program>();
  readonly #errors = new Map<string, readonly CompilerError[]>();
  readonly #paths = new Map<string, ReadonlySet<string>>();

  constructor(compiler: Compiler, draft: Draft = new Map()) {
    this.compiler = compiler;
    this.draft = draft;
  }

  textOf(path: string): string | undefined {
    return this.draft.get(path) ?? this.compiler.disk.read(path)?.text;
  }

  /** The snapshot in which these files have new texts. */
  with(texts: Iterable<readonly [path: string, text: string]>): Snapshot {
    const draft = new Map(this.draft);
    for (const [path, text] of texts) {
      if (text === this.compiler.disk.read(path)?.text) draft.delete(path);
      else draft.set(path, text);
    }
    return new Snapshot(this.compiler, draft);
  }

  program(build: Build): ts.Program {
    const key = keyOf(build);
    const program =
      this.#programs.get(key) ?? this.compiler.compile(build.project, this.draft, build.overrides);
    this.#programs.delete(key);
    this.#programs.set(key, program);
    const [oldest] = this.#programs.keys();
    if (oldest && this.#programs.size > PROGRAMS_KEPT) this.#programs.delete(oldest);
    return program;
  }

  /** Frees the memory of the checkers. Errors that were computed stay known. */
  releasePrograms(): void {
    this.#programs.clear();
  }

  /** The files whose errors count in a build. */
  checkedPaths(build: Build): ReadonlySet<string> {
    const paths =
      this.#paths.get(keyOf(build)) ??
      new Set(checkedFiles(this.program(build)).map((file) => file.fileName));
    this.#paths.set(keyOf(build), paths);
    return paths;
  }

  /** What `tsc` reports in one file. */
  errorsIn(build: Build, path: string): readonly CompilerError[] {
    const key = `${keyOf(build)}\n${path}`;
    const errors = this.#errors.get(key) ?? diagnose(this.program(build), path);
    this.#errors.set(key, errors);
    return errors;
  }

  /** What `tsc` reports in a whole build. */
  errors(build: Build): CompilerError[] {
    const paths = [...this.checkedPaths(build)];
    return paths.flatMap((path, index) => {
      progress(
        `Compiling ${shown(build.project.configPath)}: ${index + 1} of ${paths.length} files`,
      );
      return this.errorsIn(build, path);
    });
  }
}

function keyOf({ project, overrides = {} }: Build): string {
  return `${project.configPath}\n${JSON.stringify(overrides)}`;
}

function diagnose(program: ts.Program, path: string): CompilerError[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].map(({ start = 0, length = 0, code, messageText }) => ({
    path,
    start,
    length,
    code,
    place: placeAt(file, start),
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** An error on one line. */
export function describeError({ place, code, message }: CompilerError): string {
  return `${place} TS${code} ${message.split("\n", 1).join("")}`;
}
