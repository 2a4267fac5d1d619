import { installedAt, isAtLeast } from "@typerung/toolchain/installed";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import type { Earlier } from "../../check/earlier-work.ts";
import { Compiler } from "../../project/compiler.ts";
import { describeError } from "../../project/diagnose.ts";
import { ParsedFiles } from "../../project/parsed-files.ts";
import { Snapshot } from "../../project/snapshot.ts";
import { readProject } from "../../project/tsconfig.ts";
import type { Plan } from "../plan.ts";
import type { Tsconfig } from "../read-tsconfig.ts";
import { Compilations } from "./compilations.ts";

/** `home` is the package whose TypeScript is used. One before 5.5 cannot take the presets. */
export function checkerFor(plan: Plan, home: string): Checker | undefined {
  const theirs = installedAt(home, "typescript");
  return theirs && !isAtLeast(theirs, "5.5") ? undefined : new Checker(plan);
}

/** The project's own compiler. It sees the tsconfig files as they were, and new ones as planned. */
export class Checker {
  readonly isStrictByDefault: boolean = isStrictCompilerOptionEnabled({}, "strictNullChecks");
  readonly #plan: Plan;
  readonly #parsed = new ParsedFiles();
  readonly #compiler: Compiler;
  readonly #byPath = new Map<string, Compilations>();

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#compiler = new Compiler(plan.disk, undefined, this.#parsed);
  }

  /** What the first baseline need not do again. */
  get work(): Earlier {
    const all = this.#byPath;
    return {
      parsed: this.#parsed,
      levelZeroOf: ({ configPath }) => all.get(configPath)?.levelZero,
    };
  }

  of({ path }: Tsconfig): Compilations {
    const { disk, draft } = this.#plan;
    const compilations =
      this.#byPath.get(path) ??
      new Compilations(
        this.#compiler,
        readProject(disk, path, disk.read(path) ? undefined : draft),
      );
    this.#byPath.set(path, compilations);
    return compilations;
  }

  /** The project's own files: those that it lists, and those that they import. */
  filesOf(config: Tsconfig): ReadonlySet<string> {
    return this.of(config).files;
  }

  /** The first error that a new text would add to a file, under the planned tsconfig. */
  errorAddedBy(config: Tsconfig, path: string, text: string): string | undefined {
    const { disk, draft } = this.#plan;
    const build = { project: readProject(disk, config.path, draft) };
    const before = new Snapshot(this.#compiler);
    const old = before.errorsIn(build, path).map(({ message }) => message);
    const errors = before.with([[path, text]]).errorsIn(build, path);
    const added = errors.find(({ message }) => !old.includes(message));
    return added && describeError(added);
  }
}
