import {
  isAssignmentKind,
  isLiteralType,
  isTemplateLiteralType,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { propertiesNamed, referentOf, symbolAt } from "../../project/declarations.ts";
import { isCall, isMemberAccess } from "../../syntax/callees.ts";
import { evolves } from "../../syntax/evolving.ts";
import { keepsPattern } from "../../uses/index.ts";
import { objectTypeAt } from "../../written-types/written-type.ts";
import { targetsIn } from "./assignments.ts";
import { isGenericMember, isOfSimpleContainer, parameterAt, variablesOf } from "./calls.ts";
import { followArgument, followCallee } from "./follow-call.ts";
import { followDeclaration, followFunction } from "./follow-declaration.ts";
import { pathInVariable } from "./generic-paths.ts";
import { isTransparent, operandsKept } from "./pass-through.ts";
import { constantStep, keyStep, RESULT, stepOf } from "./paths.ts";
import { receive } from "./receive.ts";
import type { Carrier, Trace } from "./trace.ts";
import { bindingFor } from "./tuples.ts";

const { SyntaxKind } = ts;

/** Uses that take any type and make nothing of it, or that only pass a name on. */
const HARMLESS = new Set([
  SyntaxKind.ComputedPropertyName,
  SyntaxKind.Decorator,
  SyntaxKind.DeleteExpression,
  SyntaxKind.DoStatement,
  SyntaxKind.ExportSpecifier,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.JsxClosingElement,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxFragment,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.ThrowStatement,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.TypePredicate,
  SyntaxKind.VoidExpression,
  SyntaxKind.WhileStatement,
]);

/**
 * Follows an expression whose type holds the slot's, one step out to whatever uses it. A use that
 * is not listed here is unknown, and stops the autofix.
 */
export function followExpression(trace: Trace, carrier: Carrier): void {
  const { node, path, sure } = carrier;
  const { parent } = node;
  const handOn = (): void => trace.queue(followExpression, { ...carrier, node: parent });
  if (isTransparent(parent)) {
    if (ts.isSatisfiesExpression(parent)) meetAnnotation(trace, carrier, parent);
    handOn();
  } else if (ts.isAssertionExpression(parent)) {
    trace.open(node);
    meetAnnotation(trace, carrier, parent);
  } else if (ts.isConditionalExpression(parent)) {
    if (parent.condition !== node) handOn();
  } else if (ts.isBinaryExpression(parent)) {
    followOperand(trace, carrier, parent);
  } else if (isMemberAccess(parent)) {
    if (parent.expression === node) followAccess(trace, carrier, parent);
    else meetKeys(trace, carrier, parent.expression);
  } else if (isCall(parent)) {
    if (parent.expression === node) followCallee(trace, carrier, parent);
    else followArgument(trace, carrier, parent);
  } else if (ts.isArrayLiteralExpression(parent)) {
    followElement(trace, carrier, parent);
  } else if (ts.isSpreadAssignment(parent)) {
    trace.queue(followExpression, { ...carrier, node: parent.parent });
  } else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const step = keyStep(trace.checker, parent.name);
    const held = step === undefined ? { path, sure: false } : { path: [step, ...path], sure };
    trace.queue(followExpression, { ...held, node: parent.parent });
  } else if (ts.isJsxAttribute(parent) || ts.isJsxSpreadAttribute(parent)) {
    const type = trace.checker.getContextualType(parent.parent);
    const held = ts.isJsxAttribute(parent) ? [parent.name.getText(), ...path] : path;
    if (type)
      trace.meetPlace({ declaration: undefined, type }, held, { at: node, direction: "out", sure });
    followIntoComponent(trace, { node: parent.parent.parent, path: held, sure });
  } else if (ts.isJsxOpeningLikeElement(parent)) {
    trace.open(node);
    const [step, ...rest] = path;
    const props = { node: parent.attributes, path: rest, sure: false };
    if (step === 0 && rest.length > 0) trace.queue(receive, props);
  } else if (ts.isTemplateSpan(parent)) {
    followSpan(trace, carrier, parent.parent);
  } else if (ts.isPostfixUnaryExpression(parent)) {
    trace.open(node);
  } else if (ts.isSwitchStatement(parent)) {
    for (const clause of parent.caseBlock.clauses) {
      if (ts.isCaseClause(clause)) compare(trace, carrier, clause.expression);
    }
  } else if (ts.isCaseClause(parent)) {
    compare(trace, carrier, parent.parent.parent.expression);
  } else if (ts.isForOfStatement(parent) && parent.expression === node) {
    const { initializer } = parent;
    const [variable] = ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
    if (variable) trace.queue(followDeclaration, { ...carrier, node: variable });
    else trace.meetValue(initializer, path, { at: node, direction: "out", sure });
  } else if (
    ts.isReturnStatement(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isArrowFunction(parent)
  ) {
    const fn = ts.findAncestor(parent, ts.isFunctionLike);
    if (fn?.type) meetAnnotation(trace, carrier, fn);
    else if (fn) trace.queue(followFunction, { node: fn, path: [RESULT, ...path], sure });
  } else if (ts.isExportAssignment(parent)) {
    if (!ts.isIdentifier(node)) trace.queue(followDeclaration, { ...carrier, node: parent });
  } else if (
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent)
  ) {
    if (parent.type) meetAnnotation(trace, carrier, parent);
    else trace.queue(followDeclaration, { ...carrier, node: parent });
  } else if (ts.isBindingElement(parent)) {
    trace.meetValue(parent.name, path, { at: node, direction: "out", sure });
    trace.queue(followDeclaration, { ...carrier, node: parent });
  } else if (!HARMLESS.has(parent.kind) && (parent as ts.NamedDeclaration).name !== node) {
    trace.doubt("unknown", node);
  }
}

