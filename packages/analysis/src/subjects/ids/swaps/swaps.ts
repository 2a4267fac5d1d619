import ts from "typescript";
import { groupBy, MOST_MISPLACED } from "../../../base/index.ts";
import { areCrossed, areOneKind, isDisplaced, type Placed } from "./crossing.ts";
import { goesBothWays, saysReversed } from "./deliberate.ts";
import { type Placement, type PlacementGroup, placementGroups } from "./placements.ts";
import { readingOf, readingsOf } from "./readings.ts";

/** Two values, in source order, whose names say that they are in each other's place. */
export type Swap = readonly [Placement, Placement];

export function swapsIn(program: ts.Program, file: ts.SourceFile): Swap[] {
  const checker = program.getTypeChecker();
  const groups = placementGroups(program, file);
  const scopeOf = ({ site }: PlacementGroup): ts.Node | undefined =>
    ts.findAncestor(site, ts.isFunctionLike);
  const byScope = groupBy(groups, scopeOf);
  return groups.flatMap((group) =>
    crossedPairs(checker, group).filter(([a, b]) => {
      if (!fits(checker, a, b) || !fits(checker, b, a) || saysReversed(group.site)) return false;
      const neighbours = byScope.get(scopeOf(group)) ?? [];
      return !(
        areOneKind(readingOf(a.place), readingOf(b.place)) &&
        goesBothWays(checker, group, [a, b], neighbours)
      );
    }),
  );
}

function crossedPairs(checker: ts.TypeChecker, { site, placements }: PlacementGroup): Swap[] {
  const misplaced = placements
    .map((placement): Placed & { placement: Placement } => ({
      placement,
      wanted: readingOf(placement.place),
      given: readingsOf(checker, placement.value),
    }))
    .filter(({ wanted, given }) => !given.some((reading) => reading.join() === wanted.join()))
    .slice(0, MOST_MISPLACED);
  // A property's name stands beside its value, so one odd name there is a choice, not a slip.
  const isCall = ts.isCallExpression(site) || ts.isNewExpression(site);
  const tests = [
    areCrossed,
    (a: Placed, b: Placed) => isCall && (isDisplaced(a, b) || isDisplaced(b, a)),
  ];
  const paired = new Set<Placed>();
  const swaps: Swap[] = [];
  for (const test of tests) {
    for (const [index, a] of misplaced.entries()) {
      const b = misplaced.slice(index + 1).find((other) => !paired.has(other) && test(a, other));
      if (!b || paired.has(a)) continue;
      paired.add(a).add(b);
      swaps.push([a.placement, b.placement]);
    }
  }
  return swaps;
}

/** Whether the value would compile in the other place. If not, the types have settled the order. */
function fits(checker: ts.TypeChecker, { value }: Placement, other: Placement): boolean {
  const [given, wanted] = [checker.getTypeAtLocation(value), other.accepts()];
  if (!wanted || (given.flags | wanted.flags) & ts.TypeFlags.Any) return false;
  return checker.isTypeAssignableTo(given, wanted);
}
