import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isProjectFile } from "../../project/index.ts";
import { membersAt } from "../members-at.ts";
import type { Content, MemberKey, Position } from "./position.ts";

/** The branch that a type takes both before and after its change, if that is certain. */
export function branchTaken(
  checker: ts.TypeChecker,
  { extendsType }: ts.ConditionalTypeNode,
  content: Content,
): "true" | "false" | "same" | undefined {
  if (content === "function") return "same";
  const wanted = checker.getTypeFromTypeNode(alone(extendsType));
  const primitives = { string: checker.getStringType(), number: checker.getNumberType() };
  const own = content === "other" ? Object.values(primitives) : [primitives[content]];
  const passes = (primitive: ts.Type): boolean =>
    ts.isInferTypeNode(extendsType)
      ? !extendsType.typeParameter.constraint
      : checker.isTypeAssignableTo(primitive, wanted);
  if (own.every(passes)) return content === "other" ? "same" : "true";
  if (unionConstituents(wanted).some((part) => tellsApart(checker, part, content)))
    return undefined;
  return content === "other" ? "same" : "false";
}

const { Instantiable, NonPrimitive, NumberLiteral, StringLiteral } = ts.TypeFlags;

/** Whether a brand or a literal could pass for a type that its primitive does not. */
function tellsApart(checker: ts.TypeChecker, type: ts.Type, content: Content): boolean {
  if (type.isTypeParameter() && type.symbol.declarations?.some(isInferred)) return false;
  if (type.flags & (Instantiable | NonPrimitive | NumberLiteral | StringLiteral)) return true;
  if (type.isIntersection())
    return (
      type.types.some(isPrimitive) || type.types.every((it) => tellsApart(checker, it, content))
    );
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (checker.isArrayLikeType(type)) {
    const element = content === "other" ? type.getNumberIndexType() : undefined;
    return !!element && unionConstituents(element).some((it) => tellsApart(checker, it, "string"));
  }
  // A brand is an object with one optional property.
  const needsMore =
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    type
      .getProperties()
      .some(({ name, flags }) => name !== "__brand" && !(flags & ts.SymbolFlags.Optional));
  return !needsMore;
}

function isInferred({ parent }: ts.Node): boolean {
  return ts.isInferTypeNode(parent);
}

function isPrimitive({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) !== 0;
}

/** Whether a condition that has the changed type on its right could come out differently. */
export function comparesWithText(
  checker: ts.TypeChecker,
  { checkType }: ts.ConditionalTypeNode,
): boolean {
  return unionConstituents(checker.getTypeFromTypeNode(alone(checkType))).some(
    (type) => type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.StructuredOrInstantiable),
  );
}

/**
 * The members in which a condition may come out differently, where one of its sides holds the
 * changed type in a member: `{ stage: string } extends Job`, or `Job extends { stage: "done" }`.
 */
export function membersCompared(
  program: ts.Program,
  condition: ts.ConditionalTypeNode,
  side: ts.Node,
  { depth, content }: Position,
): MemberKey[] {
  const checker = program.getTypeChecker();
  const isWanted = side === condition.extendsType;
  const other = checker.getTypeFromTypeNode(isWanted ? condition.checkType : condition.extendsType);
  if (isWanted && other.isTypeParameter() && isProjectFile(program, condition.getSourceFile()))
    return [undefined];
  const mayDiffer = (member: ts.Symbol): boolean => {
    const type = checker.getTypeOfSymbol(member);
    if (isWanted) return true;
    const isPlain = unionConstituents(type).some(({ flags }) => flags & PLAIN);
    return !isPlain && unionConstituents(type).some((part) => tellsApart(checker, part, content));
  };
  return membersAt(program, other, depth)
    .filter(mayDiffer)
    .map(({ name }) => name);
}

const PLAIN = ts.TypeFlags.String | ts.TypeFlags.Number;

/** Whether a type stands in a branch that an earlier test of it rules out. */
export function isRuledOut(checker: ts.TypeChecker, node: ts.Node, content: Content): boolean {
  if (content !== "string" && content !== "number") return false;
  for (let part = node; part.parent && !ts.isStatement(part); part = part.parent) {
    const { parent } = part;
    if (!ts.isConditionalTypeNode(parent)) continue;
    const other = part === parent.trueType ? "false" : part === parent.falseType ? "true" : "";
    if (!other || alone(parent.checkType).getText() !== node.getText()) continue;
    if (branchTaken(checker, parent, content) === other) return true;
  }
  return false;
}

/** `[T] extends [U]` asks the same as `T extends U`, of all of a union at once. */
export function alone(type: ts.TypeNode): ts.TypeNode {
  return (ts.isTupleTypeNode(type) && type.elements.length === 1 && type.elements[0]) || type;
}