function followSpan(trace: Trace, carrier: Carrier, template: ts.TemplateExpression): void {
  const { node, path, sure } = carrier;
  const { checker } = trace;
  const call = template.parent;
  if (!ts.isTaggedTemplateExpression(call)) {
    if (keepsPattern(checker, template)) trace.doubt("computed", template);
    return;
  }
  const signature = checker.getResolvedSignature(call);
  const index = template.templateSpans.findIndex(({ expression }) => expression === node) + 1;
  const parameter = signature && parameterAt(checker, signature, index);
  if (!parameter) return;
  if (variablesOf(parameter.declaration).length > 0) trace.doubt("unknown", node);
  else trace.meetPlace(parameter, path, { at: node, direction: "out", sure });
}

/** A generic component may hand one prop's type to any other, and to their callbacks. */
function followIntoComponent(trace: Trace, carrier: Carrier<ts.JsxOpeningLikeElement>): void {
  const { node: element, path } = carrier;
  const { checker } = trace;
  if (element.typeArguments || /^[a-z][^.]*$/.test(element.tagName.getText())) return;
  const written = objectTypeAt(checker, element.tagName).getCallSignatures();
  for (const signature of written.filter(({ typeParameters }) => typeParameters)) {
    const props = parameterAt(checker, signature, 0);
    if (props && pathInVariable(checker, props, path)) trace.doubt("unknown", element.tagName);
  }
}

function meetAnnotation(
  trace: Trace,
  { node, path, sure }: Carrier,
  holder: ts.Node & { readonly type?: ts.TypeNode | undefined },
): void {
  if (!holder.type) return;
  if (path.length > 0) trace.open(node);
  const place = {
    // As a value, `x satisfies T` takes its type from `x`.
    declaration: (ts.isSatisfiesExpression(holder) ? holder.type : holder) as ts.Declaration,
    type: trace.checker.getTypeFromTypeNode(holder.type),
  };
  trace.meetPlace(place, path, { at: node, direction: "out", sure });
}

const EQUALITY = new Set([
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
  ts.SyntaxKind.EqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsToken,
]);

const ORDER = new Set([
  ts.SyntaxKind.LessThanToken,
  ts.SyntaxKind.LessThanEqualsToken,
  ts.SyntaxKind.GreaterThanToken,
  ts.SyntaxKind.GreaterThanEqualsToken,
]);

function followOperand(trace: Trace, carrier: Carrier, operation: ts.BinaryExpression): void {
  const { node, path, sure } = carrier;
  const {
    left,
    right,
    operatorToken: { kind },
  } = operation;
  if (EQUALITY.has(kind) || ORDER.has(kind)) {
    compare(trace, carrier, left === node ? right : left);
    return;
  }
  const isKept = (operandsKept(operation) as ts.Node[]).includes(node);
  if (isKept) trace.queue(followExpression, { ...carrier, node: operation });
  if (!isAssignmentKind(kind)) return;
  if (operandsKept(operation).length === 0) trace.open(node);
  else if (left === node) trace.queue(receive, { ...carrier, node: right });
  else {
    if (path.length > 0) trace.open(node);
    for (const target of targetsIn(trace.checker, left, path)) {
      trace.meetValue(target.node, target.path, {
        at: node,
        direction: "out",
        sure: sure && target.sure,
      });
      // `let found;` takes the type of whatever it was last given.
      const written = ts.isElementAccessExpression(target.node)
        ? target.node.expression
        : target.node;
      const variable = referentOf(trace.checker, written)?.valueDeclaration;
      if (variable && evolves(variable))
        trace.queue(followDeclaration, { node: variable, path: target.path, sure: false });
    }
  }
}

