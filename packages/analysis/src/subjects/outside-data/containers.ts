import ts from "typescript";
import { payloadsOf, propertiesNamed, settledType } from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";

/** The types that a field's value gains when the constant holding its object is used with a type. */
export function typesOfField(checker: ts.TypeChecker, value: ts.Expression): ts.Type[] {
  const keys: string[] = [];
  let outer: ts.Node = value;
  while (ts.isPropertyAssignment(outer.parent) || ts.isShorthandPropertyAssignment(outer.parent)) {
    const { name, parent } = outer.parent;
    if (!("text" in name)) return [];
    keys.unshift(name.text);
    outer = parent;
  }
  const { parent } = outer;
  if (keys.length === 0 || !ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name))
    return [];
  return usesInFile(checker, parent.name).flatMap((use) => {
    const expected = checker.getContextualType(use);
    return keys.reduce(
      (types, key) =>
        types
          .flatMap((type) => propertiesNamed(checker, type, key))
          .map((field) => checker.getTypeOfSymbol(field)),
      expected ? [settledType(checker, expected)] : [],
    );
  });
}

/** The types that the argument of `ok(data)` gains from the Result that is expected of the call. */
export function typesOfPayload(checker: ts.TypeChecker, call: ts.CallExpression): ts.Type[] {
  const isOpen = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;
  if (
    call.arguments.length > 1 ||
    !payloadsOf(checker, checker.getTypeAtLocation(call)).some(isOpen)
  ) {
    return [];
  }
  const expected = checker.getContextualType(call);
  return expected ? payloadsOf(checker, expected) : [];
}
