import { programOf, type Project, sourceFileOf } from "@typerung/contract/memory-project";
import { applyEdits } from "@typerung/plugin/edits/edit";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { someEdit } from "./editing.ts";
import type { Dice } from "./programs/dice.ts";
import { findingsOf, staleFindings } from "./stale-findings.ts";

const EDITS = 8;

/** Edits a project as in an editor, and lists the first findings that a fresh start would not give. */
export function editSession(dice: Dice, rules: readonly Rule[], project: Project): string[] {
  const paths = Object.keys(project.files);
  let { files } = project;
  for (let edit = 0; edit <= EDITS; edit += 1) {
    const program = programOf({ ...project, files });
    const path = dice.pick(paths);
    const file = sourceFileOf(program, path);
    // An editor lints only the open file, so what is known of the others falls behind.
    if (edit > 0 && edit < EDITS && dice.oneIn(2)) findingsOf(program, rules, [file]);
    else {
      const all = paths.map((each) => sourceFileOf(program, each));
      const stale = staleFindings(program, rules, all);
      if (stale.length > 0)
        return [...stale, ...paths.map((each) => `--- ${each}\n${files[each]}`)];
    }
    files = { ...files, [path]: applyEdits(file.text, someEdit(dice, file)) };
  }
  return [];
}
