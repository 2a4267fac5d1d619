import ts from "typescript";
import { bindingAt, constantBehind } from "../../types/index.ts";
import type { Branching } from "./branching.ts";
import type { Coverage } from "./coverage.ts";

/** With fewer left out, they may as well be forgotten. */
const FEWEST_PASSED_OVER = 4;

/**
 * Whether a branching picks a few kinds out of a flow of objects, as a message listener, a stream's
 * tap or a tree's visitor does. It never set out to handle the other kinds.
 */
export function isFilter(
  checker: ts.TypeChecker,
  { kind, subject }: Branching,
  { members, missing }: Coverage,
): boolean {
  // A switch claims to cover its type, so it has to pass over far more than a chain does.
  const passesOver =
    kind === "switch"
      ? missing.length >= FEWEST_PASSED_OVER && missing.length * 2 > members.length
      : missing.length > 1;
  return passesOver && isTagInFlow(checker, subject);
}

/** Whether a subject is the kind of each object that a loop or a callback is given. */
export function isTagInFlow(checker: ts.TypeChecker, subject: ts.Expression): boolean {
  let object = constantBehind(checker, subject) ?? subject;
  if (!ts.isPropertyAccessExpression(object)) return false;
  if (!checker.getTypeAtLocation(object.expression).isUnion()) return false;
  while (ts.isPropertyAccessExpression(object)) object = object.expression;
  const declaration = ts.isIdentifier(object) && bindingAt(checker, object)?.valueDeclaration;
  return !!declaration && arrivesRepeatedly(declaration);
}

/** Whether a variable belongs to a loop or a callback. */
function arrivesRepeatedly(declaration: ts.Node): boolean {
  const owner = ts.findAncestor(
    declaration,
    (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node),
  );
  if (!owner || !ts.isFunctionLike(owner)) return owner !== undefined;
  return !!ts.findAncestor(
    owner.parent,
    (node) => ts.isFunctionLike(node) || ts.isCallOrNewExpression(node),
  );
}
