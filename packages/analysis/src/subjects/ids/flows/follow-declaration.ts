import ts from "typescript";
import { RESULT } from "../../../flow/index.ts";
import { isCall, type Name } from "../../../syntax/index.ts";
import { argumentIndex, isGenericMember, propertiesNamed } from "../../../types/index.ts";
import { isComputedFrom } from "../../../uses/index.ts";
import { idSlotAt } from "../slots.ts";
import { isCircular } from "./circles.ts";
import { stepOf } from "./paths.ts";
import type { Carrier, Trace } from "./trace.ts";

/** Follows a declaration whose type holds the slot's, to each of its uses. */
export function followDeclaration(trace: Trace, carrier: Carrier): void {
  trace.enter(followDeclaration, carrier);
  const { node, path } = carrier;
  if (isCircular(trace.checker, node)) return;
  const { name, initializer } = node as Partial<ts.VariableDeclaration>;
  const isAnnotated = "type" in node && node.type !== undefined;
  // The name in `userId: Row["id"]` says what kind `Row.id` is.
  const borrower = isAnnotated && path.length === 0 ? idSlotAt(trace.project, node) : undefined;
  if (borrower?.isIndirect && borrower.hint.tier === "noun") {
    trace.meet(borrower, { at: node, direction: "beside", sure: carrier.sure });
  }
  if (initializer && (isAnnotated || ts.isBindingElement(node))) {
    trace.queue("given", { ...carrier, node: initializer });
  }
  if (ts.isParameter(node) && (isAnnotated || initializer)) {
    trace.queue("function", {
      ...carrier,
      node: node.parent,
      path: [argumentIndex(node), ...path],
    });
  }
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
    followPattern(trace, { ...carrier, node: name });
    return;
  }
  for (const use of trace.usesOf(node as ts.NamedDeclaration)) {
    followUse(trace, node, { ...carrier, node: use });
  }
  if (ts.isTypeElement(node) && typeof path[0] === "number")
    followListeners(trace, { ...carrier, node });
}

/** Follows a function whose parameter or result, the path's first step, holds the slot's type. */
export function followFunction(trace: Trace, carrier: Carrier<ts.SignatureDeclaration>): void {
  const { node, path } = carrier;
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    trace.queue("expression", { ...carrier, node });
    if (node.name) trace.queue("declaration", carrier);
  } else if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) {
    followType(trace, carrier);
  } else if (ts.isCallSignatureDeclaration(node) || ts.isConstructSignatureDeclaration(node)) {
    followType(trace, { ...carrier, node: ts.isTypeLiteralNode(node.parent) ? node.parent : node });
  } else if (ts.isConstructorDeclaration(node)) {
    trace.queue("declaration", { ...carrier, node: node.parent });
  } else {
    const held = ts.isGetAccessor(node) ? path.slice(1) : path;
    trace.queue("declaration", { ...carrier, path: held });
    const step = stepOf(node.name);
    if (step !== undefined && ts.isObjectLiteralExpression(node.parent)) {
      trace.queue("expression", { ...carrier, node: node.parent, path: [step, ...held] });
    }
  }
}

/** Climbs from a type to the declaration that it annotates. */
function followType(trace: Trace, carrier: Carrier): void {
  let { node, sure } = carrier;
  if (isComputedFrom(trace.project.program, node, trace.routeAlong(carrier.path)))
    trace.doubt("computed", node);
  for (; ts.isTypeNode(node.parent) && !ts.isFunctionLike(node.parent); node = node.parent) {
    if (ts.isExpressionWithTypeArguments(node.parent) || ts.isConditionalTypeNode(node.parent))
      return;
    sure &&= !ts.isTypeReferenceNode(node.parent) && !ts.isTupleTypeNode(node.parent);
  }
  const { parent } = node;
  const { path } = carrier;
  // In `new Map<Key, Handler>(rows)`, the arguments take their types from the type.
  for (const argument of (isCall(parent) && parent.arguments) || []) {
    trace.queue("given", { node: argument, path, sure: false });
  }
  if (ts.isIndexSignatureDeclaration(parent))
    followType(trace, { node: parent.parent, path, sure });
  else if (ts.isFunctionLike(parent)) followResult(trace, { node: parent, path, sure });
  else if (ts.isSatisfiesExpression(parent))
    trace.queue("given", { node: parent.expression, path, sure });
  else if (ts.isExpression(parent)) trace.queue("expression", { node: parent, path, sure: false });
  else if ("name" in parent) trace.queue("declaration", { node: parent, path, sure });
}

/** Follows a function whose written return type holds the slot's type. */
export function followResult(trace: Trace, carrier: Carrier<ts.SignatureDeclaration>): void {
  const path = [RESULT, ...carrier.path];
  trace.queue("given", { ...carrier, path });
  trace.queue("function", { ...carrier, path });
}

