import ts from "typescript";
import { append, cachedPer, cachedWithin, reachable } from "../base/index.ts";
import { projectFiles } from "./files.ts";

/**
 * A file with a syntax error that this one uses, or that one of its users does. The compiler reads
 * what it can of such a file, so its types may be wrong and its uses of a name may be hidden.
 */
export function brokenNeighbour(
  program: ts.Program,
  file: ts.SourceFile,
): ts.SourceFile | undefined {
  const broken = brokenFiles(program);
  if (broken.length === 0) return undefined;
  const users = reachable([file], (each) => importersIn(program).get(each) ?? []);
  const used = reachable(users, (each) => importsOf(program, each));
  return broken.find((each) => used.has(each) || !ts.isExternalModule(each));
}

const brokenFiles = cachedPer((program: ts.Program) =>
  projectFiles(program).filter(
    (file) =>
      /\.[cm]?tsx?$/i.test(file.fileName) && program.getSyntacticDiagnostics(file).length > 0,
  ),
);

const importersIn = cachedPer((program: ts.Program) => {
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of projectFiles(program)) {
    for (const imported of importsOf(program, file)) append(importers, imported, file);
  }
  return importers;
});

const importsOf = cachedWithin((program: ts.Program, file: ts.SourceFile): ts.SourceFile[] =>
  file.statements.flatMap((node) => {
    const specifier =
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? node.moduleSpecifier
        : undefined;
    const module = specifier && program.getTypeChecker().getSymbolAtLocation(specifier);
    return module?.declarations?.filter(ts.isSourceFile) ?? [];
  }),
);
