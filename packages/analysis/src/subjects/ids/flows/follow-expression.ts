import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { RESULT, stepFrom, variableOf } from "../../../flow/index.ts";
import { evolves, isCall } from "../../../syntax/index.ts";
import {
  isGenericMember,
  isLiteralOnly,
  isOfSimpleContainer,
  parameterAt,
  propertiesNamed,
  referentOf,
  typeParametersIn,
} from "../../../types/index.ts";
import { keepsPattern } from "../../../uses/index.ts";
import { targetsIn } from "./assignments.ts";
import { followArgument, followCallee } from "./follow-call.ts";
import { pathInVariable } from "./generic-paths.ts";
import { operandsKept } from "./pass-through.ts";
import { constantStep, keyStep, stepOf } from "./paths.ts";
import type { Carrier, Trace } from "./trace.ts";
import { bindingFor } from "./tuples.ts";

const { SyntaxKind } = ts;

/** Uses that make nothing of a type, or that only pass a name on. */
const HARMLESS = new Set([
  SyntaxKind.Decorator,
  SyntaxKind.DeleteExpression,
  SyntaxKind.ExportSpecifier,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.JsxClosingElement,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxFragment,
  SyntaxKind.TypePredicate,
]);

/** Follows an expression whose type holds the ID's, one step out. An unknown use stops the autofix. */
export function followExpression(trace: Trace, carrier: Carrier): void {
  const { node, path, sure } = carrier;
  const step = stepFrom(node);
  switch (step.kind) {
    case "satisfies":
      meetAnnotation(trace, carrier, step.to);
      return trace.queue("expression", { ...carrier, node: step.to });
    case "wrapper":
    case "await":
    case "choice":
    case "last":
    case "jsx":
    case "spreadElements":
      return trace.queue("expression", { ...carrier, node: step.to });
    case "cast":
      trace.open(node);
      return meetAnnotation(trace, carrier, step.to);
    case "comparison":
      return step.others.forEach((other) => compare(trace, carrier, other));
    case "assignment":
    case "operand":
      return followOperand(trace, carrier, step.to);
    case "member":
      return followAccess(trace, carrier, step.to);
    case "key":
      if (ts.isElementAccessExpression(step.to)) meetKeys(trace, carrier, step.to.expression);
      return;
    case "callee":
      return followCallee(trace, carrier, step.to);
    case "argument":
      return followArgument(trace, carrier, step.to);
    case "element":
      return followElement(trace, carrier, step.to);
    case "property":
    case "spreadProperties":
      return followProperty(trace, carrier, step.to);
    case "template":
      return followSpan(trace, carrier, step.to);
    case "loop": {
      const variable = variableOf(step.to);
      if (variable) trace.queue("declaration", { ...carrier, node: variable });
      else trace.meetValue(step.to.initializer, path, { at: node, direction: "out", sure });
      return;
    }
    case "result":
      if (step.to.type) return meetAnnotation(trace, carrier, step.to);
      return trace.queue("function", { node: step.to, path: [RESULT, ...path], sure });
    case "export":
      if (!ts.isIdentifier(node)) trace.queue("declaration", { ...carrier, node: step.to });
      return;
    case "initializer":
      if (ts.isBindingElement(step.to))
        trace.meetValue(step.to.name, path, { at: node, direction: "out", sure });
      else if (step.to.type) return meetAnnotation(trace, carrier, step.to);
      return trace.queue("declaration", { ...carrier, node: step.to });
    case "end":
      return;
    case "unknown":
      return followOther(trace, carrier, step.to);
    default:
      step satisfies never;
  }
}

function followOther(trace: Trace, { node, path }: Carrier, user: ts.Node): void {
  if (ts.isJsxOpeningLikeElement(user)) {
    trace.open(node);
    const [step, ...rest] = path;
    if (step === 0 && rest.length > 0)
      trace.queue("given", { node: user.attributes, path: rest, sure: false });
  } else if (ts.isPostfixUnaryExpression(user)) trace.open(node);
  else if (!HARMLESS.has(user.kind) && (user as ts.NamedDeclaration).name !== node)
    trace.doubt("unknown", node);
}

