import ts from "typescript";
import { stepFrom, variableOf } from "../../../flow/index.ts";
import { isPartOfEvolving, isPrivate, keyText, storesOperand } from "../../../syntax/index.ts";
import { knownValues } from "../../../types/index.ts";
import { keepsPattern } from "../../../uses/index.ts";
import { visitArgument, visitCall } from "./call-uses.ts";
import { demand, type Retyping } from "./consequence.ts";
import { elementOf, visitKey, visitMember } from "./member-uses.ts";
import { noteCast, noteComparison, notePrinting } from "./primitive-uses.ts";
import { holding, literals, type Shape } from "./shape.ts";
import { isAnchored, store, visitReturn } from "./stored-uses.ts";

const { SyntaxKind } = ts;

/** Judges the one construct that uses an expression, and passes on what it makes of it. */
export function visitUse(trace: Retyping, at: ts.Expression, shape: Shape): void {
  const step = stepFrom(at);
  switch (step.kind) {
    case "end":
      return;
    case "wrapper":
    case "satisfies":
    case "last":
      return trace.follow(step.to, shape);
    case "cast":
      return noteCast(trace, step.to, shape);
    case "await":
      return trace.follow(step.to, shape.kind === "promise" ? shape.value : shape);
    case "choice":
      return trace.follow(step.to, alongWith(trace, step.other, shape));
    case "comparison":
      if (ts.isSwitchStatement(step.to)) trace.note({ kind: "switched", at });
      return step.others.forEach((other) => noteComparison(trace, at, other, shape));
    case "assignment":
    case "operand":
      return visitOperand(trace, step.to, at, shape);
    case "template":
      if (ts.isTaggedTemplateExpression(step.to.parent)) trace.note({ kind: "stored", at });
      else if (keepsPattern(trace.checker, step.to)) trace.note({ kind: "unproved", at });
      else notePrinting(trace, at, shape);
      return;
    case "member":
      return visitMember(trace, step.to, shape);
    case "key":
      if (ts.isComputedPropertyName(step.to)) return visitPart(trace, at, shape);
      return visitKey(trace, at, step.to.expression, shape);
    case "callee":
      return visitCall(trace, step.to, shape);
    case "argument":
      return visitArgument(trace, step.to, at, shape);
    case "result":
      return visitReturn(trace, at, shape);
    case "loop": {
      const variable = variableOf(step.to);
      return variable
        ? trace.infer(variable, elementOf(trace, shape, at))
        : trace.note({ kind: "unproved", at });
    }
    case "initializer":
      return visitInitializer(trace, step.to, at, shape);
    default:
      return visitPart(trace, at, shape);
  }
}

function visitOperand(
  trace: Retyping,
  operation: ts.BinaryExpression,
  at: ts.Expression,
  shape: Shape,
): void {
  const isLeft = operation.left === at;
  const other = isLeft ? operation.right : operation.left;
  const operator = operation.operatorToken.kind;
  if (storesOperand(operation)) {
    // `let x;` takes the type of whatever is assigned to it.
    const isTyped = !(trace.checker.getTypeAtLocation(other).flags & ts.TypeFlags.Any);
    const isPattern = ts.isObjectLiteralExpression(other) || ts.isArrayLiteralExpression(other);
    const grows = (!isTyped && ts.isIdentifier(other)) || isPartOfEvolving(trace.checker, other);
    if (isPattern || grows) trace.note({ kind: "unproved", at });
    else store(trace, at, shape);
    trace.follow(operation, shape);
  } else if (operator === SyntaxKind.InKeyword) {
    if (isLeft) trace.note({ kind: "key", at, object: other });
    else if (shape.kind === "object" && shape.sealed && !knownValues(trace.checker, other)) {
      trace.note({ kind: "open-key", at: other });
    } else {
      // A literal key narrows the object, to `never` where it is sure to have the key.
      demand(trace, !knownValues(trace.checker, other) || isUnsealed(shape), at);
    }
  } else if (operator === SyntaxKind.PlusToken || operator === SyntaxKind.PlusEqualsToken) {
    notePrinting(trace, at, shape);
  } else demand(trace, shape.kind === "literals" && operator !== SyntaxKind.InstanceOfKeyword, at);
}

