import { isDeepStrictEqual } from "node:util";
import { filesReachedBy, isComponentFile, repositoryFiles } from "@typerung/analysis/project";
import type ts from "typescript";
import type { Draft } from "../files/disk.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { Build } from "./build.ts";
import { checkedFiles, type Compiler, wouldInclude } from "./compiler.ts";
import { listedComponents } from "./component-paths.ts";
import { viewOf } from "./component-view.ts";
import { type CompilerError, diagnose } from "./diagnose.ts";
import type { Focus, Spot } from "./focus.ts";
import { namingOverflow } from "./overflow.ts";
import { skippedIn } from "./stand-ins.ts";
import type { Project } from "./tsconfig.ts";

export type { Build };

/** What is known of a build. It holds for as long as none of the build's files changes. */
interface Known {
  readonly project: Project;
  readonly held: ReadonlySet<string>;
  readonly checked: ReadonlySet<string>;
  readonly hasSkipped: boolean;
  readonly unparsed: ReadonlySet<string>;
  readonly errors: Map<string, readonly CompilerError[]>;
}

/** A checker is large, and a workspace can have hundreds of projects. */
const PROGRAMS_KEPT = 2;

/** The codebase with a draft laid over it. It never changes, so what it computes stays true. */
export class Snapshot {
  readonly compiler: Compiler;
  readonly draft: Draft;
  readonly #programs = new Map<string, ts.Program>();
  #known = new Map<string, Known>();
  readonly #focus: Focus | undefined;
  readonly #reached = new Map<string, ReadonlySet<string>>();
  #expected: Snapshot | undefined;

  constructor(compiler: Compiler, draft: Draft = new Map(), focus?: Focus) {
    this.compiler = compiler;
    this.draft = draft;
    this.#focus = focus;
  }

  /**
   * A quicker view for forecasts, in which code outside the focus has no errors. The two share what
   * they learn, so this one is no longer fit for a proof either.
   */
  focusedOn(focus: Focus): Snapshot {
    const view = new Snapshot(this.compiler, this.draft, focus);
    view.#known = this.#known;
    return view;
  }

  textOf(path: string): string | undefined {
    return this.draft.get(path) ?? this.compiler.disk.read(path)?.text;
  }

