import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { MOST_MENTIONS } from "../../base/index.ts";
import {
  contains,
  isAssigned,
  isLoop,
  isMemberAccess,
  isRead,
  isSameValue,
  isTooDeep,
  walk,
} from "../../syntax/index.ts";
import { fixedContextOf, hidesAbsence, partsOf, referentOf } from "../../types/index.ts";
import {
  declaredTypeOf,
  expressionEndingIn,
  mentionsOf,
  restOfScope,
  scopeOf,
  stepsOf,
} from "../../uses/index.ts";
import type { SwitchBranching } from "./branching.ts";
import { allowsUndefined } from "./return-promise.ts";

/**
 * How later code depends on some arm of an exhaustive switch having run. A `default` that does not
 * exit opens a way past all the arms, just as a new member does.
 * - `enforced`: it would stop compiling, since a variable could be unassigned.
 * - `narrowed`: it would see a wider type, and might stop compiling.
 * - `none`: it would see no change.
 */
export type Reliance = "enforced" | "narrowed" | "none";

export function relianceOn(
  program: ts.Program,
  branching: SwitchBranching,
  target?: ts.Expression,
): Reliance {
  const { node, subject } = branching;
  if (isTooDeep(node, ts.isSwitchStatement)) return "narrowed";
  const reliances = firstMentionsIn(node)
    // These are `never` on the way past the arms.
    .filter((first) => ![subject, target].some((each) => each && isSameValue(each, first)))
    .map((first) => fieldReliance(program, node, first) ?? flowReliance(program, branching, first));
  return (["enforced", "narrowed"] as const).find((kind) => reliances.includes(kind)) ?? "none";
}

/** Each variable and property that the arms use, where they first do. */
function firstMentionsIn({ caseBlock }: ts.SwitchStatement): ts.Expression[] {
  const firsts = new Map<string, ts.Expression>();
  walk(caseBlock, (node) => {
    if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
    if (!ts.isIdentifier(node) && !isMemberAccess(node)) return true;
    if (expressionEndingIn(node) !== node) return false;
    if (!firsts.has(node.getText())) firsts.set(node.getText(), node);
    return true;
  });
  return [...firsts.values()];
}

/** A constructor must assign each field that has no initialiser. */
function fieldReliance(
  program: ts.Program,
  node: ts.SwitchStatement,
  first: ts.Expression,
): Reliance | undefined {
  const checker = program.getTypeChecker();
  const scope = scopeOf(node);
  if (!ts.isConstructorDeclaration(scope) || !isMemberAccess(first) || !isAssigned(first))
    return undefined;
  const field = checker.getSymbolAtLocation(first)?.valueDeclaration;
  if (!field || !ts.isPropertyDeclaration(field) || field.parent !== scope.parent) return undefined;
  if (field.initializer || field.exclamationToken) return undefined;
  if (allowsUndefined(checker, declaredTypeOf(checker, first))) return undefined;
  const isSetElsewhere = mentionsOf(first, scope).some(
    (use) => isAssigned(use) && !contains(node, use),
  );
  const options = { strict: true, ...program.getCompilerOptions() };
  const isChecked = isStrictCompilerOptionEnabled(options, "strictPropertyInitialization");
  return field.type && isChecked && !isSetElsewhere ? "enforced" : "narrowed";
}

function flowReliance(
  program: ts.Program,
  { node, subject }: SwitchBranching,
  first: ts.Expression,
): Reliance {
  const checker = program.getTypeChecker();
  const alike = [
    ...mentionsOf(first, restOfScope(node), MOST_MENTIONS),
    ...mentionsInNextRound(node, first),
  ];
  if (alike.length === 0) return "none";
  const declaration = variableBehind(checker, first);
  const later = alike.filter((use) => variableBehind(checker, use) === declaration);
  const reads = later.filter(isRead);
  const isOwn = (use: ts.Node): boolean => scopeOf(use) === scopeOf(node);

  const declared = declaredTypeOf(checker, first);
  const variable = ts.isIdentifier(first) && declaration && ts.isVariableDeclaration(declaration);
  if (variable && isOwn(declaration) && startsEmpty(declaration) && !isRead(first)) {
    const isUnassigned = !mentionsOf(first, { pos: declaration.end, end: subject.end }).some(
      isAssigned,
    );
    const [use, following] = later.filter(isOwn);
    // In `x = f(x)` the read comes first.
    const next =
      use && following && isAssigned(use) && contains(use.parent, following) ? following : use;
    const needsValue = (read: ts.Expression): boolean =>
      !allowsUndefined(checker, declared) || demandsValue(checker, read);
    if (isUnassigned && next && isRead(next) && needsValue(next)) return "enforced";
    if (!allowsUndefined(checker, declared)) return "narrowed";
  }

  const entering = (variable && nullOnEntry(checker, declaration, node, first)) || declared;
  const before = isRead(first) ? checker.getTypeAtLocation(first) : entering;
  for (const read of reads) {
    if (
      !covers(
        checker,
        checker.getTypeAtLocation(read),
        before,
        !!variable && startsEmpty(declaration),
      )
    ) {
      if (isTakenAsWide(checker, read, before)) continue;
      return "narrowed";
    }
    // Whatever narrows it from here on is not the switch.
    if (isOwn(read)) return "none";
  }
  return alike.length < MOST_MENTIONS ? "none" : "narrowed";
}

