import { dirname } from "node:path";
import ts from "typescript";
import { cachedPer, cachedWithin, groupBy } from "../../base/index.ts";
import { isProjectFile, projectFiles } from "../../project/index.ts";
import { namesIn } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import type { Family } from "./families.ts";

/** Something that a module or a registry has. A key of a union type has no symbol. */
export interface Candidate {
  readonly name: string;
  readonly symbol: ts.Symbol | undefined;
  readonly declaration: ts.Declaration | undefined;
}

export type Candidates = ReadonlyMap<string, Candidate>;

/** Everything in the project's own module or registry that a family's parts come from. */
export function membersAround(program: ts.Program, { parts }: Family): Candidates | undefined {
  const [{ holder, token }] = parts;
  const members = holder
    ? propertiesOf(program, program.getTypeChecker().getTypeAtLocation(holder))
    : ts.isStringLiteralLike(token)
      ? keysAround(program, token, parts)
      : modulesAround(program, parts);
  return members && parts.every(({ name }) => members.has(name)) ? members : undefined;
}

/** What a file declares or imports at its top level, from the project's own code. */
export const moduleMembers = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): Candidates => {
    const checker = program.getTypeChecker();
    const names = file.statements.flatMap(namesDeclaredBy);
    return new Map(
      names.flatMap((name) => entryFor(program, name.text, checker.getSymbolAtLocation(name))),
    );
  },
);

function namesDeclaredBy(statement: ts.Statement): ts.Identifier[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name).filter(ts.isIdentifier);
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return statement.name ? [statement.name] : [];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const named = clause?.namedBindings;
  const others = named && (ts.isNamedImports(named) ? named.elements : [named]);
  return [clause, ...(others ?? [])].flatMap((binding) => binding?.name ?? []);
}

function entryFor(
  program: ts.Program,
  name: string,
  named: ts.Symbol | undefined,
): [string, Candidate][] {
  const symbol = named && resolveAlias(program.getTypeChecker(), named);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !isProjectFile(program, declaration.getSourceFile())) return [];
  return [[name, { name, symbol, declaration }]];
}

/** The properties of a table, an enum, a class or a module. Those of a mere data type are no parts. */
const propertiesOf = cachedWithin((program: ts.Program, type: ts.Type): Candidates => {
  const entries = type.getProperties().flatMap((symbol) => entryFor(program, symbol.name, symbol));
  return new Map(
    entries.filter(([, { declaration }]) => declaration && !ts.isPropertySignature(declaration)),
  );
});

const filesByFolder = cachedPer((program: ts.Program) =>
  groupBy(projectFiles(program), ({ fileName }) => dirname(fileName)),
);

function modulesAround(program: ts.Program, parts: Family["parts"]): Candidates | undefined {
  const checker = program.getTypeChecker();
  const file = parts[0].token.getSourceFile();
  const own = moduleMembers(program, file);
  const homes = new Set<ts.SourceFile>();
  for (const { name, token } of parts) {
    const declaration = own.get(name)?.declaration;
    const symbol = checker.getSymbolAtLocation(token);
    if (!declaration || !symbol || resolveAlias(checker, symbol).valueDeclaration !== declaration)
      return undefined;
    homes.add(declaration.getSourceFile());
  }
  homes.delete(file);
  if (homes.size === 0) return own;
  // Where each part has a file of its own, the family is the folder.
  const [folder = "", ...others] = new Set([...homes].map(({ fileName }) => dirname(fileName)));
  const modules =
    homes.size > 1 && others.length === 0 ? (filesByFolder(program).get(folder) ?? []) : [...homes];
  const imported = new Set([...own.values()].map(({ symbol }) => symbol));
  const exported = modules.flatMap((module) => {
    const symbol = checker.getSymbolAtLocation(module);
    return (symbol ? checker.getExportsOfModule(symbol) : []).flatMap((each) =>
      entryFor(program, each.name, each),
    );
  });
  return new Map([...exported.filter(([, { symbol }]) => !imported.has(symbol)), ...own]);
}

/** The keys that a list of strings chooses from: those of its type, or else of a table in the file. */
function keysAround(
  program: ts.Program,
  token: ts.StringLiteralLike,
  parts: Family["parts"],
): Candidates | undefined {
  const checker = program.getTypeChecker();
  const propertiesNamed = (name: string): ts.ObjectLiteralElement[] =>
    namesIn(token.getSourceFile(), name).flatMap((found) => {
      const { parent } = found;
      return ts.isObjectLiteralElement(parent) && parent.name === found ? parent : [];
    });
  const expected = checker.getContextualType(token);
  if (expected?.isUnion() && expected.types.every((type) => type.isStringLiteral())) {
    if (isLibraryType(program, expected)) return undefined;
    return new Map(
      expected.types.map(({ value: name }) => [
        name,
        { name, symbol: undefined, declaration: propertiesNamed(name)[0] },
      ]),
    );
  }
  return propertiesNamed(token.text)
    .filter(
      ({ parent }) =>
        ts.isObjectLiteralExpression(parent) && !ts.findAncestor(parent, ts.isFunctionLike),
    )
    .map(({ parent }) => propertiesOf(program, checker.getTypeAtLocation(parent)))
    .find((members) => parts.every(({ name }) => members.has(name)));
}

function isLibraryType(program: ts.Program, { aliasSymbol }: ts.Type): boolean {
  return (
    aliasSymbol?.declarations?.some((node) => !isProjectFile(program, node.getSourceFile())) ??
    false
  );
}
