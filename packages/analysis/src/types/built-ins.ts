import ts from "typescript";
import type { Call } from "../syntax/index.ts";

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

/** The callee as `Set` or `Object.keys`, if it is a global of the standard library or its member. */
export function builtInName(program: ts.Program, { expression }: Call): string | undefined {
  const member = ts.isPropertyAccessExpression(expression) ? expression : undefined;
  const global = member?.expression ?? expression;
  if (!ts.isIdentifier(global)) return undefined;
  const file = program
    .getTypeChecker()
    .getSymbolAtLocation(global)
    ?.valueDeclaration?.getSourceFile();
  if (!file || !program.isSourceFileDefaultLibrary(file)) return undefined;
  return member ? `${global.text}.${member.name.text}` : global.text;
}
