import ts from "typescript";
import { referencesTo } from "../project/references.ts";
import { isReachedWhole } from "../project/whole-modules.ts";
import type { Name } from "../syntax/file-index.ts";
import { accessEndingIn, isModuleLink, keyText } from "../syntax/names.ts";
import { wrapped } from "../syntax/wrappers.ts";
import { isWritten, valueStoredIn } from "../syntax/writes.ts";
import { namelessUsesOf, unseenUserOf } from "../uses/index.ts";
import { knownValues } from "./known-values.ts";
import { partOf } from "./member-uses.ts";
import { narrowedAt } from "./narrowed-values.ts";
import type { Shape } from "./shape.ts";
import { demand, type Trace, type Use } from "./use.ts";
import { visitUse } from "./value-uses.ts";

/** A recursive function can wrap a value without end. */
const MOST_STEPS = 100_000;

/**
 * What the project does with some declarations, and with every type inferred from them, judged as
 * if they had a new shape. What is written to the declarations themselves is the caller's concern.
 */
export function usesOf(
  program: ts.Program,
  declarations: readonly ts.NamedDeclaration[],
  shape: Shape,
): Use[] {
  return traced(program, (trace) => {
    for (const declaration of declarations) visitReferences(trace, declaration, shape, false);
  });
}

/** Like `usesOf`, for an expression. */
export function usesOfValue(program: ts.Program, value: ts.Expression, shape: Shape): Use[] {
  return traced(program, (trace) => trace.follow(value, shape));
}

function traced(program: ts.Program, start: (trace: Trace) => void): Use[] {
  const uses: Use[] = [];
  const steps: (() => void)[] = [];
  const seen = new Map<ts.Node, Set<Shape>>();
  const once = (node: ts.Node, next: Shape | undefined, step: (shape: Shape) => void): void => {
    if (!next || seen.get(node)?.has(next)) return;
    seen.set(node, (seen.get(node) ?? new Set<Shape>()).add(next));
    if (steps.length === MOST_STEPS) uses.push({ kind: "unproved", at: node });
    if (steps.length <= MOST_STEPS) steps.push(() => step(next));
  };
  const trace: Trace = {
    program,
    checker: program.getTypeChecker(),
    note: (use) => uses.push(use),
    follow: (expression, next) => once(expression, next, (it) => visitUse(trace, expression, it)),
    infer: (declaration, next) =>
      once(declaration, next, (it) => visitInferred(trace, declaration, it)),
  };
  start(trace);
  for (const step of steps) step();
  return uses;
}

function visitInferred(trace: Trace, declaration: ts.NamedDeclaration, shape: Shape): void {
  const name: ts.Node | undefined = declaration.name;
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
    name.elements.forEach((element, index) => {
      if (!ts.isBindingElement(element)) return;
      const key = ts.isArrayBindingPattern(name)
        ? String(index)
        : keyText(element.propertyName ?? element.name);
      if (element.dotDotDotToken) trace.infer(element, shape);
      else if (key === undefined) trace.note({ kind: "unproved", at: element });
      else visitBinding(trace, element, partOf(trace, shape, key, element), true);
    });
  } else visitReferences(trace, declaration, shape, true);
}

function visitBinding(
  trace: Trace,
  element: ts.BindingElement,
  shape: Shape | undefined,
  checksDefault: boolean,
): void {
  if (shape && element.initializer && checksDefault) {
    demand(trace, fits(trace, element.initializer, shape), element);
  }
  trace.infer(element, shape);
}

function visitReferences(
  trace: Trace,
  declaration: ts.NamedDeclaration,
  shape: Shape,
  checksWrites: boolean,
): void {
  const { program } = trace;
  const user = unseenUserOf(program, declaration);
  if (user?.kind === "dependant")
    trace.note({ kind: "unproved", at: declaration, dependant: user.path });
  else if (user ?? isReachedWhole(program, declaration))
    trace.note({ kind: "unproved", at: declaration });
  for (const { at } of namelessUsesOf(program, declaration)) trace.note({ kind: "unproved", at });
  for (const name of referencesTo(program, declaration)) {
    const { parent } = name;
    if (isModuleLink(name) || ts.isJsxAttribute(parent)) continue;
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
      visitBinding(trace, parent, shape, checksWrites);
    } else if (ts.findAncestor(name, ts.isTypeNode) && !ts.isComputedPropertyName(parent)) {
      visitTypeUse(trace, name, shape);
    } else if (!isKeyFor(declaration, name)) {
      visitAccess(trace, accessEndingIn(name), shape, checksWrites);
    }
  }
}

/** Whether the name is the key of a literal that sets the declared property. */
function isKeyFor(declaration: ts.Node, name: Name): boolean {
  const { parent } = name;
  if (ts.isPropertyAssignment(parent)) return parent.name === name;
  if (!ts.isShorthandPropertyAssignment(parent)) return false;
  const isOwnParameter =
    ts.isParameter(declaration) && ts.findAncestor(name, (node) => node === declaration.parent);
  const isMember =
    ts.isTypeElement(declaration) ||
    ts.isClassElement(declaration) ||
    ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  return isMember && !isOwnParameter;
}

function visitAccess(trace: Trace, at: ts.Expression, shape: Shape, checksWrites: boolean): void {
  if (isWritten(at)) {
    const value = valueStoredIn(at);
    if (checksWrites) demand(trace, value !== undefined && fits(trace, value, shape), at);
    const assignment = wrapped(at).parent;
    if (value && ts.isExpression(assignment)) trace.follow(assignment, shape);
  } else if (shape.kind === "literals" && shape.values) {
    const values = narrowedAt(trace.checker, at, shape.values);
    trace.follow(at, values === shape.values ? shape : { kind: "literals", values });
  } else trace.follow(at, shape);
}

function visitTypeUse(trace: Trace, name: Name, shape: Shape): void {
  const query = ts.findAncestor(name, ts.isTypeNode);
  const user = ts.findAncestor(query?.parent, (node) => !ts.isParenthesizedTypeNode(node));
  const takesKeys = user && ts.isTypeOperatorNode(user) && !ts.isQualifiedName(name.parent);
  const keepsKeys = takesKeys && shape.kind === "object" && !shape.sealed;
  if (!keepsKeys && !ts.isTypePredicateNode(name.parent)) {
    trace.note({ kind: "unproved", at: name });
  }
}

/** Whether a value could still be stored in a place of the new shape. */
function fits({ checker }: Trace, value: ts.Expression, shape: Shape): boolean {
  if (shape.kind !== "literals") return false;
  const { values } = shape;
  const isTyped = !(checker.getTypeAtLocation(value).flags & ts.TypeFlags.String);
  return (
    !values || (isTyped && (knownValues(checker, value)?.every((it) => values.has(it)) ?? false))
  );
}
