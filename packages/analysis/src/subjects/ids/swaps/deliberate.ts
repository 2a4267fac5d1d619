import ts from "typescript";
import { commentsBetween, contains, trailingComments } from "../../../syntax/index.ts";
import { GOES_BACK, SAYS_REVERSED, wordsOf } from "../../../words/index.ts";
import type { Placement, PlacementGroup } from "./placements.ts";
import { surroundingNames } from "./readings.ts";

/** A comment often stands above the few statements that prepare the values. */
const PREPARING_STATEMENTS = 2;

/** Whether a name or a comment at the site says that the order is reversed on purpose. */
export function saysReversed(site: ts.Node): boolean {
  const file = site.getSourceFile();
  const statement =
    ts.findAncestor(site, (node) => ts.isStatement(node) || ts.isClassElement(node)) ?? site;
  const comments = [
    ...commentsBetween(file, startOfPreparations(statement), site.end),
    ...trailingComments(file, statement.end),
  ];
  return [...comments.map(({ text }) => text), ...namesAround(site)].some((text) =>
    SAYS_REVERSED.test(text),
  );
}

/**
 * Whether two IDs of one kind have a reason to trade places: the code goes back the way it came,
 * calls itself to put them in order, or uses them both ways round among `neighbours`.
 */
export function goesBothWays(
  checker: ts.TypeChecker,
  { site }: PlacementGroup,
  pair: readonly [Placement, Placement],
  neighbours: readonly PlacementGroup[],
): boolean {
  if (namesAround(site).some((name) => name.split(" ").some((word) => GOES_BACK.test(word))))
    return true;
  const called = ts.isCallExpression(site) && checker.getResolvedSignature(site)?.declaration;
  if (called && contains(called, site)) return true;

  const [a, b] = pair;
  const puts = (
    { placements }: PlacementGroup,
    { value }: Placement,
    { place }: Placement,
  ): boolean =>
    placements.some((other) => other.place === place && other.value.getText() === value.getText());
  return neighbours.some((other) => puts(other, a, b) && puts(other, b, a));
}

function startOfPreparations(statement: ts.Node): number {
  const { parent } = statement;
  const before = ts.isBlock(parent)
    ? parent.statements.filter(({ end }) => end <= statement.pos)
    : [];
  const near = before.slice(-PREPARING_STATEMENTS);
  const first = near[near.findLastIndex((each) => !ts.isVariableStatement(each)) + 1];
  return (first ?? statement).pos;
}

function namesAround(site: ts.Node): string[] {
  return surroundingNames(site).map((name) => wordsOf(name).join(" "));
}
