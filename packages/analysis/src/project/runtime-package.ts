import { dirname } from "node:path";
import ts from "typescript";
import { cachedPer, cachedWithin, groupBy } from "../base/index.ts";

const PACKAGES = [
  { name: "@typerung/runtime", specifier: "@typerung/runtime" },
  { name: "typerung", specifier: "typerung/runtime" },
] as const;

/**
 * How a file can import an entry of Typerung's runtime without a new dependency, if it can: it
 * imports that entry already, or its package lists the runtime for production and has it installed.
 */
export function runtimeSpecifier(
  program: ts.Program,
  file: ts.SourceFile,
  entry: "" | "/node",
): string | undefined {
  const options = program.getCompilerOptions();
  const imported = PACKAGES.find(
    ({ specifier }) => valueImportsOf(file, specifier + entry).length > 0,
  );
  if (imported) return imported.specifier + entry;
  const dependencies = dependenciesAt(program, dirname(file.fileName));
  return PACKAGES.filter(({ name }) => dependencies.includes(name))
    .map(({ specifier }) => specifier + entry)
    .find((specifier) => {
      const mode = file.impliedNodeFormat;
      return ts.resolveModuleName(
        specifier,
        file.fileName,
        options,
        ts.sys,
        undefined,
        undefined,
        mode,
      ).resolvedModule;
    });
}

/** The file's imports of a module that bind something at run time. */
export function valueImportsOf(file: ts.SourceFile, specifier: string): ts.ImportClause[] {
  return (importsBySpecifier(file).get(specifier) ?? []).filter((clause) => {
    const { namedBindings: named, name } = clause;
    if (ts.isTypeOnlyImportDeclaration(clause)) return false;
    return (
      name || !named || !ts.isNamedImports(named) || named.elements.some((item) => !item.isTypeOnly)
    );
  });
}

const importsBySpecifier = cachedPer((file: ts.SourceFile) =>
  groupBy(
    file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ importClause }) => importClause ?? []),
    ({ parent }) => parent.moduleSpecifier.getText().slice(1, -1),
  ),
);

const dependenciesAt = cachedWithin((_program: ts.Program, folder: string): string[] => {
  const path = ts.findConfigFile(folder, (name) => ts.sys.fileExists(name), "package.json");
  if (!path) return [];
  const manifest = ts.readConfigFile(path, (name) => ts.sys.readFile(name)).config as
    { dependencies?: object } | undefined;
  return Object.keys(manifest?.dependencies ?? {});
});
