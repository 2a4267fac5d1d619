import { relative } from "node:path";
import typerung from "@typerung/plugin/index";
import { ESLint, type Linter } from "eslint";
import type { LintOutcome, LintRequest } from "./step.ts";
import { tsconfigOf } from "./tsconfig-of.ts";

const { folder, rules, strict, fix } = JSON.parse(process.argv[2] ?? "") as LintRequest;

const chosen = (strict ? typerung.configs.strict : typerung.upToLevel(11)).map(
  (entry): Linter.Config => ({
    ...entry,
    rules: Object.fromEntries(
      Object.entries(entry.rules ?? {}).filter(([id]) => rules.includes(ruleName(id))),
    ),
  }),
);
const eslint = new ESLint({
  cwd: folder,
  fix,
  overrideConfigFile: true,
  // The packages' own comments name rules that are not installed here.
  allowInlineConfig: false,
  overrideConfig: chosen,
});

const results: ESLint.LintResult[] = [];
const crashes: LintOutcome["crashes"] = [];
// One file at a time, so that a crash costs that file alone.
for (const path of tsconfigOf(folder).fileNames) {
  try {
    results.push(...(await eslint.lintFiles(path)));
  } catch (thrown) {
    const error = thrown as Error & { ruleId?: string };
    crashes.push({ file: path, rule: ruleName(error.ruleId), stack: error.stack ?? "" });
  }
}
await ESLint.outputFixes(results);

const reports = results.flatMap(({ filePath, messages }) =>
  messages.flatMap(({ line, ruleId, messageId = "", message, fix: edit, fatal }) => {
    const place = { file: relative(folder, filePath), rule: ruleName(ruleId) };
    if (fatal) crashes.push({ ...place, stack: message });
    return fatal ? [] : [{ ...place, line, messageId, message, fixable: edit !== undefined }];
  }),
);
const { user, system } = process.cpuUsage();
const outcome: LintOutcome = { reports, crashes, cpuSeconds: (user + system) / 1e6 };
process.stdout.write(JSON.stringify(outcome));

function ruleName(id: string | null | undefined): string {
  return id?.replace("typerung/", "") ?? "(parser)";
}
