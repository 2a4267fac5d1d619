import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { resolveAlias } from "./declarations.ts";
import { projectFiles } from "./files.ts";
import { referencesTo } from "./references.ts";

/**
 * Whether code outside the project can use the declaration: a library's entry module exports it,
 * or it is part of the signature of something that is exported there.
 */
export function isPublicApi(program: ts.Program, node: ts.Node): boolean {
  const exported = publicDeclarations(program);
  const start = exported.size > 0 ? exposedBy(node) : undefined;
  const reached = new Set(start && [start]);
  for (const declaration of reached) {
    if (exported.has(declaration)) return true;
    if (!isTypeDeclaration(declaration)) continue;
    for (const name of referencesTo(program, declaration)) {
      const user = ts.isTypeNode(name.parent) ? exposedBy(name) : undefined;
      if (user) reached.add(user);
    }
  }
  return false;
}

function isTypeDeclaration(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

/** The top-level declaration whose type shows the node, unless a body or `private` hides it. */
function exposedBy(node: ts.Node): ts.NamedDeclaration | undefined {
  for (let part = node; part.parent; part = part.parent) {
    const isPrivate =
      ts.isClassElement(part) &&
      (ts.getCombinedModifierFlags(part) & ts.ModifierFlags.Private ||
        (part.name && ts.isPrivateIdentifier(part.name)));
    if (isPrivate || ts.isBlock(part)) return undefined;
    const statement = ts.isVariableDeclaration(part) ? part.parent.parent : part;
    if (ts.isSourceFile(statement.parent)) return part as ts.NamedDeclaration;
  }
  return undefined;
}

const publicDeclarations = cachedPer((program: ts.Program): ReadonlySet<ts.Node> => {
  const checker = program.getTypeChecker();
  const modules = new Set(
    entriesOf(program).flatMap((file) => checker.getSymbolAtLocation(file) ?? []),
  );
  const declarations = new Set<ts.Node>();
  for (const module of modules) {
    for (const member of checker.getExportsOfModule(module)) {
      const symbol = resolveAlias(checker, member);
      if (symbol.declarations?.some(ts.isSourceFile)) modules.add(symbol);
      for (const declaration of symbol.declarations ?? []) declarations.add(declaration);
    }
  }
  return declarations;
});

/**
 * A project is a library if its package is published, or if its topmost index file re-exports and
 * is there for others to import. Then each index file, and each file that `exports` names, is an entry.
 */
function entriesOf(program: ts.Program): ts.SourceFile[] {
  const files = projectFiles(program).filter((file) => !file.isDeclarationFile);
  const indexes = files.filter(({ fileName }) => /\/(?:index|mod)\.[cm]?tsx?$/.test(fileName));
  const depthOf = ({ fileName }: ts.SourceFile): number => fileName.split("/").length;
  const top = files
    .filter(
      ({ fileName }) =>
        !/\.config\.|(?:^|[/.])(?:tests?|spec|scripts)[/.]/.test(
          fileName.split("/").slice(-2).join("/"),
        ),
    )
    .reduce((least, file) => Math.min(least, depthOf(file)), Infinity);
  const isLibrary = indexes.some((file) => depthOf(file) <= top && reExports(file));
  return files.filter((file) => {
    const entries = publishedEntries(program, folderOf(file.fileName));
    if (indexes.includes(file)) return isLibrary || entries !== undefined;
    const stem = /([^/]+?)\.[cm]?tsx?$/.exec(file.fileName)?.[1];
    return entries !== undefined && (entries.includes("/*") || entries.includes(`/${stem}.`));
  });
}

function reExports(file: ts.SourceFile): boolean {
  return file.statements.some(
    (statement) => ts.isExportDeclaration(statement) && statement.moduleSpecifier,
  );
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The entry fields of the nearest package.json, as one text, if it publishes types. */
const publishedEntries = cachedWithin((program: ts.Program, folder: string): string | undefined => {
  const text = ts.sys.readFile(`${folder}/package.json`);
  if (text === undefined) return folder ? publishedEntries(program, folderOf(folder)) : undefined;
  const manifest: unknown = ts.parseConfigFileTextToJson("package.json", text).config;
  const {
    private: isPrivate,
    exports,
    types,
    typings,
  } = (manifest ?? {}) as Record<string, unknown>;
  const entries = exports ?? types ?? typings;
  return isPrivate || entries === undefined ? undefined : JSON.stringify(entries);
});
