import ts from "typescript";
import { ignoresTypes } from "../libraries/index.ts";
import { type Call, isCall, ownTypeParameters, typeParametersOf } from "../syntax/index.ts";
import { effectAround, effectOfGeneric } from "./computations/effects.ts";
import { type Content, contentOf, LAST_DEPTH, keysAtRisk } from "./computations/position.ts";
import { typeArgumentsOf } from "./generic-calls.ts";
import { isStandardMethod } from "./nameless-uses.ts";

/** The names of the members that lead to a changed type, and what that type is. */
export interface Route {
  readonly members: readonly string[];
  readonly content: Content;
}

/** Whether the types around a written type may come out differently when it changes. */
export function isComputedFrom(program: ts.Program, type: ts.Node, route: Route): boolean {
  const effect = effectAround(program, type, positionOf(route));
  // A member that is picked by its name can be found by it.
  const taken = keysAtRisk({ ...effect, inspected: [] }).filter((key) => typeof key !== "string");
  return [...effect.inspected, ...taken].some((key) => mayBeLast(key, route));
}

/** Whether a generic computes a type from what a call infers for one of its type parameters. */
export function isComputedBy(
  program: ts.Program,
  call: Call | ts.JsxOpeningLikeElement,
  variable: ts.TypeParameterDeclaration,
  route: Route,
): boolean {
  if (ignoresTypes(variable.parent)) return false;
  const isAtRisk = (content: Content): boolean =>
    keysAtRisk(effectOfGeneric(program, variable, positionOf({ ...route, content }))).some((key) =>
      mayBeLast(key, route),
    );
  if (route.members.length > 0 || route.content === "function")
    return !isStandardMethod(program, variable.parent) && isAtRisk(route.content);
  if (!isAtRisk("other")) return false;
  const checker = program.getTypeChecker();
  const signature = checker.getResolvedSignature(call);
  const index = typeParametersOf(variable.parent).indexOf(variable);
  const type = signature && typeArgumentsOf(checker, signature)[index];
  const content = type ? contentOf(type) : "other";
  return (content !== "other" || !isStandardMethod(program, variable.parent)) && isAtRisk(content);
}

function positionOf({ members, content }: Route): { depth: number; content: Content } {
  return { depth: Math.min(members.length, LAST_DEPTH), content };
}

function mayBeLast(key: unknown, { members }: Route): boolean {
  return typeof key !== "string" || key === members.at(-1);
}

/**
 * Whether a template's type spells out its parts, as `team:${string}` does, for other code to rely
 * on. A brand or a union in that place makes another type.
 */
export function keepsPattern(checker: ts.TypeChecker, template: ts.TemplateExpression): boolean {
  const user = userOfTemplate(template);
  if (!user || ts.isAssertionExpression(user)) return user !== undefined;
  if (!(checker.getTypeAtLocation(template).flags & ts.TypeFlags.TemplateLiteral)) return false;
  return ownTypeParameters(checker.getResolvedSignature(user)?.declaration).length > 0;
}

/** The `as const` or the call that could keep a template's pattern. Syntax only. */
export function userOfTemplate(
  template: ts.Node,
): ts.AssertionExpression | Call | ts.JsxOpeningLikeElement | undefined {
  const user = ts.findAncestor(template.parent, ({ kind }) => !HOLDS_VALUE.has(kind));
  if (!user) return undefined;
  if (ts.isAssertionExpression(user)) return ts.isConstTypeReference(user.type) ? user : undefined;
  return isCall(user) || ts.isJsxOpeningLikeElement(user) ? user : undefined;
}

const { SyntaxKind } = ts;

const HOLDS_VALUE = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.ConditionalExpression,
  SyntaxKind.JsxAttribute,
  SyntaxKind.JsxAttributes,
  SyntaxKind.JsxExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.SatisfiesExpression,
]);
