import ts from "typescript";

/** Whether a name means the standard library's type at some place. */
export function isBuiltInType(program: ts.Program, at: ts.Node, name: string): boolean {
  const symbol = program.getTypeChecker().resolveName(name, at, ts.SymbolFlags.Type, false);
  const file = symbol?.declarations?.[0]?.getSourceFile();
  return file !== undefined && program.isSourceFileDefaultLibrary(file);
}

/** Whether a name means the standard library's value at some place. */
export function isBuiltInValue(program: ts.Program, at: ts.Node, name: string): boolean {
  const symbol = program.getTypeChecker().resolveName(name, at, ts.SymbolFlags.Value, false);
  const file = symbol?.valueDeclaration?.getSourceFile();
  return file !== undefined && program.isSourceFileDefaultLibrary(file);
}
