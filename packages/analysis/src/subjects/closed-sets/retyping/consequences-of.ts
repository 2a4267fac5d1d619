import ts from "typescript";
import { MOST_FLOW_STEPS } from "../../../base/index.ts";
import { narrowedAt, Walker } from "../../../flow/index.ts";
import { isWritten, keyText, type Name, valueStoredIn, wrapped } from "../../../syntax/index.ts";
import { knownValues } from "../../../types/index.ts";
import {
  isReachedWhole,
  namelessUsesOf,
  unseenUserOf,
  type Use,
  usesOf,
} from "../../../uses/index.ts";
import { type Consequence, demand, type Retyping } from "./consequence.ts";
import { partOf } from "./member-uses.ts";
import { type Shape, SOME_UNION } from "./shape.ts";
import { visitUse } from "./value-uses.ts";

/**
 * What the project does with some declarations, and with every type inferred from them, judged as
 * if they had a new shape. What is written to the declarations themselves is the caller's concern.
 */
export function consequencesOf(
  program: ts.Program,
  declarations: readonly ts.NamedDeclaration[],
  shape: Shape,
): Consequence[] {
  return traced(program, shape, (trace) => {
    for (const declaration of declarations) visitReferences(trace, declaration, shape, false);
  });
}

/** Like `consequencesOf`, for an expression. */
export function consequencesOfValue(
  program: ts.Program,
  value: ts.Expression,
  shape: Shape,
): Consequence[] {
  return traced(program, shape, (trace) => trace.follow(value, shape));
}

function traced(
  program: ts.Program,
  first: Shape,
  start: (trace: Retyping) => void,
): Consequence[] {
  const uses: Consequence[] = [];
  const walker = new Walker();
  const once = (node: ts.Node, next: Shape | undefined, step: (shape: Shape) => void): void => {
    if (!next) return;
    last = node;
    walker.queue(node, next, () => step(next));
  };
  let last: ts.Node | undefined;
  const trace: Retyping = {
    program,
    isProof: first !== SOME_UNION,
    checker: program.getTypeChecker(),
    note: (use) => uses.push(use),
    follow: (expression, next) => once(expression, next, (it) => visitUse(trace, expression, it)),
    infer: (declaration, next) =>
      once(declaration, next, (it) => visitInferred(trace, declaration, it)),
  };
  start(trace);
  if (!walker.run(MOST_FLOW_STEPS) && last) uses.push({ kind: "unproved", at: last });
  return uses;
}

function visitInferred(trace: Retyping, declaration: ts.NamedDeclaration, shape: Shape): void {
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
  trace: Retyping,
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
  trace: Retyping,
  declaration: ts.NamedDeclaration,
  shape: Shape,
  checksWrites: boolean,
): void {
  if (trace.isProof) noteUnseenUses(trace, declaration);
  for (const use of usesOf(trace.program, declaration)) {
    if (use.kind === "binding") visitBinding(trace, use.element, shape, checksWrites);
    else if (use.kind === "type") visitTypeUse(trace, use.name, shape);
    else if (use.kind === "read" || use.kind === "write")
      visitAccess(trace, use.at, shape, checksWrites);
    else if (use.kind !== "link" && !givesValue(use))
      trace.note({ kind: "unproved", at: use.name });
  }
}

function noteUnseenUses(trace: Retyping, declaration: ts.NamedDeclaration): void {
  const { program } = trace;
  const user = unseenUserOf(program, declaration);
  if (user?.kind === "dependant")
    trace.note({ kind: "unproved", at: declaration, dependant: user.path });
  else if (user ?? isReachedWhole(program, declaration))
    trace.note({ kind: "unproved", at: declaration });
  for (const { at } of namelessUsesOf(program, declaration)) trace.note({ kind: "unproved", at });
}

/** A method of that name has a type of its own, which is not judged here. */
function givesValue(use: Use): boolean {
  return use.kind === "key" && (!use.value || ts.isExpression(use.value));
}

function visitAccess(
  trace: Retyping,
  at: ts.Expression,
  shape: Shape,
  checksWrites: boolean,
): void {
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

function visitTypeUse(trace: Retyping, name: Name, shape: Shape): void {
  const query = ts.findAncestor(name, ts.isTypeNode);
  const user = ts.findAncestor(query?.parent, (node) => !ts.isParenthesizedTypeNode(node));
  const takesKeys = user && ts.isTypeOperatorNode(user) && !ts.isQualifiedName(name.parent);
  const keepsKeys = takesKeys && shape.kind === "object" && !shape.sealed;
  if (!keepsKeys && !ts.isTypePredicateNode(name.parent)) {
    trace.note({ kind: "unproved", at: name });
  }
}

/** Whether a value could still be stored in a place of the new shape. */
function fits({ checker }: Retyping, value: ts.Expression, shape: Shape): boolean {
  if (shape.kind !== "literals") return false;
  const { values } = shape;
  const isTyped = !(checker.getTypeAtLocation(value).flags & ts.TypeFlags.String);
  return (
    !values || (isTyped && (knownValues(checker, value)?.every((it) => values.has(it)) ?? false))
  );
}
