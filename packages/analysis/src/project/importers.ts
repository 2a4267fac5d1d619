import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { append } from "../multimap.ts";
import { nodesOfKind } from "../syntax/file-index.ts";
import { isJavaScript, isProjectFile, projectFiles } from "./files.ts";

/**
 * The project's files whose types can come from a file: itself, and all that import it, however
 * indirectly. What a global declaration reaches can turn up anywhere.
 */
export const filesThatSee = cachedWithin(
  (program: ts.Program, home: ts.SourceFile): ReadonlySet<ts.SourceFile> => {
    // JavaScript can import in a comment, where no specifier is sought.
    const seeing = new Set([home, ...projectFiles(program).filter(isJavaScript)]);
    for (const file of seeing) {
      if (!isProjectFile(program, file) || isSeenWithoutImport(file)) return everyFile(program);
      for (const importer of importersIn(program).get(file) ?? []) seeing.add(importer);
    }
    return seeing;
  },
);

const everyFile = cachedPer((program: ts.Program) => new Set(projectFiles(program)));

const isSeenWithoutImport = cachedPer(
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
  const checker = program.getTypeChecker();
  const importers = new Map<ts.Node, ts.SourceFile[]>();
  for (const file of projectFiles(program)) {
    for (const specifier of specifiersIn(file)) {
      const imported = checker.getSymbolAtLocation(specifier)?.declarations ?? [];
      for (const module of imported) append(importers, module.getSourceFile(), file);
    }
  }
  return importers;
});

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
