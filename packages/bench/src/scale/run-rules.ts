import { PROJECT_ROOT, programOf, sourceFileOf } from "@typerung/contract/memory-project";
import type { Finding } from "@typerung/plugin/rule/finding";
import { planFixes } from "@typerung/plugin/rule/plan-fixes";
import { allRules } from "@typerung/plugin/rules/index";
import type ts from "typescript";

export function compile(text: string): ts.Program {
  return programOf({
    files: { "case.ts": text },
    compilerOptions: { noUncheckedIndexedAccess: true },
  });
}

/** For each rule, a job that finds its findings in the program's file and plans their fixes. */
export function ruleJobs(
  program: ts.Program,
): [rule: string, job: () => readonly Finding<string>[]][] {
  const file = sourceFileOf(program, "case.ts");
  const subject = {
    file,
    program,
    checker: program.getTypeChecker(),
    settings: {},
    cwd: PROJECT_ROOT,
  };
  return allRules.map((rule) => [
    rule.name,
    () => {
      const findings = rule.find(subject, rule.meta.defaultOptions ?? []);
      planFixes(file.text, findings);
      return findings;
    },
  ]);
}