  /** The snapshot in which these files have new texts. */
  with(texts: Iterable<readonly [path: string, text: string]>): Snapshot {
    const draft = new Map(this.draft);
    const changed: string[] = [];
    for (const [path, text] of texts) {
      if (text !== this.textOf(path)) changed.push(path);
      if (text === this.compiler.disk.read(path)?.text) draft.delete(path);
      else draft.set(path, text);
    }
    const expected = this.#expected;
    this.#expected = undefined;
    if (expected && isDeepStrictEqual(expected.draft, draft)) return expected;
    const next = new Snapshot(this.compiler, draft, this.#focus);
    for (const [key, known] of this.#known) {
      if (!changed.some((path) => this.#touches(known, path))) next.#known.set(key, known);
    }
    return next;
  }

  /** Lets the next call of `with` give a snapshot that it gave before, with all that it has found. */
  expect(next: Snapshot): void {
    this.#expected = next;
  }

  pathsChangedSince(earlier: Snapshot): string[] {
    const paths = new Set([...earlier.draft.keys(), ...this.draft.keys()]);
    return [...paths].filter((path) => this.textOf(path) !== earlier.textOf(path));
  }

  /** Whether writing a file, which may be new, can change a build. */
  isTouched(build: Build, path: string): boolean {
    return this.#touches(this.#knownOf(build), path);
  }

  #touches({ project, held }: Known, path: string): boolean {
    return held.has(path) || (this.textOf(path) === undefined && wouldInclude(project, path));
  }

  #knownOf(build: Build): Known {
    const found = this.#known.get(keyOf(build));
    if (found) return found;
    const program = this.loaded(build);
    const known = {
      project: build.project,
      held: pathsOf(repositoryFiles(program)),
      checked: pathsOf(checkedFiles(program)),
      hasSkipped: skippedIn(program).length > 0,
      unparsed: pathsOf(
        [...repositoryFiles(program)].filter(
          (file) => program.getSyntacticDiagnostics(file).length > 0,
        ),
      ),
      errors: new Map(),
    };
    this.#known.set(keyOf(build), known);
    return known;
  }

  program(build: Build): ts.Program {
    const program = this.loaded(build);
    // Binding happens with the first checker, and analysis relies on it.
    program.getTypeChecker();
    return program;
  }

  /** The same program, for questions of syntax alone. Its files may not be bound yet. */
  loaded(build: Build): ts.Program {
    const key = keyOf(build);
    const { project, overrides, withComponents } = build;
    const components = withComponents
      ? { paths: listedComponents(project), areImported: true }
      : undefined;
    const program =
      this.#programs.get(key) ?? this.compiler.load(project, this.draft, overrides, components);
    this.#programs.delete(key);
    this.#programs.set(key, program);
    const [oldest] = this.#programs.keys();
    if (oldest && this.#programs.size > PROGRAMS_KEPT) this.#programs.delete(oldest);
    return program;
  }

  /** A file of a build, or a component as it was written. It may not have been bound. */
  fileAt(build: Build, path: string): ts.SourceFile | undefined {
    const file = this.loaded(buildFor(build, path)).getSourceFile(path);
    return file && (viewOf(file)?.written ?? file);
  }

  /** A build with components as ESLint has them, where one knows nothing of another's exports. */
  programForRules({ project, overrides }: Build, components: readonly ts.SourceFile[]): ts.Program {
    const paths = components.map(({ fileName }) => fileName);
    return this.compiler.compile(project, this.draft, overrides, { paths, areImported: false });
  }

  /** Frees the memory of the checkers. Errors that were computed stay known. */
  releasePrograms(): void {
    this.#programs.clear();
  }

  /** The files of the repository that a build reads. Snapshots that agree on them share the set. */
  heldPaths(build: Build): ReadonlySet<string> {
    return this.#knownOf(build).held;
  }

  /** Whether a build has a file that is past the limits. */
  hasSkipped(build: Build): boolean {
    return this.#knownOf(build).hasSkipped;
  }

  /** Whether a build holds a file of the repository, and finds no syntax error in it. */
  parses(build: Build, path: string): boolean {
    const { held, unparsed } = this.#knownOf(build);
    return held.has(path) && !unparsed.has(path);
  }

  /** The files whose errors count in a build. */
  checkedPaths(build: Build): ReadonlySet<string> {
    return this.#knownOf(build).checked;
  }

  /** What `tsc` reports in one file, or a framework's checker in a component's scripts. */
  errorsIn(given: Build, path: string): readonly CompilerError[] {
    const spots = this.#spotsIn(given, path);
    if (!spots) return [];
    const build = buildFor(given, path);
    const known = this.#knownOf(build).errors;
    const errors =
      known.get(path) ??
      namingOverflow(path, () => diagnose(this.loaded(build), build, path, spots));
    known.set(path, errors);
    return errors;
  }

  /** Where to check a file: nowhere if this is `undefined`, and all over if it is empty. */
  #spotsIn(build: Build, path: string): readonly Spot[] | undefined {
    if (!this.#focus || this.#focus.paths.has(path)) return [];
    const reach = this.draft.size > 0 ? this.#focus.reachOfEdits?.(build) : undefined;
    if (reach === "nothing") return undefined;
    if (reach === "importers" && this.#isReached(build, path)) return [];
    return this.#focus.spots.get(path) ?? (this.draft.has(path) ? [] : undefined);
  }

  #isReached(build: Build, path: string): boolean {
    const reached =
      this.#reached.get(keyOf(build)) ??
      pathsReachedBy(this.program(build), [...this.draft.keys()]);
    this.#reached.set(keyOf(build), reached);
    return reached.has(path);
  }

  /**
   * What `tsc` reports in a whole build, or in those of its files that `changed` ones can reach.
   * With `among`, other files are left out.
   */
  errors(build: Build, changed?: readonly string[], among?: ReadonlySet<string>): CompilerError[] {
    const reached = changed && pathsReachedBy(this.program(build), changed);
    const paths = [...this.checkedPaths(build)].filter(
      (path) => (reached?.has(path) ?? true) && (among?.has(path) ?? true),
    );
    return paths.flatMap((path, index) => {
      progress(
        `Compiling ${shown(build.project.configPath)}: ${index + 1} of ${paths.length} files`,
      );
      return this.errorsIn(build, path);
    });
  }
}

function buildFor(build: Build, path: string): Build {
  return isComponentFile({ fileName: path }) ? { ...build, withComponents: true } : build;
}

function pathsOf(files: Iterable<ts.SourceFile>): ReadonlySet<string> {
  return new Set(Array.from(files, ({ fileName }) => fileName));
}

function pathsReachedBy(program: ts.Program, paths: readonly string[]): ReadonlySet<string> {
  const files = paths.flatMap((path) => program.getSourceFile(path) ?? []);
  return pathsOf(filesReachedBy(program, files));
}

function keyOf({ project, overrides = {}, withComponents, isClassic }: Build): string {
  return [project.configPath, JSON.stringify(overrides), !withComponents, !isClassic].join("\n");
}
