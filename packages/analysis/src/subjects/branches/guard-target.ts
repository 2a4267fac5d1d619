import ts from "typescript";
import {
  isFallback,
  isMemberAccess,
  type MemberAccess,
  withoutParentheses,
} from "../../syntax/index.ts";
import { asMember, partsOf, referentOf } from "../../types/index.ts";
import {
  declaredTypeOf,
  isNarrowable,
  keyByType,
  mentionsOf,
  restOfScope,
  runsCode,
  stepsOf,
} from "../../uses/index.ts";
import type { Branching } from "./branching.ts";
import { isLooseLabel } from "./comparisons.ts";
import { type Coverage, typeofOperand } from "./coverage.ts";
import { labelsOf } from "./read-branchings.ts";

/**
 * The expression whose type is `never` once every member is ruled out, and which can be evaluated
 * again unnoticed. For a union of objects it is the object, since `never` has no properties.
 */
export function guardTargetOf(
  checker: ts.TypeChecker,
  branching: Branching,
  { narrows }: Coverage,
): ts.Expression | undefined {
  if (!narrows) return undefined;
  const tested = typeofOperand(branching) ?? branching.subject;
  const target = isMemberAccess(tested) ? narrowedPart(checker, branching, tested) : tested;
  return target && isNarrowable(checker, target) && !runsCode(checker, target) ? target : undefined;
}

function narrowedPart(
  checker: ts.TypeChecker,
  branching: Branching,
  access: MemberAccess,
): ts.Expression | undefined {
  const object = withoutParentheses(access.expression);
  const current = partsOf(checker, checker.getTypeAtLocation(object));
  const declared = new Set(partsOf(checker, declaredTypeOf(checker, object)));
  const isAsDeclared = declared.size > 1 && current.every((part) => declared.has(part));
  const parts = isAsDeclared ? [...declared] : current;
  if (parts.length < 2) return access;
  const key = keyByType(checker, access);
  if (key === undefined) return undefined;

  const typesIn = (objects: readonly ts.Type[]): ts.Type[] =>
    objects
      .flatMap((part) => checker.getApparentType(part).getProperty(key) ?? [])
      .map((property) => checker.getTypeOfSymbol(property));
  const types = typesIn(parts);
  if (!tellsApart(checker, types)) return access;
  if (types.some(isGeneric)) return undefined;
  const isUnsure = current.length < parts.length && mayFollowSibling(checker, object);
  if (isUnsure && !tellsApart(checker, typesIn(current))) return undefined;
  const isTypeof = typeofOperand(branching) !== undefined;
  if (branching.kind === "switch") return isTypeof ? access : object;

  // A chain rules out one value at a time, so an object that allows two outlives every test.
  if (isTypeof) return undefined;
  if (!isAsDeclared) {
    // Without a declared union to go by, the compiler keeps the last object, and narrows its key.
    const isNarrowedFromOutside = declared.size === 1 && ![...declared].some(isGeneric);
    return isNarrowedFromOutside && !labelsOf(branching).some(isLooseLabel) ? access : undefined;
  }
  if (typesIn(current).every((type) => asMember(checker, type))) return object;
  return labelsOf(branching).some(isLooseLabel) ? undefined : access;
}

/** Whether a property with these types in a union's members is a discriminant. Brands are not. */
function tellsApart(checker: ts.TypeChecker, types: readonly ts.Type[]): boolean {
  const isPlainLiteral = (type: ts.Type): boolean =>
    partsOf(checker, type).every((part) => !part.isIntersection() && asMember(checker, part));
  return new Set(types).size > 1 && types.some(isPlainLiteral);
}

/** A test of `kind` in `{ kind, data }` replaces the declared type of `data`, where others narrow it. */
function mayFollowSibling(checker: ts.TypeChecker, object: ts.Expression): boolean {
  const declaration = ts.isIdentifier(object) && referentOf(checker, object)?.valueDeclaration;
  if (!declaration) return false;
  return ts.isBindingElement(declaration) || (ts.isParameter(declaration) && !declaration.type);
}

function isGeneric(type: ts.Type): boolean {
  return type.isUnionOrIntersection()
    ? type.types.some(isGeneric)
    : (type.flags & ts.TypeFlags.Instantiable) !== 0;
}

/** Whether the subject can move into a `const` with no code missing the narrowing that it gave. */
export function canNameSubject(
  checker: ts.TypeChecker,
  { subject }: Branching,
  { members, narrows }: Coverage,
): boolean {
  // A variable widens a unique symbol.
  if (!narrows || members.some(({ type }) => type.flags & ts.TypeFlags.UniqueESSymbol))
    return false;
  const steps = stepsOf(ts.isCallExpression(subject) ? subject.expression : subject);
  const isUnused = (step: ts.Expression): boolean =>
    mentionsOf(step, restOfScope(subject), 1).length === 0;
  if (steps.some(ts.isOptionalChain)) return steps.every(isUnused);
  if (ts.isCallExpression(subject)) return true;
  if (narrowsNothing(subject)) return true;
  if (!isMemberAccess(subject) || steps.some(ts.isNonNullExpression)) return false;
  const root = steps.at(-1);
  if (root && ts.isCallExpression(root)) return true;
  const object = withoutParentheses(subject.expression);
  const isUnion = [checker.getTypeAtLocation(object), declaredTypeOf(checker, object)].some(
    (type) => partsOf(checker, type).length > 1,
  );
  return isUnused(subject) && (!isUnion || isUnused(object));
}

function narrowsNothing(subject: ts.Expression): boolean {
  return ts.isAwaitExpression(subject) || ts.isAssertionExpression(subject) || isFallback(subject);
}
