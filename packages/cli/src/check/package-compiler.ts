import type ts from "typescript";
import { Compiler } from "../project/compiler.ts";
import { ParsedFiles } from "../project/parsed-files.ts";
import type { Project } from "../project/tsconfig.ts";
import { Sources } from "./sources.ts";

export type PackageCompiler = Compiler & { readonly disk: Sources };

/**
 * Gives each package a compiler of its own, which looks at the disk anew, so that the cache sees all
 * that the package depends on. Only parsed files pass from one package to the next: those that the
 * next does not read are freed once its first program is loaded.
 */
export function packageCompilers(
  parsed: ParsedFiles = new ParsedFiles(),
): (projects: readonly Project[]) => PackageCompiler {
  let holders: readonly Project[] = [];
  class InTurn extends Compiler {
    declare readonly disk: Sources;
    readonly #projects: readonly Project[];

    constructor(projects: readonly Project[]) {
      super(new Sources(), undefined, parsed);
      this.#projects = projects;
    }

    override load(...args: Parameters<Compiler["load"]>): ts.Program {
      const program = super.load(...args);
      if (holders !== this.#projects) for (const project of holders) parsed.release(project);
      holders = this.#projects;
      return program;
    }
  }
  return (projects) => new InTurn(projects);
}
