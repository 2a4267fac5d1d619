import { installedAt, isAtLeast } from "@typerung/toolchain/installed";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { checkedFiles, Compiler } from "../../project/compiler.ts";
import { describeError } from "../../project/diagnose.ts";
import { Snapshot } from "../../project/snapshot.ts";
import { type Project, readProject } from "../../project/tsconfig.ts";
import type { Plan } from "../plan.ts";
import type { Tsconfig } from "../read-tsconfig.ts";
import type { Checker, Compilation } from "./checker.ts";

/** `home` is the package whose TypeScript is used. One before 5.5 cannot take the presets. */
export function checkerFor({ disk, draft }: Plan, home: string): Checker | undefined {
  const theirs = installedAt(home, "typescript");
  if (theirs && !isAtLeast(theirs, "5.5")) return undefined;
  const compiler = new Compiler(disk);
  const reached = new Map<string, ReadonlySet<string>>();
  const projectOf = ({ path }: Tsconfig): Project =>
    readProject(disk, path, disk.read(path) ? undefined : draft);

  return {
    isStrictByDefault: isStrictCompilerOptionEnabled({}, "strictNullChecks"),
    compile({ config, flags, withDeclarations }): Compilation {
      const snapshot = new Snapshot(compiler);
      const build = { project: projectOf(config), overrides: flags };
      const program = snapshot.program(build);
      reached.set(config.path, snapshot.checkedPaths(build));
      const general = program.getOptionsDiagnostics().map(({ code, messageText }) => {
        const message = ts.flattenDiagnosticMessageText(messageText, " ");
        return { position: message, code, message };
      });
      const inFiles = snapshot
        .errors(build)
        .map(({ path, start, code, message }) => ({ position: `${path}:${start}`, code, message }));
      return {
        problems: [...general, ...inFiles],
        declarations: withDeclarations ? emittedDeclarations(program) : "",
        emitsScripts: !program.getCompilerOptions().noEmit && checkedFiles(program).some(isScript),
      };
    },

    filesOf(config): ReadonlySet<string> {
      const files =
        reached.get(config.path) ??
        new Snapshot(compiler).checkedPaths({ project: projectOf(config) });
      reached.set(config.path, files);
      return files;
    },
    errorAddedBy(config, path, text): string | undefined {
      const build = { project: readProject(disk, config.path, draft) };
      const before = new Snapshot(compiler);
      const old = before.errorsIn(build, path).map(({ message }) => message);
      const errors = before.with([[path, text]]).errorsIn(build, path);
      const added = errors.find(({ message }) => !old.includes(message));
      return added && describeError(added);
    },
  };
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
