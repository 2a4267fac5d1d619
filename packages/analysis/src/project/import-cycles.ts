import ts from "typescript";
import { cachedWithin, reachable } from "../base/index.ts";
import { isProjectFile } from "./files.ts";

/** The project's file that a module specifier stands for. */
export function importedFile(
  program: ts.Program,
  specifier: ts.Expression,
): ts.SourceFile | undefined {
  const module = program.getTypeChecker().getSymbolAtLocation(specifier);
  const file = module?.declarations?.find(ts.isSourceFile);
  return file && !file.isDeclarationFile && isProjectFile(program, file) ? file : undefined;
}

/** The project's files that start to load when this one does. It holds itself only in a cycle. */
export const filesLoadedBy = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.SourceFile> =>
    reachable(importsOf(program, file), (each) => importsOf(program, each)),
);

/** The module that a statement loads at run time, if it may load one. */
export function loadedSpecifier(statement: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement)) {
    return statement.importClause?.isTypeOnly ? undefined : statement.moduleSpecifier;
  }
  if (ts.isExportDeclaration(statement)) {
    return statement.isTypeOnly ? undefined : statement.moduleSpecifier;
  }
  if (!ts.isImportEqualsDeclaration(statement) || statement.isTypeOnly) return undefined;
  const { moduleReference } = statement;
  return ts.isExternalModuleReference(moduleReference) ? moduleReference.expression : undefined;
}

const importsOf = cachedWithin((program: ts.Program, file: ts.SourceFile): ts.SourceFile[] =>
  file.statements.flatMap((statement) => {
    const specifier = isErased(program, statement) ? undefined : loadedSpecifier(statement);
    return (specifier && importedFile(program, specifier)) ?? [];
  }),
);

function isErased(program: ts.Program, statement: ts.Statement): boolean {
  if (program.getCompilerOptions().verbatimModuleSyntax) return false;
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  if (!clause?.namedBindings || clause.name || !ts.isNamedImports(clause.namedBindings)) {
    return false;
  }
  return clause.namedBindings.elements.every((element) => element.isTypeOnly);
}
