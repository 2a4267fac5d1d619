import ts from "typescript";
import { cachedPer } from "../../cache.ts";
import { declarationsBehind } from "../../project/declarations.ts";
import { repositoryFiles } from "../../project/files.ts";
import { type Call, importBindingsOf, isMemberAccess } from "../../syntax/callees.ts";
import { nodesOfKind } from "../../syntax/file-index.ts";
import { withoutCasts } from "../../syntax/wrappers.ts";

const NAME = /^(?:@[^/]+\/)?[^/]+/;

/** The installed package that declares a node. `@types/a` counts as `a`. */
export function packageOf(node: ts.Node): string | undefined {
  const [, ...inside] = node.getSourceFile().fileName.split("/node_modules/");
  return NAME.exec(inside.at(-1) ?? "")?.[0].replace(/^@types\//, "");
}

export function isDeclaredIn(packages: RegExp, node: ts.Node): boolean {
  return packages.test(packageOf(node) ?? "");
}

/** The files of the project and of the workspace packages that its program shows. */
export const workspaceFiles = cachedPer((program: ts.Program): readonly ts.SourceFile[] => [
  ...repositoryFiles(program),
]);

function packageNamedBy(statement: ts.Node | undefined): string | undefined {
  if (!statement) return undefined;
  const isLink = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  const specifier = isLink ? statement.moduleSpecifier : undefined;
  return specifier && ts.isStringLiteral(specifier) ? NAME.exec(specifier.text)?.[0] : undefined;
}

const packagesNamedIn = cachedPer((file: ts.SourceFile): readonly string[] =>
  file.statements.flatMap((statement) => packageNamedBy(statement) ?? []),
);

const packagesImported = cachedPer((program: ts.Program): readonly string[] => [
  ...new Set(workspaceFiles(program).flatMap(packagesNamedIn)),
]);

/** For each file that has any, the names that it imports from some packages, through any re-export. */
export function importsFrom(
  program: ts.Program,
  packages: RegExp,
): Map<ts.SourceFile, Set<string>> {
  const imports = new Map<ts.SourceFile, Set<string>>();
  if (!packagesImported(program).some((name) => packages.test(name))) return imports;
  const checker = program.getTypeChecker();
  const isTheirs = (binding: ts.Identifier): boolean =>
    packages.test(packageNamedBy(ts.findAncestor(binding, ts.isImportDeclaration)) ?? "") ||
    declarationsBehind(checker, checker.getSymbolAtLocation(binding)).some((declaration) =>
      isDeclaredIn(packages, declaration),
    );
  for (const file of workspaceFiles(program)) {
    const names = importBindingsOf(file).filter(isTheirs);
    if (names.length > 0) imports.set(file, new Set(names.map(({ text }) => text)));
  }
  return imports;
}

/** Whether an expression such as `a.b().c` starts with one of the names. */
export function startsWithOneOf(names: ReadonlySet<string>, expression: ts.Expression): boolean {
  let first = withoutCasts(expression);
  while (isMemberAccess(first) || ts.isCallExpression(first)) {
    first = withoutCasts(first.expression);
  }
  return ts.isIdentifier(first) && names.has(first.text);
}

export function callsIn(file: ts.SourceFile): Call[] {
  const { CallExpression, NewExpression } = ts.SyntaxKind;
  return [...nodesOfKind<Call>(file, CallExpression), ...nodesOfKind<Call>(file, NewExpression)];
}

export function decoratorsIn(file: ts.SourceFile): readonly ts.Decorator[] {
  return nodesOfKind<ts.Decorator>(file, ts.SyntaxKind.Decorator);
}
