import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { workspaceFiles } from "../../project/index.ts";
import { importBindingsOf, isMemberAccess, nodesOfKind, withoutCasts } from "../../syntax/index.ts";
import { declarationsBehind, packageOf } from "../../types/index.ts";

const NAME = /^(?:@[^/]+\/)?[^/]+/;

export function isDeclaredIn(packages: RegExp, node: ts.Node): boolean {
  return packages.test(packageOf(node) ?? "");
}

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

export function decoratorsIn(file: ts.SourceFile): readonly ts.Decorator[] {
  return nodesOfKind<ts.Decorator>(file, ts.SyntaxKind.Decorator);
}
