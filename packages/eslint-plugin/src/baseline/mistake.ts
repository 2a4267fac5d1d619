import type { Mistake } from "@typerung/analysis/subjects/debt";
import type ts from "typescript";
import { type Finding, startOf } from "../rule/finding.ts";

/** A finding as a baseline takes it. The rule has one name there, whatever a config calls the plugin. */
export function mistakeOf(name: string, file: ts.SourceFile, finding: Finding<string>): Mistake {
  const start = startOf(finding);
  const { at, members = [] } = finding;
  return { rule: `typerung/${name}`, file, start, length: at.end - start, members };
}
