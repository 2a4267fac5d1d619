import ts from "typescript";
import { groupBy, MOST_MISPLACED } from "../../../base/index.ts";
import { searchOrigins } from "../flows/origins.ts";
import { entityBehind } from "../generated-fields.ts";
import { idProject } from "../slots.ts";
import { areCrossed, areOneKind, isDisplaced, type Placed } from "./crossing.ts";
import { goesBothWays, saysReversed } from "./deliberate.ts";
import { type Placement, type PlacementGroup, placementGroups } from "./placements.ts";
import { isNamedAsId, type Reading, readingOf, readingsOf, readsAsId } from "./readings.ts";

/** Two values, in source order, whose names say that they are in each other's place. */
export type Swap = readonly [Placement, Placement];

export function swapsIn(program: ts.Program, file: ts.SourceFile): Swap[] {
  const checker = program.getTypeChecker();
  const groups = placementGroups(program, file);
  const scopeOf = ({ site }: PlacementGroup): ts.Node | undefined =>
    ts.findAncestor(site, ts.isFunctionLike);
  const byScope = groupBy(groups, scopeOf);
  return groups.flatMap((group) =>
    crossedPairs(program, group).filter(([a, b]) => {
      if (!fits(checker, a, b) || !fits(checker, b, a) || saysReversed(group.site)) return false;
      const neighbours = byScope.get(scopeOf(group)) ?? [];
      return !(
        areOneKind(readingOf(a.place), readingOf(b.place)) &&
        goesBothWays(checker, group, [a, b], neighbours)
      );
    }),
  );
}

interface Misplaced extends Placed {
  readonly placement: Placement;
}

function crossedPairs(program: ts.Program, { site, placements }: PlacementGroup): Swap[] {
  const misplaced = placements
    .map((placement): Misplaced => ({
      placement,
      wanted: readingOf(placement.place),
      given: readingsOf(program.getTypeChecker(), placement.value),
    }))
    .filter(({ wanted, given }) => !given.some((reading) => reading.join() === wanted.join()))
    .slice(0, MOST_MISPLACED);
  if (misplaced.length < 2) return [];
  const stated = misplaced.map((each) => asGenerated(program, each));
  // A property's name stands beside its value, so one odd name there is a choice, not a slip.
  const isCall = ts.isCallExpression(site) || ts.isNewExpression(site);
  const tests = [
    areCrossed,
    (a: Placed, b: Placed) => isCall && (isDisplaced(a, b) || isDisplaced(b, a)),
  ];
  const paired = new Set<Placement>();
  const swaps: Swap[] = [];
  for (const test of tests) {
    for (const view of [misplaced, stated]) {
      for (const [index, a] of view.entries()) {
        const b = view
          .slice(index + 1)
          .find((other) => !paired.has(other.placement) && test(a, other));
        if (!b || paired.has(a.placement)) continue;
        paired.add(a.placement).add(b.placement);
        swaps.push([a.placement, b.placement]);
      }
    }
  }
  return swaps;
}

/** Reads a place and its value by what generated types say of them: `post.writerId` is a member's ID. */
function asGenerated(program: ts.Program, { placement, wanted, given }: Misplaced): Misplaced {
  const read = (fields: readonly ts.Node[]): Reading[] =>
    fields.flatMap((field) => {
      const entity = entityBehind(program, field);
      return entity ? [[...entity, "id"]] : [];
    });
  if (!isNamedAsId(placement.value)) return { placement, wanted, given };
  const [stated = wanted] = readsAsId(wanted) ? read(placement.declarations?.() ?? []) : [];
  const { generated } = searchOrigins(idProject(program), placement.value);
  return { placement, wanted: stated, given: [...given, ...read(generated)] };
}

/** Whether the value would compile in the other place. If not, the types have settled the order. */
function fits(checker: ts.TypeChecker, { value }: Placement, other: Placement): boolean {
  const [given, wanted] = [checker.getTypeAtLocation(value), other.accepts()];
  if (!wanted || (given.flags | wanted.flags) & ts.TypeFlags.Any) return false;
  return checker.isTypeAssignableTo(given, wanted);
}
