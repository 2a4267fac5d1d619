import ts from "typescript";
import { DEEPEST_TABLE } from "../../../base/index.ts";
import { entriesOf, isLiteral, type Table, unwrapped } from "../../../syntax/index.ts";
import { isNullable, valuesOfType } from "../../../types/index.ts";
import { eitherOf, literals, type Shape, SUBTYPE } from "../retyping/shape.ts";

/** Whether a value is made of literals, objects and arrays alone. */
export function isData(value: ts.Node, depth = 0): boolean {
  if (depth > DEEPEST_TABLE) return false;
  if (ts.isArrayLiteralExpression(value))
    return value.elements.every((it) => isData(it, depth + 1));
  if (!ts.isObjectLiteralExpression(value)) return ts.isExpression(value) && isLiteral(value);
  const entries = entriesOf(value);
  return entries !== undefined && [...entries.values()].every((it) => isData(it, depth + 1));
}

/** How many objects deep a table's strings lie, if it holds nothing else and all lie alike. */
export function depthOfStrings(value: ts.Node, depth = 0): number | undefined {
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) return depth;
  if (depth > DEEPEST_TABLE || !ts.isObjectLiteralExpression(value)) return undefined;
  const values = [...(entriesOf(value)?.values() ?? [])];
  const depths = new Set(values.map((it) => depthOfStrings(it, depth + 1)));
  return depths.size === 1 ? [...depths][0] : undefined;
}

/** How the table's type would change if its literal, made constant, gave it its type. */
export function constantShape(checker: ts.TypeChecker, table: Table): Shape {
  const { type } = table.declaration;
  const shapeOf = (
    value: ts.Node,
    declared: ts.Type | undefined,
    depth: number,
  ): Shape | undefined => {
    if (depth > DEEPEST_TABLE) return SUBTYPE;
    const entries = ts.isObjectLiteralExpression(value) ? entriesOf(value) : undefined;
    const plain = declared && checker.getNonNullableType(declared);
    if (entries) {
      const properties = new Map(
        Array.from(entries, ([key, entry]) => {
          const property = plain?.getProperty(key);
          const inner = property ? checker.getTypeOfSymbol(property) : plain?.getStringIndexType();
          return [key, shapeOf(entry, inner, depth + 1)];
        }),
      );
      const hasGaps = [...entries.values()].some((entry) =>
        isNullable(checker, checker.getTypeAtLocation(entry)),
      );
      return { kind: "object", properties, sealed: type !== undefined, frozen: true, hasGaps };
    }
    if (ts.isArrayLiteralExpression(value) && !value.elements.some(ts.isSpreadElement)) {
      const shapes = value.elements.map((it) =>
        shapeOf(it, plain?.getNumberIndexType(), depth + 1),
      );
      const element = shapes.length > 0 ? eitherOf(shapes) : literals([]);
      return { kind: "array", element, lengths: new Set([shapes.length]) };
    }
    if (ts.isStringLiteralLike(value)) return literals([value.text]);
    // A constant template has the type of its pattern, which most strings do not fit.
    const isTemplate = ts.isExpression(value) && ts.isTemplateExpression(unwrapped(value));
    return isTemplate ? SUBTYPE : leafShape(checker, checker.getTypeAtLocation(value), declared);
  };
  return shapeOf(table.literal, type && checker.getTypeFromTypeNode(type), 0) ?? SUBTYPE;
}

function leafShape(
  checker: ts.TypeChecker,
  own: ts.Type,
  declared: ts.Type | undefined,
): Shape | undefined {
  if (own === declared) return undefined;
  const values = valuesOfType(checker, own);
  if (values) return literals(values);
  const [signature, ...overloads] = own.getCallSignatures();
  const [wanted] = declared ? checker.getNonNullableType(declared).getCallSignatures() : [];
  if (!signature || !wanted || overloads.length > 0 || signature.typeParameters) return SUBTYPE;
  const keepsParameters = signature.parameters.every((parameter, index) => {
    const before = wanted.parameters[index];
    return (
      before &&
      checker.isTypeAssignableTo(
        checker.getTypeOfSymbol(before),
        checker.getTypeOfSymbol(parameter),
      )
    );
  });
  if (!keepsParameters) return SUBTYPE;
  const result = signature.getReturnType() === wanted.getReturnType() ? undefined : SUBTYPE;
  return { kind: "function", result, arity: signature.parameters.length };
}
