import { cachedPer, tsPath, withCapitalDrive } from "@typerung/analysis/base";
import { handWrittenFiles } from "@typerung/analysis/project";
import ts from "typescript";
import { commonest } from "./file-style.ts";

type Ending = "none" | "js" | "ts";

const EXTENSION = /(?:\.d)?\.([cm]?)tsx?$/;
const NO_SCRIPT = /\.(?:json|s?css|svg|png|jpe?g|webp|vue|svelte|d\.[cm]?ts)$|\?/;

/**
 * How `file` would name the module at `target`, which need not exist yet. It follows the file's
 * own imports, or else the project's, in its extension and in the use of a `paths` alias.
 */
export function moduleSpecifier(program: ts.Program, file: ts.SourceFile, target: string): string {
  const relative = tsPath.relative(tsPath.dirname(file.fileName), target);
  const path =
    aliasedPath(program, file, target) ?? (relative.startsWith("../") ? relative : `./${relative}`);
  const ending = endingFor(program, file);
  const format = EXTENSION.exec(target)?.[1] ?? "";
  if (ending === "ts" && !/\.d\.[cm]?ts$/.test(target)) return path;
  const stem = path.replace(EXTENSION, "");
  if (ending !== "none" || format !== "") return `${stem}.${format}js`;
  return /[^.]\/index$/.test(stem) ? tsPath.dirname(stem) : stem;
}

const specifiersIn = cachedPer((file: ts.SourceFile): string[] =>
  file.statements.flatMap((node) => {
    const specifier =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    return specifier && ts.isStringLiteral(specifier) ? specifier.text : [];
  }),
);

const projectSpecifiers = cachedPer((program: ts.Program): string[] =>
  handWrittenFiles(program).flatMap(specifiersIn),
);

function endingFor(program: ts.Program, file: ts.SourceFile): Ending {
  const { module, moduleResolution, paths = {} } = program.getCompilerOptions();
  const isNode = (name: string | undefined): boolean =>
    /^Node(?:1[6-9]|[2-9]\d|Next)$/.test(name ?? "");
  const followsNode =
    isNode(ts.ModuleKind[module ?? -1]) || isNode(ts.ModuleResolutionKind[moduleResolution ?? -1]);
  const needsEnding = followsNode && file.impliedNodeFormat !== ts.ModuleKind.CommonJS;
  const prefixes = [".", ...Object.keys(paths).flatMap((key) => /^(.+)\*$/.exec(key)?.[1] ?? [])];
  const endingsIn = (specifiers: readonly string[]): Ending[] =>
    specifiers
      .filter((text) => prefixes.some((prefix) => text.startsWith(prefix)) && !NO_SCRIPT.test(text))
      .map((text) =>
        /\.[cm]?tsx?$/.test(text) ? "ts" : /\.[cm]?jsx?$/.test(text) ? "js" : "none",
      );
  const usual =
    commonest(endingsIn(specifiersIn(file))) ?? commonest(endingsIn(projectSpecifiers(program)));
  if (usual === "ts") return usual;
  return needsEnding ? "js" : (usual ?? (followsNode ? "js" : "none"));
}

function aliasedPath(program: ts.Program, file: ts.SourceFile, target: string): string | undefined {
  const options = program.getCompilerOptions();
  const base = [options["baseUrl"], options["pathsBasePath"], program.getCurrentDirectory()].find(
    (folder) => typeof folder === "string",
  );
  const own = specifiersIn(file);
  for (const [pattern, [place = ""]] of Object.entries(options.paths ?? {})) {
    if (!/.\*$/.test(pattern) || !place.endsWith("*")) continue;
    const prefix = pattern.slice(0, -1);
    const folder = tsPath.resolve(base ?? "", place).slice(0, -1);
    if (!withCapitalDrive(target).startsWith(withCapitalDrive(folder))) continue;
    // Imports of neighbours are relative in most projects, alias or no alias.
    const isNeighbour = tsPath.dirname(target) === tsPath.dirname(file.fileName);
    const isRival = (text: string): boolean => text.startsWith(isNeighbour ? "./" : "../");
    const isAliased = (text: string): boolean => text.startsWith(prefix);
    const sample = own.some((text) => isRival(text) || isAliased(text))
      ? own
      : projectSpecifiers(program);
    if (sample.filter(isAliased).length > sample.filter(isRival).length)
      return prefix + target.slice(folder.length);
  }
  return undefined;
}
