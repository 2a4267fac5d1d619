import ts from "typescript";
import { cachedPer, cachedWithin } from "../../../base/index.ts";
import {
  isComponentFile,
  isProjectFile,
  isTestOrStory,
  projectFiles,
} from "../../../project/index.ts";
import { hasExportKeyword, stringsOf, tableOf, unwrapped } from "../../../syntax/index.ts";
import { resolveAlias, stringsOfType } from "../../../types/index.ts";

/** A declaration that already spells out a set of strings. */
export interface NamedSet {
  /** A type as it is, a table's values or keys, or a constant array's elements. */
  readonly form: "type" | "values" | "keys" | "elements";
  readonly declaration: ts.NamedDeclaration;
  readonly name: string;
  readonly values: readonly string[];
  /** The library that exports it, as the file that asked spells it. */
  readonly library?: string;
}

/** The sets that a file declares or imports, under the names that they have there. */
export const setsInScope = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly NamedSet[] => {
    const checker = program.getTypeChecker();
    return file.statements.flatMap((statement) => {
      if (!ts.isImportDeclaration(statement)) {
        const declarations = ts.isVariableStatement(statement)
          ? statement.declarationList.declarations
          : [statement];
        return declarations.flatMap((declaration) => setsDeclaredBy(checker, declaration));
      }
      const bindings = statement.importClause?.namedBindings;
      return (bindings && ts.isNamedImports(bindings) ? bindings.elements : []).flatMap(
        ({ name }) =>
          setsBehind(checker, checker.getSymbolAtLocation(name)).map((set) => ({
            ...set,
            name: name.text,
          })),
      );
    });
  },
);

/** The unions that a file could import: the project's own, and those of libraries that it uses. */
export const setsToImport = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly NamedSet[] => {
    const checker = program.getTypeChecker();
    const fromLibraries = file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ moduleSpecifier }) => {
        const module = checker.getSymbolAtLocation(moduleSpecifier);
        const home = module?.declarations?.[0]?.getSourceFile();
        const isLibrary = home && (home.isDeclarationFile || !isProjectFile(program, home));
        if (!module || !isLibrary || !ts.isStringLiteral(moduleSpecifier)) return [];
        return unionsExportedBy(program, module).map((set) => ({
          ...set,
          library: moduleSpecifier.text,
        }));
      });
    return [...projectUnions(program), ...fromLibraries];
  },
);

const unionsExportedBy = cachedWithin((program: ts.Program, module: ts.Symbol): NamedSet[] => {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(module)
    .flatMap((symbol) =>
      resolveAlias(checker, symbol).declarations?.some(spellsOutUnion)
        ? setsBehind(checker, symbol).map((set) => ({ ...set, name: symbol.name }))
        : [],
    );
});

const projectUnions = cachedPer((program: ts.Program): NamedSet[] =>
  projectFiles(program)
    .filter((file) => !file.isDeclarationFile && !isTestOrStory(file) && !isComponentFile(file))
    .flatMap(({ statements }) => statements.filter(spellsOutUnion))
    .filter((alias) => hasExportKeyword(alias))
    .flatMap((alias) => setsDeclaredBy(program.getTypeChecker(), alias)),
);

function spellsOutUnion(node: ts.Node): node is ts.TypeAliasDeclaration {
  if (!ts.isTypeAliasDeclaration(node)) return false;
  const { type } = node;
  return ts.isUnionTypeNode(type)
    ? type.types.every(ts.isLiteralTypeNode)
    : /^(?:\(?(?:keyof )?|[\w.]+<)typeof \w/.test(type.getText());
}

function setsBehind(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): NamedSet[] {
  const declarations = symbol && resolveAlias(checker, symbol).declarations;
  return declarations?.flatMap((declaration) => setsDeclaredBy(checker, declaration)) ?? [];
}

export function setsDeclaredBy(checker: ts.TypeChecker, declaration: ts.Node): NamedSet[] {
  if (
    (ts.isTypeAliasDeclaration(declaration) && !declaration.typeParameters) ||
    ts.isEnumDeclaration(declaration)
  ) {
    const type = checker.getTypeAtLocation(declaration.name);
    const values =
      type === checker.getNonNullableType(type) ? stringsOfType(checker, type) : undefined;
    return values ? [{ form: "type", declaration, name: declaration.name.text, values }] : [];
  }
  if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return [];
  const named = { declaration, name: declaration.name.text };
  const table = tableOf(declaration);
  if (table) {
    const values = stringsOf(table);
    const keys: NamedSet = { ...named, form: "keys", values: [...table.entries.keys()] };
    return values ? [{ ...named, form: "values", values: [...new Set(values)] }, keys] : [keys];
  }
  const { initializer } = declaration;
  if (!initializer || !ts.isArrayLiteralExpression(unwrapped(initializer))) return [];
  const element = checker.getTypeAtLocation(declaration.name).getNumberIndexType();
  const values = element && stringsOfType(checker, element);
  return values ? [{ ...named, form: "elements", values }] : [];
}
