import { shown } from "../../output/wording.ts";
import { regionOf } from "../../project/problems.ts";
import type { Report } from "../report.ts";

export function jsonOf(report: Report): string {
  const { project, typescript, files, rungs, flags, worstFiles, notes, next } = report;
  const levels = rungs.map(({ level, name, findings, fixable, notMeasured, groups }) => ({
    level,
    name,
    measured: !notMeasured,
    reason: notMeasured,
    findings: notMeasured ? null : findings,
    fixable: notMeasured ? null : fixable,
    checks: groups.map(({ name, findings, fixable }) => ({ name, findings, fixable })),
  }));
  const findings = rungs.flatMap(({ level, groups }) =>
    groups.flatMap(({ name, problems }) =>
      problems.map((problem) => ({
        level,
        check: name,
        rule: problem.rule,
        file: shown(problem.file.fileName),
        ...regionOf(problem),
        message: problem.message,
        fixable: problem.isFixable,
      })),
    ),
  );
  const data = {
    project,
    typescript,
    totals: { files, findings: report.findings, fixable: report.fixable },
    levels,
    flags: flags.map(({ flag, isOn, isAfterStrict, errors, fixable }) => ({
      flag,
      on: isOn,
      errors,
      fixable,
      afterStrict: isAfterStrict,
    })),
    worstFiles,
    notes,
    next,
    findings,
  };
  return JSON.stringify(data, undefined, 2);
}