function compare(trace: Trace, { node, path, sure }: Carrier, other: ts.Expression): void {
  if (path.length === 0 && isLiteral(trace.checker.getTypeAtLocation(other)))
    trace.literalTests.add(node);
  else trace.meetValue(other, path, { at: node, direction: "beside", sure });
}

export function isLiteral(type: ts.Type): boolean {
  const values = unionConstituents(type).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
  );
  return (
    values.length > 0 &&
    values.every((value) => isLiteralType(value) || isTemplateLiteralType(value))
  );
}

function followAccess(trace: Trace, carrier: Carrier, access: ts.AccessExpression): void {
  const { path, sure } = carrier;
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  const step = ts.isPropertyAccessExpression(access)
    ? stepOf(key)
    : constantStep(trace.checker, key);
  if (step === undefined) {
    const isElement = path.length === 0;
    trace.queue(followExpression, { node: access, path, sure: sure && isElement });
    if (typeof path[0] === "string")
      trace.queue(followExpression, { node: access, path: path.slice(1), sure: false });
  } else if (step === path[0]) {
    trace.queue(followExpression, { node: access, path: path.slice(1), sure });
  } else if (typeof path[0] === "number" && /^(?:bind|call|apply)$/.test(step)) {
    followIndirectCall(trace, carrier, access);
  } else {
    const { checker } = trace;
    const [property] = ts.isPropertyAccessExpression(access)
      ? [symbolAt(checker, key)]
      : propertiesNamed(checker, objectTypeAt(checker, access.expression), step);
    const member = property?.declarations?.[0];
    if (!member) return;
    const isMethod = ts.isMethodSignature(member) || ts.isMethodDeclaration(member);
    const isGeneric = isMethod ? isCall(access.parent) : isGenericMember(member);
    if (isGeneric)
      trace.queue(followExpression, {
        node: access,
        path,
        // A sure path into a function would take a call of the method for a call of that function.
        sure: sure && isOfSimpleContainer(member) && typeof path[0] !== "number",
      });
  }
}

function followIndirectCall(trace: Trace, carrier: Carrier, access: ts.AccessExpression): void {
  const call = access.parent;
  const [step, ...rest] = carrier.path;
  if (!ts.isCallExpression(call) || typeof step !== "number") return;
  const [, ...given] = call.arguments;
  const method = ts.isPropertyAccessExpression(access) ? access.name.text : "";
  const list = method === "apply" && given[0];
  const value = (list && ts.isArrayLiteralExpression(list) ? list.elements : given)[step];
  trace.open(call);
  if (value) trace.queue(receive, { ...carrier, node: value, path: rest });
  else if (method === "bind") {
    trace.queue(followExpression, {
      ...carrier,
      node: call,
      path: [step === RESULT ? step : step - given.length, ...rest],
    });
  } else if (step === RESULT) trace.queue(followExpression, { ...carrier, node: call, path: rest });
}

/** A table such as `Record<UserId, User>` takes no other brand as a key. */
function meetKeys(trace: Trace, { node, path, sure }: Carrier, table: ts.Expression): void {
  if (path.length > 0) return;
  const { checker } = trace;
  for (const { keyType } of checker.getIndexInfosOfType(
    checker.getNonNullableType(objectTypeAt(checker, table)),
  )) {
    trace.meetBrands(keyType, { at: node, direction: "out", sure });
  }
}

function followElement(trace: Trace, carrier: Carrier, array: ts.ArrayLiteralExpression): void {
  const { node, path, sure } = carrier;
  const binding = bindingFor(array, node);
  if (binding) {
    trace.queue(followDeclaration, { ...carrier, node: binding });
    return;
  }
  trace.queue(followExpression, { node: array, path, sure: sure && array.elements.length === 1 });
  // The rows of `new Map([[a, 1], [b, 2]])` must agree on each column's type.
  if (!ts.isArrayLiteralExpression(array.parent) || !isCall(array.parent.parent)) return;
  const column = array.elements.indexOf(node as ts.Expression);
  const first = array.parent.elements[0];
  for (const row of array === first ? array.parent.elements : [first]) {
    const cell = row && row !== array && ts.isArrayLiteralExpression(row) && row.elements[column];
    if (cell) trace.meetValue(cell, path, { at: node, direction: "beside", sure: false });
  }
}