function followUse(trace: Trace, declaration: ts.Node, carrier: Carrier<Name>): void {
  const { node: use, path } = carrier;
  const { parent } = use;
  const isMember =
    ts.isClassElement(declaration) ||
    ts.isTypeElement(declaration) ||
    ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  if (ts.isBindingElement(parent) && parent.initializer !== use) {
    trace.queue("declaration", { ...carrier, node: parent });
  } else if (
    ts.isPropertyAccessExpression(parent)
      ? parent.name === use
      : ts.isStringLiteralLike(use) && ts.isElementAccessExpression(parent)
  ) {
    trace.queue("expression", { ...carrier, node: parent });
  } else if (ts.isLiteralTypeNode(parent)) {
    followType(trace, { ...carrier, node: parent.parent });
  } else if (
    ts.isTypeReferenceNode(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent)
  ) {
    followTypeUse(trace, declaration, {
      ...carrier,
      node: ts.findAncestor(parent, ts.isTypeNode) ?? parent,
    });
  } else if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    followHeir(trace, { ...carrier, node: parent.parent.parent });
  } else if (ts.isShorthandPropertyAssignment(parent)) {
    const isValue =
      trace.checker.getShorthandAssignmentValueSymbol(parent)?.valueDeclaration === declaration;
    trace.queue(isMember && !isValue ? "given" : "expression", carrier);
  } else if (ts.isObjectLiteralElement(parent) && parent.name === use) {
    const value =
      ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent) ? parent.initializer : parent;
    if (value) trace.queue("given", { ...carrier, node: value, path });
  } else {
    trace.queue("expression", carrier);
  }
}

function followTypeUse(trace: Trace, declaration: ts.Node, carrier: Carrier): void {
  const { node, path } = carrier;
  // As a type, a class's name means an instance, which does not take its constructor's arguments.
  if (ts.isClassLike(declaration) && !ts.isTypeQueryNode(node)) return;
  const operator = ts.isTypeReferenceNode(node.parent) ? node.parent.typeName.getText() : "";
  const [step, ...rest] = path;
  if (operator === "ReturnType") {
    if (step === RESULT) followType(trace, { ...carrier, node: node.parent, path: rest });
  } else if (operator.endsWith("Parameters")) {
    const picked = node.parent.parent;
    const isPicked =
      ts.isIndexedAccessTypeNode(picked) && picked.indexType.getText() === String(step);
    if (isPicked && rest.length === 0) trace.doubt("computed", picked);
    trace.open(node);
    if (typeof step !== "number" || step === RESULT) return;
    followType(trace, { node: node.parent, path: rest, sure: false });
    if (ts.isParameter(picked) && picked.dotDotDotToken) {
      const shifted = [argumentIndex(picked) + step, ...rest];
      trace.queue("function", { node: picked.parent, path: shifted, sure: false });
    }
  } else {
    followType(trace, carrier);
  }
}

function followHeir(
  trace: Trace,
  carrier: Carrier<ts.ClassLikeDeclaration | ts.InterfaceDeclaration>,
): void {
  trace.enter(followHeir, carrier);
  const heir = carrier.node;
  const own =
    ts.isClassLike(heir) &&
    heir.members.find((member) => ts.isConstructorDeclaration(member) && member.body);
  if (!own) {
    trace.queue("declaration", carrier);
    return;
  }
  for (const statement of (own as ts.ConstructorDeclaration).body?.statements ?? []) {
    const call = ts.isExpressionStatement(statement) ? statement.expression : statement;
    if (isCall(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword) {
      trace.queue("expression", { ...carrier, node: call.expression });
    }
  }
}

function followPattern(trace: Trace, carrier: Carrier<ts.BindingPattern>): void {
  const { node: pattern, path } = carrier;
  for (const element of pattern.elements) {
    if (!ts.isBindingElement(element)) continue;
    const name = stepOf(element.propertyName ?? element.name);
    if (ts.isArrayBindingPattern(pattern) || element.dotDotDotToken || name === undefined) {
      trace.queue("declaration", { node: element, path, sure: false });
    } else if (name === path[0]) {
      trace.queue("declaration", { ...carrier, node: element, path: path.slice(1) });
    } else {
      const properties = propertiesNamed(
        trace.checker,
        trace.checker.getTypeAtLocation(pattern),
        name,
      );
      const isGeneric = properties.some(({ valueDeclaration }) =>
        isGenericMember(valueDeclaration),
      );
      if (isGeneric) trace.queue("declaration", { node: element, path, sure: false });
    }
  }
}

/** A member of an event map is used by its key: `on("login", listener)`, `emit("login", id)`. */
function followListeners(trace: Trace, carrier: Carrier<ts.TypeElement>): void {
  const { name } = carrier.node;
  const computed = name && ts.isComputedPropertyName(name) ? name.expression : undefined;
  const key = stepOf(
    computed && ts.isPropertyAccessExpression(computed) ? computed.name : (computed ?? name),
  );
  for (const use of key === undefined ? [] : trace.spelled(key)) {
    if (!computed && !ts.isStringLiteralLike(use)) continue;
    const argument =
      ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
    const call = argument.parent;
    if (!isCall(call) || call.arguments?.[0] !== argument) continue;
    const [step, ...rest] = carrier.path;
    const listener = call.arguments[1];
    const value = call.arguments[Number(step) + 1];
    if (listener && trace.checker.getTypeAtLocation(listener).getCallSignatures().length > 0) {
      trace.queue("given", { node: listener, path: carrier.path, sure: false });
    } else if (value && step !== RESULT) {
      trace.queue("given", { node: value, path: rest, sure: false });
    }
  }
}
