import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { moduleStatementOf } from "../load-order/early-uses.ts";
import { append, groupBy } from "../multimap.ts";
import { referentOf } from "../project/declarations.ts";
import { outcomesOf } from "../syntax/operators.ts";
import { contains, walk } from "../syntax/walk.ts";
import { isWrittenThroughCasts } from "../syntax/writes.ts";
import { isConditional, isTested } from "./conditions.ts";
import { isLocalTo } from "./surroundings.ts";
import { isNarrowed, tolerates } from "./tolerance.ts";
import { functionAround, isPathNode, pathOf, usesIn } from "./uses.ts";

function armOf(use: ts.Node, arms: ReadonlySet<ts.Node>): ts.Node {
  return ts.findAncestor(use, (node) => arms.has(node)) ?? use;
}

/**
 * The type that a variable has on the way into some arms, as far as its uses there show it: the
 * declared type if that will do, or else a narrower one that all arms agree on.
 */
export function entryTypeOf(
  checker: ts.TypeChecker,
  declared: ts.Type,
  uses: readonly ts.Expression[],
  arms: ReadonlySet<ts.Node>,
): ts.Type | undefined {
  const byArm = [...groupBy(uses, (use) => armOf(use, arms)).values()];
  const isNeeded = (inArm: readonly ts.Expression[]): boolean =>
    needsNarrowing(checker, declared, inArm) ||
    (!!inArm[0] && givesPresentValue(checker, declared, inArm, armOf(inArm[0], arms)));
  if (!byArm.some(isNeeded)) return declared;
  const firsts = byArm.flatMap((inArm) => inArm.slice(0, 1));
  const witness = firsts.find((use) => !isConditional(use, armOf(use, arms)));
  if (!witness) return undefined;
  const type = checker.getTypeAtLocation(witness);
  const agrees = (use: ts.Expression): boolean => checker.getTypeAtLocation(use) === type;
  return firsts.every(agrees) ? type : undefined;
}

/** Whether an arm relies on an outer check of a member or a module's variable, which a move loses. */
export function losesNarrowing(
  checker: ts.TypeChecker,
  arm: ts.Expression,
  site: ts.Node,
): boolean {
  const statement = moduleStatementOf(arm);
  const paths = new Map<string, ts.Expression[]>();
  walk(arm, (node) => {
    if (!isPathNode(node) || isWrittenThroughCasts(node)) return;
    const path = pathOf(node);
    if (path && !isDeclaredWithin(checker, node, arm)) append(paths, path, node);
  });
  return [...paths.values()].some((uses) => {
    const [first] = uses;
    if (!first) return false;
    if (isNarrowedByAlias(checker, uses, arm)) return true;
    const declared = declaredTypeOf(checker, first, statement);
    if (!declared) return isCheckedEntry(first, site);
    return (
      needsNarrowing(checker, declared, uses) || givesPresentValue(checker, declared, uses, arm)
    );
  });
}

/** Whether passing a variable's value, when the arm starts, is the same as letting the arm read it. */
export function canPassByValue(
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
  uses: readonly ts.Identifier[],
  site: ts.Node,
): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name) || uses.some(isWrittenThroughCasts)) return false;
  if (ts.isFunctionDeclaration(declaration)) return true;
  if (declaration.end > site.getStart() || mayRunEarlier(checker, site, declaration)) return false;
  const home = functionAround(declaration);
  const writes = writesTo(checker, name);
  if (writes.length === 0) return true;
  const isDeferred = uses.some((use) => functionAround(use) !== functionAround(site));
  return !isDeferred && writes.every((write) => functionAround(write) === home);
}

/** The assignments to a variable, apart from its declaration. */
export const writesTo = cachedWithin(
  (checker: ts.TypeChecker, name: ts.Identifier): readonly ts.Identifier[] =>
    usesIn(checker, name, functionAround(name) ?? name.getSourceFile()).filter(
      isWrittenThroughCasts,
    ),
);

