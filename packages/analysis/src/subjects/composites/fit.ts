import ts from "typescript";
import { contains } from "../../syntax/index.ts";
import type { Part } from "./joins.ts";
import type { Candidate } from "./members.ts";
import type { Omission } from "./omissions.ts";

/** The list item, argument or statement through which a composite takes in a part, and that alone. */
export function entryOf(part: Part, { join, family }: Omission): ts.Node | undefined {
  const entry = ts.findAncestor(part.reference, (node) => {
    const { parent } = node;
    if (node === join.owner) return "quit";
    if (ts.isCallExpression(parent)) {
      const callee = parent.expression;
      return (
        node !== callee &&
        ts.isPropertyAccessExpression(callee) &&
        ["concat", "push"].includes(callee.name.text)
      );
    }
    return (
      ts.isArrayLiteralExpression(parent) ||
      ts.isSpreadAssignment(node) ||
      ts.isExpressionStatement(node)
    );
  });
  const isAlone =
    entry && family.parts.every((other) => other === part || !contains(entry, other.reference));
  return isAlone ? entry : undefined;
}

/** Whether a copy of a part's entry, naming the member instead, compiles and can run there. */
export function fitsBeside(
  checker: ts.TypeChecker,
  member: Candidate,
  part: Part,
  entry: ts.Node,
  omission: Omission,
): boolean {
  const list = entry.parent;
  if (ts.isArrayLiteralExpression(list)) {
    const expected = checker.getContextualType(list);
    if (expected && checker.isTupleType(expected) && !ts.isCallExpression(list.parent))
      return false;
  }
  if (!part.holder && ts.isStringLiteralLike(part.token)) return true;
  const model = omission.members.get(part.name)?.symbol;
  if (!member.symbol || !member.declaration || !model || !isReadyAt(member.declaration, entry))
    return false;
  if (
    ts.getCombinedModifierFlags(member.declaration) &
    ts.ModifierFlags.NonPublicAccessibilityModifier
  ) {
    if (!contains(member.declaration.parent, entry)) return false;
  }
  const type = checker.getTypeOfSymbol(member.symbol);
  if (checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(model))) return true;
  if (ts.isSpreadAssignment(entry))
    return entry.expression === part.reference && !checker.getContextualType(entry.parent);
  // Members of an enum, and constant lists, each have a type of their own.
  if (!ts.isArrayLiteralExpression(list) || !ts.isExpression(entry)) return false;
  const isSpread = ts.isSpreadElement(entry) && entry.expression === part.reference;
  const item = isSpread ? type.getNumberIndexType() : entry === part.reference ? type : undefined;
  const wanted =
    checker.getContextualType(list)?.getNumberIndexType() ??
    checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(entry));
  return item !== undefined && checker.isTypeAssignableTo(item, wanted);
}

/** A constant cannot be read above its declaration, except from within a function. */
function isReadyAt(declaration: ts.Declaration, place: ts.Node): boolean {
  return (
    declaration.getSourceFile() !== place.getSourceFile() ||
    declaration.end <= place.pos ||
    ts.isFunctionLike(declaration) ||
    ts.findAncestor(place, ts.isFunctionLike) !== undefined
  );
}