/** The type of the `null` in `let x: T | null = null`, if `x` still has it where the switch starts. */
function nullOnEntry(
  checker: ts.TypeChecker,
  { type, initializer, parent, end }: ts.VariableDeclaration,
  node: ts.SwitchStatement,
  name: ts.Expression,
): ts.Type | undefined {
  if (!type || initializer?.kind !== ts.SyntaxKind.NullKeyword || hidesAbsence(checker))
    return undefined;
  const isUntouched =
    parent.parent.parent === node.parent &&
    mentionsOf(name, { pos: end, end: node.expression.end }, 1).length === 0;
  // A variable of any other type, such as `unknown`, is not narrowed by what it is given.
  const isNarrowed = checker.getTypeFromTypeNode(type).isUnion();
  return isUntouched && isNarrowed ? checker.getNullType() : undefined;
}

/** The declaration of the name with which a reference starts. */
function variableBehind(checker: ts.TypeChecker, reference: ts.Expression): ts.Node | undefined {
  return referentOf(checker, stepsOf(reference).at(-1) ?? reference)?.valueDeclaration;
}

/** In a loop, code above the switch also comes after it. */
function mentionsInNextRound(node: ts.SwitchStatement, first: ts.Expression): ts.Expression[] {
  const loop = ts.findAncestor(node, (outer) =>
    ts.isFunctionLike(outer) ? "quit" : isLoop(outer),
  );
  const above = loop ? mentionsOf(first, { pos: loop.pos, end: node.pos }, MOST_MENTIONS) : [];
  // With no write above it, the switch starts with a type that the loop has seen already.
  return above.some(isAssigned) ? above : [];
}

export function startsEmpty(variable: ts.VariableDeclaration): boolean {
  return (
    !variable.initializer &&
    !variable.exclamationToken &&
    ts.isVariableStatement(variable.parent.parent)
  );
}

function demandsValue(checker: ts.TypeChecker, read: ts.Expression): boolean {
  const { parent } = read;
  const isDereferenced =
    isMemberAccess(parent) && parent.expression === read && !parent.questionDotToken;
  const expected = isDereferenced ? checker.getStringType() : fixedContextOf(checker, read);
  return (
    !!expected &&
    !allowsUndefined(checker, expected) &&
    !allowsUndefined(checker, checker.getTypeAtLocation(read))
  );
}

/** Whether the read only goes to a parameter or a declared return type that takes the wider type. */
function isTakenAsWide(checker: ts.TypeChecker, read: ts.Expression, wide: ts.Type): boolean {
  const { parent } = read;
  const scope = scopeOf(read);
  const isHandedOver = ts.isReturnStatement(parent)
    ? ts.isFunctionLike(scope) && !!scope.type
    : ts.isCallExpression(parent);
  const expected = isHandedOver ? fixedContextOf(checker, read) : undefined;
  return (
    !!expected && !(wide.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(wide, expected)
  );
}

function covers(
  checker: ts.TypeChecker,
  after: ts.Type,
  before: ts.Type,
  startsUndefined: boolean,
): boolean {
  const { Any, Null, Undefined } = ts.TypeFlags;
  if (!(before.flags & Any)) return checker.isTypeAssignableTo(before, after);
  // `let x;` and `let x = null;` are declared `any`, and have the type of what was last assigned.
  const unassigned = startsUndefined ? Undefined : Null | Undefined;
  return partsOf(checker, after).some(({ flags }) => flags & (Any | unassigned));
}
