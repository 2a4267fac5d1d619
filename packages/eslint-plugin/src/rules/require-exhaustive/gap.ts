import {
  allArmsExit,
  type Branching,
  compilerStops,
  type Coverage,
  coverageOf,
  destinationOf,
  hasImpliedFallback,
  hintCoverageOf,
  holdsGuard,
  isFilter,
  isInsideArmOnSubject,
  isSelection,
  isSplitWithNeighbours,
  labelsOf,
  lastStatementOf,
  namedCoverageOf,
  oversightIn,
  relianceOn,
  returnPromiseOf,
  type Sign,
  statementsNear,
} from "@typerung/analysis/subjects/branches";
import { canComplete, isLiteral } from "@typerung/analysis/syntax";
import { hidesAbsence, isWrittenAsAbsent } from "@typerung/analysis/types";
import ts from "typescript";
import { hasMarker, isExplained, isMarkedPartial } from "./markers.ts";

/** A branching that a member can slip through. */
export interface Gap {
  readonly kind: "missingMembers" | "unlistedMembers" | "forgottenMembers" | "missingGuard";
  readonly branching: Branching;
  readonly coverage: Coverage;
  /** What shows that forgotten members were not meant for the fallback. */
  readonly sign?: Sign;
  /** Whether the members are only hints, in a type that takes any value. */
  readonly isHinted?: boolean;
}

const FEWEST_CHAIN_TESTS = 3;

export function gapIn(
  program: ts.Program,
  branching: Branching,
  listFallbackMembers: boolean,
): Gap | undefined {
  const checker = program.getTypeChecker();
  if (!isCandidate(branching)) return undefined;
  const coverage = coverageOf(checker, branching) ?? namedCoverageOf(checker, branching);
  if (!coverage) return listFallbackMembers ? gapInHints(checker, branching) : undefined;
  const kind =
    coverage.missing.length > 0
      ? kindWhenPartial(checker, branching, coverage, listFallbackMembers)
      : kindWhenComplete(program, branching, coverage);
  if (!kind) return undefined;
  const gap =
    kind === "unlistedMembers" && !listFallbackMembers
      ? forgottenIn(program, branching, coverage)
      : { kind, branching, coverage };
  return gap && !isGuarded(checker, branching) ? gap : undefined;
}

/** A switch that picks few of the hints, or of all that `typeof` can say, makes no claim to cover them. */
function gapInHints(checker: ts.TypeChecker, branching: Branching): Gap | undefined {
  const coverage = branching.kind === "switch" ? hintCoverageOf(checker, branching) : undefined;
  if (!coverage?.missing.length || coverage.missing.length * 3 > coverage.members.length * 2)
    return undefined;
  return { kind: "unlistedMembers", branching, coverage, isHinted: true };
}

function forgottenIn(program: ts.Program, branching: Branching, all: Coverage): Gap | undefined {
  const oversight = oversightIn(program, branching, all);
  if (!oversight) return undefined;
  const { members: missing, sign } = oversight;
  // The other members still reach the fallback, where a guard would not compile.
  const narrows = all.narrows && missing.length === all.missing.length;
  return { kind: "forgottenMembers", branching, coverage: { ...all, missing, narrows }, sign };
}

function isCandidate(branching: Branching): boolean {
  if (isLiteral(branching.subject) || isMarkedPartial(branching)) return false;
  if (branching.kind === "switch") return true;
  // A chain that goes on to test something else is not a choice by one value.
  const rest = branching.fallback?.node;
  return labelsOf(branching).length >= FEWEST_CHAIN_TESTS && !(rest && ts.isIfStatement(rest));
}

function kindWhenPartial(
  checker: ts.TypeChecker,
  branching: Branching,
  coverage: Coverage,
  listFallbackMembers: boolean,
): Gap["kind"] | undefined {
  // A switch claims to cover its type. A chain may only pick out a few special cases.
  const picksFew = coverage.missing.length * 2 > coverage.members.length;
  if (branching.kind !== "switch" && picksFew) return undefined;
  const isStrictSwitch = branching.kind === "switch" && listFallbackMembers;
  if (!isStrictSwitch && skipsOnlyAbsence(branching, coverage)) return undefined;
  if (branching.kind === "ternary" || branching.fallback) return "unlistedMembers";
  if (isSplitWithNeighbours(checker, branching, coverage)) return undefined;
  if (!listFallbackMembers && isFilter(checker, branching, coverage)) return undefined;
  if (!listFallbackMembers && isSelection(checker, branching, coverage)) return undefined;
  if (!listFallbackMembers && isExplained(branching, coverage)) return undefined;
  return hasImpliedFallback(checker, branching) ? "unlistedMembers" : "missingMembers";
}

/** Tests of `event?.kind` already say that nothing is to happen without an event. */
function skipsOnlyAbsence({ subject }: Branching, { missing }: Coverage): boolean {
  return ts.isOptionalChain(subject) && missing.every(({ value }) => value === undefined);
}

function kindWhenComplete(
  program: ts.Program,
  branching: Branching,
  { narrows }: Coverage,
): Gap["kind"] | undefined {
  // No guard could be written, by the fix or by hand.
  if (!narrows) return undefined;
  // `never` would be untrue, and would stop compiling once `strictNullChecks` is turned on.
  const checker = program.getTypeChecker();
  if (hidesAbsence(checker) && isWrittenAsAbsent(checker, branching.subject)) return undefined;
  // The right guard depends on what the undecided cases come to do.
  if (hasMarker(branching) || isInsideArmOnSubject(branching.node, branching.subject)) {
    return undefined;
  }
  if (branching.kind !== "switch") return "missingGuard";
  const { fallback, node } = branching;
  if (fallback) {
    const { clauses } = node.caseBlock;
    const above = clauses[clauses.findIndex(ts.isDefaultClause) - 1];
    const servesMembers =
      fallback.labels.length > 0 ||
      (above && canComplete(above.statements, compilerStops(checker)));
    return servesMembers ? undefined : "missingGuard";
  }
  const end = destinationOf(node);
  const isProved =
    (end && ts.isFunctionLike(end) && returnPromiseOf(program, end) === "enforced") ||
    relianceOn(program, branching) === "enforced";
  return isProved ? undefined : "missingGuard";
}

function isGuarded(checker: ts.TypeChecker, branching: Branching): boolean {
  if (branching.kind === "ternary")
    return holdsGuard(checker, branching, [branching.fallback.body]);
  if (branching.fallback && holdsGuard(checker, branching, branching.fallback.body)) return true;
  if (!allArmsExit(checker, branching) && (!branching.fallback || branching.kind === "if")) {
    return false;
  }
  const next = destinationOf(lastStatementOf(branching));
  if (!next || ts.isFunctionLike(next)) return false;
  const code = [next, ...statementsNear(next, 1)].filter((each) => !ts.isIfStatement(each));
  return holdsGuard(checker, branching, code);
}
