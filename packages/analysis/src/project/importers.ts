import ts from "typescript";
import { append, cachedPer, cachedWithin } from "../base/index.ts";
import { nodesOfKind } from "../syntax/index.ts";
import { isJavaScript, isProjectFile, repositoryFiles } from "./files.ts";

/** The project's files whose types can come from a file. */
export const filesThatSee = cachedWithin(
  (program: ts.Program, home: ts.SourceFile): ReadonlySet<ts.SourceFile> =>
    new Set([...filesReachedBy(program, [home])].filter((file) => isProjectFile(program, file))),
);

/**
 * The repository's files whose types can come from some files: those, and all that import them,
 * however indirectly. What a global declaration reaches can turn up anywhere.
 */
export function filesReachedBy(
  program: ts.Program,
  homes: readonly ts.SourceFile[],
): ReadonlySet<ts.SourceFile> {
  const all = repositoryFiles(program);
  // JavaScript can import in a comment, where no specifier is sought.
  const reached = new Set([...homes, ...scriptsIn(program)]);
  for (const file of reached) {
    if (!all.has(file) || isSeenWithoutImport(file)) return all;
    for (const importer of importersIn(program).get(file) ?? []) reached.add(importer);
  }
  return reached;
}

const scriptsIn = cachedPer((program: ts.Program) =>
  [...repositoryFiles(program)].filter(isJavaScript),
);

export const isSeenWithoutImport = cachedPer(
  (file: ts.SourceFile): boolean =>
    !ts.isExternalModule(file) ||
    file.statements.some(
      (node) =>
        ts.isNamespaceExportDeclaration(node) ||
        (ts.isModuleDeclaration(node) &&
          (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0)),
    ),
);

const importersIn = cachedPer((program: ts.Program): ReadonlyMap<ts.Node, ts.SourceFile[]> => {
  const importers = new Map<ts.Node, ts.SourceFile[]>();
  for (const file of repositoryFiles(program)) {
    for (const imported of filesImportedBy(program, file)) append(importers, imported, file);
  }
  return importers;
});

/** The files that declare the modules which a file of the repository imports. */
export function filesImportedBy(program: ts.Program, file: ts.SourceFile): ts.SourceFile[] {
  const checker = program.getTypeChecker();
  return (repositoryFiles(program).has(file) ? specifiersIn(file) : [])
    .flatMap((specifier) => checker.getSymbolAtLocation(specifier)?.declarations ?? [])
    .map((module) => module.getSourceFile());
}

const specifiersIn = cachedPer((file: ts.SourceFile): readonly ts.Node[] => {
  const listed = file.statements.flatMap((node) =>
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
      ? (node.moduleSpecifier ?? [])
      : [],
  );
  if (!/\b(?:import|require)\s*\(/.test(file.text)) return listed;
  const { NoSubstitutionTemplateLiteral, StringLiteral } = ts.SyntaxKind;
  const inline = [StringLiteral, NoSubstitutionTemplateLiteral]
    .flatMap((kind) => nodesOfKind(file, kind))
    .filter(
      ({ parent }) =>
        ts.isExternalModuleReference(parent) ||
        ts.isImportTypeNode(parent.parent) ||
        (ts.isCallExpression(parent) && loadsModule(parent.expression)),
    );
  return [...listed, ...inline];
});

function loadsModule(callee: ts.Expression): boolean {
  return ts.isIdentifier(callee)
    ? callee.text === "require"
    : callee.kind === ts.SyntaxKind.ImportKeyword;
}
