import {
  type Obstacle,
  throwsAtOnce,
  verdictsOn,
} from "@typerung/analysis/subjects/missing-elements";
import { sentCodeAround } from "@typerung/analysis/subjects/sent-code";
import { usesInFile } from "@typerung/analysis/uses";
import ts from "typescript";
import type { Migration } from "../../migration/migration.ts";
import { comparePlaces, placeAt } from "../../output/places.ts";
import { count } from "../../output/wording.ts";
import type { Snapshot } from "../../project/snapshot.ts";
import { withFlag, withoutFlag } from "../flag-errors.ts";
import type { Advice } from "../flag.ts";
import { excerptOf } from "./assert-elements.ts";
import { helperNamesIn } from "./helper-access.ts";

const FLAG = "noUncheckedIndexedAccess";

const REASONS: Readonly<Record<Obstacle, string>> = {
  stored: "may be missing, but its type also lets it be stored as `undefined` or `null`.",
  tolerated: "may be missing, and the code seems to allow for that. Say so in its types.",
  optionalChain: "may be missing, in an optional chain that a check would cut short.",
  narrowed: "may be missing, and a call would undo its narrowing. Check it once, in a variable.",
  form: "may be missing, where no call fits around it. Check it in a variable first.",
};

/** Why `--assert` left an error. */
export function adviceOn(migration: Migration): Advice {
  return (checked, node, project) => {
    const plain = migration.snapshot.program(withoutFlag(project, FLAG));
    const [verdict] = verdictsOn({ checked, plain }, [node], { looksWithin: true });
    if (!verdict) return undefined;
    const subject = `\`${excerptOf(verdict.at)}\``;
    if (verdict.kind === "left") return `${subject} ${REASONS[verdict.obstacle]}`;
    return (
      sentCodeAround(checked, verdict.at) &&
      `${subject} may be missing, in a function that may be sent elsewhere as text and so can call no helper.`
    );
  };
}

/** Lists the helper's calls that are new since `before` and throw where the code did not. */
export function reviewOf({ codebase, snapshot }: Migration, before: Snapshot): string[] {
  const unseen = new Set(snapshot.pathsChangedSince(before));
  const calls = codebase.projects.flatMap((project) => {
    const build = withFlag(project, FLAG);
    const paths = [...unseen].filter((path) => snapshot.checkedPaths(build).has(path));
    return paths.flatMap((path) => {
      unseen.delete(path);
      const program = snapshot.program(build);
      const file = program.getSourceFile(path);
      return file ? newCallsIn(program.getTypeChecker(), file, before.textOf(path) ?? "") : [];
    });
  });
  if (calls.length === 0) return [];
  const listed = calls
    .filter(({ isSame }) => !isSame)
    .sort((a, b) => comparePlaces(a.place, b.place))
    .map(({ place, text }) => `  ${place} ${text}`);
  const heading = "Review these. A missing element now throws here, where the code used to go on:";
  return [
    ...(listed.length > 0 ? [heading, ...listed] : []),
    `${count(calls.length, "element")} asserted, ${calls.length - listed.length} where the code would have thrown anyway`,
  ];
}

interface HelperCall {
  readonly place: string;
  readonly text: string;
  /** Whether the code would have thrown there without it. */
  readonly isSame: boolean;
}

function newCallsIn(checker: ts.TypeChecker, file: ts.SourceFile, oldText: string): HelperCall[] {
  const isOld = (call: ts.Node): boolean =>
    oldText.split(call.getText()).length >= file.text.split(call.getText()).length;
  return helperNamesIn(checker, file)
    .flatMap((name) => usesInFile(checker, name))
    .flatMap((use) => {
      const { parent: call } = use;
      if (!ts.isCallExpression(call) || call.expression !== use || isOld(call)) return [];
      const place = placeAt(file, call.getStart());
      return { place, text: excerptOf(call), isSame: throwsAtOnce(checker, call) };
    });
}