function isUnsealed(shape: Shape): boolean {
  return shape.kind === "object" && !shape.sealed;
}

/** The shape of a choice between the value and another. */
function alongWith({ checker }: Retyping, other: ts.Expression, shape: Shape): Shape {
  if (shape.kind !== "literals" || !shape.values) return shape;
  const { values } = shape;
  const added = knownValues(checker, other)?.filter((value) => !values.has(value));
  return added?.length ? literals([...values, ...added]) : shape;
}

function visitInitializer(
  trace: Retyping,
  declaration: ts.HasExpressionInitializer,
  at: ts.Expression,
  shape: Shape,
): void {
  if ("type" in declaration && declaration.type) store(trace, at, shape);
  else if (ts.isVariableDeclaration(declaration)) trace.infer(declaration, shape);
  else if (ts.isBindingElement(declaration)) {
    const root = ts.walkUpBindingElementsAndPatterns(declaration);
    if (root.type ?? ts.isVariableDeclaration(root)) store(trace, at, shape);
    else trace.note({ kind: "unproved", at });
  } else if (ts.isPropertyDeclaration(declaration) && isPrivate(declaration)) {
    // No subclass or look-alike can put another value in such a field.
    trace.infer(declaration, shape);
  } else trace.note({ kind: "unproved", at });
}

/** The value becomes part of an object, an array or a JSX element. */
function visitPart(trace: Retyping, at: ts.Expression, shape: Shape): void {
  const { parent } = at;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const key = keyText(parent.name);
    if (isAnchored(trace, parent.parent)) store(trace, at, shape);
    else if (key === undefined) trace.note({ kind: "unproved", at });
    else trace.follow(parent.parent, holding(key, shape));
  } else if (ts.isSpreadAssignment(parent) && shape.kind === "object") {
    // The checker rejects a property that a later spread is sure to overwrite.
    const earlier = parent.parent.properties.filter(({ pos }) => pos < parent.pos);
    const overwrites = earlier.some(({ name }) => shape.properties.has(keyText(name) ?? ""));
    demand(trace, !shape.sealed || !overwrites, at);
    const added = parent.parent.properties.flatMap(({ name }) => keyText(name) ?? []);
    const properties = new Map([
      ...added.map((key) => [key, undefined] as const),
      ...shape.properties,
    ]);
    trace.follow(parent.parent, { ...shape, properties, frozen: false });
  } else if (ts.isArrayLiteralExpression(parent)) {
    if (isAnchored(trace, parent)) store(trace, at, shape);
    else trace.follow(parent, { kind: "array", element: shape });
  } else if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent)) {
    trace.follow(parent.parent, { kind: "array", element: elementOf(trace, shape, at) });
  } else if (
    ts.isComputedPropertyName(parent) &&
    ts.isObjectLiteralExpression(parent.parent.parent)
  ) {
    // `{ [key]: 1 }` has an index signature, until its key is one literal.
    const literal = parent.parent.parent;
    const staysOpen = shape.kind === "literals" && (shape.values?.size ?? Infinity) > 1;
    const isFine = staysOpen || isAnchored(trace, literal);
    trace.note(isFine ? { kind: "key", at, object: literal } : { kind: "unproved", at });
  } else if (ts.isJsxExpression(parent) || ts.isJsxSpreadAttribute(parent)) {
    const isChild = ts.isJsxElement(parent.parent) || ts.isJsxFragment(parent.parent);
    if (isChild || isAnchored(trace, at)) store(trace, at, shape);
    else trace.note({ kind: "unproved", at });
  } else trace.note({ kind: "unproved", at });
}
