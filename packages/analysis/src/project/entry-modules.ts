import ts from "typescript";
import { cachedWithin, foldersUpFrom, tsPath } from "../base/index.ts";
import { projectFiles } from "./files.ts";
import { manifestIn, workspaceRootOf } from "./repository/manifests.ts";

const INDEX = /\/(?:index|mod)\.[cm]?tsx?$/;
const TOOLING = /(?:\.config|\.test|\.spec)\.[^/]+$|\/(?:tests?|scripts)\/[^/]+$/;

/**
 * The modules that a library's users import: those that its package.json publishes, and every index
 * file if the topmost one re-exports. An application has none, and nor has a private package of
 * a workspace, whose users are all in sight.
 */
export function entryModulesOf(program: ts.Program): ts.SourceFile[] {
  const files = projectFiles(program).filter((file) => !file.isDeclarationFile);
  const depthOf = ({ fileName }: ts.SourceFile): number => fileName.split("/").length;
  const top = files
    .filter(({ fileName }) => !TOOLING.test(fileName))
    .reduce((least, file) => Math.min(least, depthOf(file)), Infinity);
  const isIndex = ({ fileName }: ts.SourceFile): boolean => INDEX.test(fileName);
  const isLibrary = files.some((file) => isIndex(file) && depthOf(file) <= top && reExports(file));
  return isInternal(program)
    ? []
    : files.filter((file) => (isLibrary && isIndex(file)) || isPublished(program, file));
}

function isInternal(program: ts.Program): boolean {
  const config = program.getCompilerOptions()["configFilePath"];
  if (typeof config !== "string") return false;
  const home = foldersUpFrom(tsPath.dirname(config)).find(manifestIn);
  const root = home && workspaceRootOf(home);
  return !!root && root !== home && manifestIn(home)?.["private"] === true;
}

function reExports({ statements }: ts.SourceFile): boolean {
  return statements.some((node) => ts.isExportDeclaration(node) && node.moduleSpecifier);
}

function isPublished(program: ts.Program, { fileName }: ts.SourceFile): boolean {
  const published = packageAround(program, tsPath.dirname(fileName));
  if (!published) return false;
  // The build's folder has another name than the source's, and the rest of the path is the same.
  const stem = tsPath
    .relative(published.folder, fileName)
    .replace(/^(?:src|source|lib)\/|\.[cm]?tsx?$/g, "");
  return published.entries.includes('"./*"') || published.entries.includes(`/${stem}.`);
}

interface PublishedPackage {
  readonly folder: string;
  /** Its `exports` or `types`, as JSON. */
  readonly entries: string;
}

const packageAround = cachedWithin(
  (program: ts.Program, folder: string): PublishedPackage | undefined => {
    const fields = manifestIn(folder);
    const parent = tsPath.dirname(folder);
    if (!fields) return parent === folder ? undefined : packageAround(program, parent);
    const entries = fields["exports"] ?? fields["types"] ?? fields["typings"];
    return fields["private"] || !entries ? undefined : { folder, entries: JSON.stringify(entries) };
  },
);
