import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { append } from "../multimap.ts";
import { projectFiles } from "../project/files.ts";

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
  const users = closure([file], (each) => importersIn(program).get(each) ?? []);
  const used = closure(users, (each) => importsOf(program, each));
  return broken.find((each) => used.has(each) || !ts.isExternalModule(each));
}

const brokenFiles = cachedPer((program: ts.Program) =>
  projectFiles(program).filter(
    (file) =>
      /\.[cm]?tsx?$/i.test(file.fileName) && program.getSyntacticDiagnostics(file).length > 0,
  ),
);

function closure<Item>(start: Iterable<Item>, next: (item: Item) => readonly Item[]): Set<Item> {
  const reached = new Set(start);
  for (const item of reached) {
    for (const each of next(item)) reached.add(each);
  }
  return reached;
}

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
