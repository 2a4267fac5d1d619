import ts from "typescript";
import { cachedPer, cachedWithin, groupBy, MOST_SIBLINGS } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import { keyOf, nodesOfKind } from "../../syntax/index.ts";
import type { Member } from "../../types/index.ts";
import type { SwitchBranching } from "./branching.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import { labelsOf, readSwitch } from "./read-branchings.ts";

/** Two short switches are alike by chance, and so are two or three long ones. */
const FEWEST_LABELS = 4;
const FEWEST_WITNESSES = 3;
/** Labels that only one of two siblings has. */
const MOST_UNSHARED = 2;
/** The share of siblings that make a habit. */
const NEARLY_ALL = 0.8;

interface Outline {
  readonly branching: SwitchBranching;
  readonly labels: ReadonlySet<string>;
}

/**
 * The members that a switch leaves to its `default`, and that its near copies name: the same switch
 * in each locale, driver or version.
 */
export function namedBySiblings(
  program: ts.Program,
  branching: SwitchBranching,
  { members, missing }: Coverage,
): Member[] {
  const own = outlineOf(branching);
  if (!own || missing.length * 2 >= members.length) return [];
  const values = new Set(members.map(({ value }) => value));
  const siblings = (outlinesBySubject(program).get(subjectName(own)) ?? [])
    .filter((other) => other.branching.node !== branching.node && isNearCopy(own, other))
    .slice(0, MOST_SIBLINGS);
  if (siblings.length < FEWEST_WITNESSES) return [];
  const peers = siblings.flatMap(({ branching: other }) => {
    const coverage = coverageIn(program, other);
    const isSameSet =
      coverage?.members.length === values.size &&
      coverage.members.every(({ value }) => values.has(value));
    if (!isSameSet) return [];
    const left = new Set(coverage.missing.map(({ value }) => value));
    // One that names every member says nothing about what another `default` is for.
    return [{ left, isWitness: left.size > 0 || defaultOf(other) === defaultOf(branching) }];
  });
  return missing.filter(({ value }) => {
    const naming = peers.filter(({ left }) => !left.has(value));
    return (
      naming.length >= peers.length * NEARLY_ALL &&
      naming.filter(({ isWitness }) => isWitness).length >= FEWEST_WITNESSES
    );
  });
}

const coverageIn = cachedWithin((program: ts.Program, branching: SwitchBranching) =>
  coverageOf(program.getTypeChecker(), branching),
);

const outlinesBySubject = cachedPer((program: ts.Program) =>
  groupBy(projectFiles(program).flatMap(outlinesIn), subjectName),
);

const outlinesIn = cachedPer((file: ts.SourceFile): Outline[] =>
  file.text.includes("switch")
    ? nodesOfKind<ts.SwitchStatement>(file, ts.SyntaxKind.SwitchStatement).flatMap(
        (node) => outlineOf(readSwitch(node)) ?? [],
      )
    : [],
);

function outlineOf(branching: SwitchBranching): Outline | undefined {
  if (!branching.fallback) return undefined;
  const labels = new Set(labelsOf(branching).map(shortName));
  return labels.size >= FEWEST_LABELS ? { branching, labels } : undefined;
}

function subjectName({ branching }: Outline): string {
  return shortName(branching.subject);
}

function shortName(node: ts.Expression): string {
  return keyOf(node) ?? (ts.isStringLiteralLike(node) ? node.text : node.getText());
}

function isNearCopy(a: Outline, b: Outline): boolean {
  if (Math.abs(a.labels.size - b.labels.size) > MOST_UNSHARED) return false;
  const shared = [...a.labels].filter((label) => b.labels.has(label)).length;
  return a.labels.size + b.labels.size - 2 * shared <= MOST_UNSHARED;
}

function defaultOf({ fallback }: SwitchBranching): string {
  return (fallback?.body ?? [])
    .map((statement) => statement.getText().replace(/\s+/g, ""))
    .join("");
}
