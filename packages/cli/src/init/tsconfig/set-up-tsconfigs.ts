import { dirname } from "node:path";
import { FLAGS } from "@typerung/plugin/baseline/level-zero";
import { isWithin } from "../../paths.ts";
import { count, shown } from "../../output/wording.ts";
import { presetPrefixAt } from "../../tools/installed.ts";
import { isStartingOut, kindOf } from "../kind.ts";
import { packageOf, toolFolderOf } from "../layout.ts";
import type { Setup } from "../setup.ts";
import { addPreset, changesFrom, setOption } from "./add-preset.ts";
import { Families } from "./families.ts";
import { findTsconfigs, type Tsconfigs } from "./find-tsconfigs.ts";
import { flagLines, overrideLines } from "./flag-report.ts";
import type { Family } from "./flag-trial.ts";
import { createTsconfigs } from "./new-tsconfig.ts";
import { presetAccessAt } from "./preset-access.ts";
import { isOn, readTsconfig, type Tsconfig } from "../read-tsconfig.ts";
import type { Verdict } from "./try-flags.ts";

/** Gives each project a preset, with the flags off that its code is not ready for. */
export function setUpTsconfigs(setup: Setup): Tsconfigs {
  const { plan } = setup;
  createTsconfigs(setup);
  const configs = findTsconfigs(setup);
  const families = new Families(setup, configs);
  const reached = new Set<Family>();
  for (const family of families.all.filter(({ head }) => configs.projects.includes(head))) {
    const path = adopt(setup, families, family);
    for (const heir of path ? [family, ...families.heirsOf(path)] : []) reached.add(heir);
  }
  for (const family of families.all.filter((each) => reached.has(each))) {
    const { head } = family;
    const verdict = families.verdictOn(family);
    if (typeof verdict === "string") {
      plan.note(head.path, `Not compiled: ${verdict.replace(/\.$/, "")}.`);
      continue;
    }
    applyVerdict(setup, head, verdict);
    plan.note(head.path, ...flagLines(setup, head, verdict, families.all.length === 1));
    if (plan.disk.read(head.path)) {
      plan.note(head.path, ...overrideLines(head, readTsconfig(plan, head.path)));
    } else if (verdict.oldErrors > 0) {
      plan.note(head.path, `tsc reports ${count(verdict.oldErrors, "error")} that no flag causes.`);
    }
  }
  return configs;
}

/** Adds a preset to a project or its base. Returns the file whose heirs are affected, if any. */
function adopt(setup: Setup, families: Families, family: Family): string | undefined {
  const { plan } = setup;
  const { head } = family;
  if (!plan.disk.read(head.path)) return head.path;
  if (!setup.checker) {
    plan.note(
      head.path,
      "Unchanged: the presets need TypeScript 5.5. `typerung check` applies their flags.",
    );
    return undefined;
  }
  const { preset } = readTsconfig(plan, head.path);
  if (preset) {
    plan.note(head.path, `${head.preset ? "Already has" : "Inherits"} ${preset.name}.`);
    return head.path;
  }
  const base = sharedBaseOf(setup, families, head);
  if (base) {
    const name = `${presetAccessAt(setup, base).prefix}checks`;
    addPreset(plan, base, name);
    plan.note(base, `Extends ${name}, for the projects that share this file.`);
    plan.note(head.path, `Inherits ${name}.`);
    return base;
  }
  const { prefix, obstacle } = presetAccessAt(setup, head.path);
  const blocker = families.blockerOf(head.path);
  const reason = blocker && families.verdictOn(blocker);
  if (blocker && typeof reason === "string") {
    const where = blocker === family ? "" : `${shown(blocker.head.path)} extends it, and `;
    const line = `"extends": "${prefix ?? "typerung/tsconfig/"}checks"`;
    plan.leave(head.path, where + reason, `Run init again once that is mended, or add ${line}.`);
    return undefined;
  }
  if (prefix) extendPreset(setup, families, head, prefix);
  else plan.note(head.path, `The flags are set one by one, as ${obstacle}.`);
  return head.path;
}

/** The topmost of the user's own files that this project and others extend, if it is safe to edit. */
function sharedBaseOf(setup: Setup, families: Families, head: Tsconfig): string | undefined {
  const { plan, layout } = setup;
  if (layout.configPath) return undefined;
  return head.chain.slice(0, -1).find(
    (path) =>
      // A base in another package would make that package depend on the presets.
      isWithin(packageOf(layout, path), head.path) &&
      !toolFolderOf(layout, path) &&
      !plan.obstacleTo(path) &&
      families.heirsOf(path).length > 1 &&
      presetPrefixAt(dirname(path)) &&
      presetAccessAt(setup, path).prefix &&
      !families.blockerOf(path),
  );
}

/** Takes the kind's preset where that adds nothing but checks, and `checks` otherwise. */
function extendPreset(
  { plan, layout }: Setup,
  families: Families,
  head: Tsconfig,
  prefix: string,
): void {
  const { path } = head;
  const kind = kindOf(plan.disk, layout, packageOf(layout, path));
  const heirs = families.heirsOf(path).flatMap(({ members }) => members);
  const wanted = kind === "migrate" && !isStartingOut(plan.disk, layout, head) ? "checks" : kind;
  const changes = changesFrom(plan, path, prefix + wanted, heirs);
  const preset = prefix + (changes.length === 0 ? wanted : "checks");
  addPreset(plan, path, preset);
  const why = changes.length > 0 ? ` The ${kind} preset would change ${changes.join(", ")}.` : "";
  plan.note(path, `Extends ${preset}.${why}`);
}

/** Writes just the flags whose inherited value is not the right one. */
function applyVerdict({ plan, checker }: Setup, before: Tsconfig, verdict: Verdict): void {
  const isStrictByDefault = checker?.isStrictByDefault ?? false;
  const after = readTsconfig(plan, before.path);
  for (const flag of FLAGS) {
    const wanted =
      verdict.gained.includes(flag) ||
      (!verdict.held.has(flag) && isOn(before, flag, isStrictByDefault));
    if (isOn(after, flag, isStrictByDefault) !== wanted) setOption(plan, before.path, flag, wanted);
  }
  if (verdict.altersScripts && !after.options.has("alwaysStrict")) {
    setOption(plan, before.path, "alwaysStrict", false);
    plan.note(before.path, `alwaysStrict stays off: it would add "use strict" to emitted scripts.`);
  }
}