/** A hoisted inner function can be called while an outer variable has no value yet. */
function mayRunEarlier(checker: ts.TypeChecker, site: ts.Node, declaration: ts.Node): boolean {
  const home = functionAround(declaration) ?? declaration.getSourceFile();
  const isCalledEarly = (node: ts.Node): boolean =>
    ts.isFunctionDeclaration(node) &&
    !!node.name &&
    usesIn(checker, node.name, { pos: home.pos, end: declaration.end }).length > 0;
  return !!ts.findAncestor(site, (node) =>
    contains(node, declaration) ? "quit" : isCalledEarly(node),
  );
}

/** Later uses may be narrowed by the arm itself; only the first shows what came from outside. */
function needsNarrowing(
  checker: ts.TypeChecker,
  declared: ts.Type,
  uses: readonly ts.Expression[],
): boolean {
  return (
    !!uses[0] &&
    isNarrowed(checker, uses[0], declared) &&
    !uses.every((use) => tolerates(checker, use, declared))
  );
}

/** The handlers' result type leaves out a `null` or `undefined` that no arm gives, even if allowed. */
function givesPresentValue(
  checker: ts.TypeChecker,
  declared: ts.Type,
  uses: readonly ts.Expression[],
  arm: ts.Node,
): boolean {
  if (!uses[0] || !ts.isExpression(arm)) return false;
  const value = ts.isAwaitExpression(arm) ? arm.expression : arm;
  if (!outcomesOf(value).some((outcome) => uses.includes(outcome))) return false;
  const actual = checker.getTypeAtLocation(uses[0]);
  return [checker.getUndefinedType(), checker.getNullType()].some(
    (absent) =>
      checker.isTypeAssignableTo(absent, declared) && !checker.isTypeAssignableTo(absent, actual),
  );
}

/** `isText ? value.length : 0` narrows `value` only where `isText` is declared beside it. */
function isNarrowedByAlias(
  checker: ts.TypeChecker,
  uses: readonly ts.Expression[],
  arm: ts.Node,
): boolean {
  const [first] = uses;
  const tested = uses.findIndex((use) => isTested(use, arm));
  const untested = tested < 0 ? uses : uses.slice(0, tested + 1);
  return (
    !!first && untested.some((use) => !tolerates(checker, use, checker.getTypeAtLocation(first)))
  );
}

/** The arm's own variables, such as a callback's parameters, move with it. */
function isDeclaredWithin(checker: ts.TypeChecker, path: ts.Node, arm: ts.Node): boolean {
  const root = path.getFirstToken() ?? path;
  const declaration = ts.isIdentifier(root) && referentOf(checker, root)?.valueDeclaration;
  return !!declaration && contains(arm, declaration);
}

function declaredTypeOf(
  checker: ts.TypeChecker,
  use: ts.Expression,
  statement: ts.Node,
): ts.Type | undefined {
  if (ts.isIdentifier(use)) {
    const symbol = referentOf(checker, use);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || isLocalTo(statement, declaration)) return undefined;
    const isValue = symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Alias);
    return isValue && !ts.isPartOfTypeNode(use) ? checker.getTypeOfSymbol(symbol) : undefined;
  }
  if (!ts.isPropertyAccessExpression(use) && !ts.isElementAccessExpression(use)) return undefined;
  const owner = checker.getApparentType(
    checker.getNonNullableType(checker.getTypeAtLocation(use.expression)),
  );
  const name = ts.isPropertyAccessExpression(use) ? use.name : use.argumentExpression;
  const property = ts.isPrivateIdentifier(name)
    ? checker.getSymbolAtLocation(name)
    : checker.getPropertyOfType(owner, pathOf(use)?.split(".").at(-1) ?? "");
  return property && checker.getTypeOfSymbol(property);
}

/** No symbol says what `list[0]` is before any check, so a mention above the site counts as one. */
function isCheckedEntry(use: ts.Expression, site: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(use) || ts.isElementAccessExpression(use);
  return isMember && membersAbove(site).has(pathOf(use));
}

const membersAbove = cachedPer((site: ts.Node): ReadonlySet<string | undefined> => {
  const paths = new Set<string | undefined>();
  walk(moduleStatementOf(site), (node) => {
    if (isPathNode(node) && node.end <= site.pos) paths.add(pathOf(node));
    return node.pos < site.pos && (!ts.isClassElement(node) || contains(node, site));
  });
  return paths;
});