function followProperty(
  trace: Trace,
  { node, path, sure }: Carrier,
  member: ts.ObjectLiteralElementLike | ts.JsxAttributeLike,
): void {
  if (ts.isJsxAttributeLike(member)) {
    const type = trace.checker.getContextualType(member.parent);
    const held = ts.isJsxAttribute(member) ? [member.name.getText(), ...path] : path;
    if (type)
      trace.meetPlace({ declaration: undefined, type }, held, { at: node, direction: "out", sure });
    followIntoComponent(trace, { node: member.parent.parent, path: held, sure });
  } else if (ts.isSpreadAssignment(member))
    trace.queue("expression", { node: member.parent, path, sure });
  else {
    if (sure && path.length === 0 && ts.isIdentifier(member.name)) trace.meetGenerated(member.name);
    const step = keyStep(trace.checker, member.name);
    const held = step === undefined ? { path, sure: false } : { path: [step, ...path], sure };
    trace.queue("expression", { ...held, node: member.parent });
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
  if (typeParametersIn(parameter.declaration).length > 0) trace.doubt("unknown", node);
  else trace.meetPlace(parameter, path, { at: node, direction: "out", sure });
}

/** A generic component may hand one prop's type to any other, and to their callbacks. */
function followIntoComponent(trace: Trace, carrier: Carrier<ts.JsxOpeningLikeElement>): void {
  const { node: element, path } = carrier;
  const { checker } = trace;
  if (element.typeArguments || /^[a-z][^.]*$/.test(element.tagName.getText())) return;
  const written = checker.getTypeAtLocation(element.tagName).getCallSignatures();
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
  if (ORDER.has(kind)) {
    compare(trace, carrier, left === node ? right : left);
    return;
  }
  const isKept = (operandsKept(operation) as ts.Node[]).includes(node);
  if (isKept) trace.queue("expression", { ...carrier, node: operation });
  if (!isAssignmentKind(kind)) return;
  if (operandsKept(operation).length === 0) trace.open(node);
  else if (left === node) trace.queue("given", { ...carrier, node: right });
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
        trace.queue("declaration", { node: variable, path: target.path, sure: false });
    }
  }
}

function compare(trace: Trace, { node, path, sure }: Carrier, other: ts.Expression): void {
  if (path.length === 0 && isLiteralOnly(trace.checker.getTypeAtLocation(other)))
    trace.literalTests.add(node);
  else trace.meetValue(other, path, { at: node, direction: "beside", sure });
}

function followAccess(trace: Trace, carrier: Carrier, access: ts.AccessExpression): void {
  const { path, sure } = carrier;
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  const step = ts.isPropertyAccessExpression(access)
    ? stepOf(key)
    : constantStep(trace.checker, key);
  if (step === undefined) {
    const isElement = path.length === 0;
    trace.queue("expression", { node: access, path, sure: sure && isElement });
    if (typeof path[0] === "string")
      trace.queue("expression", { node: access, path: path.slice(1), sure: false });
  } else if (step === path[0]) {
    trace.queue("expression", { node: access, path: path.slice(1), sure });
  } else if (typeof path[0] === "number" && /^(?:bind|call|apply)$/.test(step)) {
    followIndirectCall(trace, carrier, access);
  } else {
    const { checker } = trace;
    const [property] = ts.isPropertyAccessExpression(access)
      ? [checker.getSymbolAtLocation(key)]
      : propertiesNamed(checker, checker.getTypeAtLocation(access.expression), step);
    const member = property?.declarations?.[0];
    if (!member) return;
    const isMethod = ts.isMethodSignature(member) || ts.isMethodDeclaration(member);
    const isGeneric = isMethod ? isCall(access.parent) : isGenericMember(member);
    if (isGeneric)
      trace.queue("expression", {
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
  if (value) trace.queue("given", { ...carrier, node: value, path: rest });
  else if (method === "bind") {
    trace.queue("expression", {
      ...carrier,
      node: call,
      path: [step === RESULT ? step : step - given.length, ...rest],
    });
  } else if (step === RESULT) trace.queue("expression", { ...carrier, node: call, path: rest });
}

/** A table such as `Record<UserId, User>` takes no other brand as a key. */
function meetKeys(trace: Trace, { node, path, sure }: Carrier, table: ts.Expression): void {
  if (path.length > 0) return;
  const { checker } = trace;
  for (const { keyType } of checker.getIndexInfosOfType(
    checker.getNonNullableType(checker.getTypeAtLocation(table)),
  )) {
    trace.meetBrands(keyType, { at: node, direction: "out", sure });
  }
}

function followElement(trace: Trace, carrier: Carrier, array: ts.ArrayLiteralExpression): void {
  const { node, path, sure } = carrier;
  const binding = bindingFor(array, node);
  if (binding) {
    trace.queue("declaration", { ...carrier, node: binding });
    return;
  }
  trace.queue("expression", { node: array, path, sure: sure && array.elements.length === 1 });
  // The rows of `new Map([[a, 1], [b, 2]])` must agree on each column's type.
  if (!ts.isArrayLiteralExpression(array.parent) || !isCall(array.parent.parent)) return;
  const column = array.elements.indexOf(node as ts.Expression);
  const first = array.parent.elements[0];
  for (const row of array === first ? array.parent.elements : [first]) {
    const cell = row && row !== array && ts.isArrayLiteralExpression(row) && row.elements[column];
    if (cell) trace.meetValue(cell, path, { at: node, direction: "beside", sure: false });
  }
}
