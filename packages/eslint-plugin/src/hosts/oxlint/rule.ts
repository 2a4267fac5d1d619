import { relative, sep } from "node:path";
import { recordLint } from "../../freshness/lint-history.ts";
import type { Parsed } from "../../freshness/refresh.ts";
import type { Rule } from "../../rule/create-rule.ts";
import { type Enabled, type Host, type HostedRule, hostedRule } from "../hosted-rule.ts";
import { LintPass } from "../lint-pass.ts";
import { locateIn } from "../locate.ts";
import { reportFault, reportFindings } from "../report-findings.ts";
import { readSetUp, type SetUp } from "../set-up.ts";
import { View } from "../view.ts";
import { oxlintDirectivesIn } from "./directives.ts";
import { fixInPasses, type Reports } from "./fix-passes.ts";
import { awaitWrite, expectWrite } from "./pending-write.ts";
import type { Project } from "./project.ts";
import { BrokenConfig, projectsFor } from "./projects.ts";

// Plugins run in oxlint's own process, and have no other way to learn what it is doing.
const IS_SERVER = process.argv.includes("--lsp");
const IS_FIXING = process.argv.some((argument) => /^--fix(?:-dangerously)?$/.test(argument));

let hasToldOfNoConfig = false;

const oxlint: Host = {
  messages: { brokenConfig: "Typerung's rules need a tsconfig that loads. {{cause}}" },
  lint(one, all) {
    // A fix pass takes all rules, so the first does the work of each.
    if (one !== all[0]) return;
    try {
      lintFile(one, all);
    } catch (error) {
      if (!(error instanceof BrokenConfig)) throw error;
      reportFault(one.context, { messageId: "brokenConfig", data: { cause: error.message } });
    }
  },
};

/** A rule for oxlint, which gives plugins no types. It runs on a program of our own. */
export function oxlintRule(rule: Rule): HostedRule {
  return hostedRule(oxlint, rule);
}

function lintFile({ context }: Enabled, all: readonly Enabled[]): void {
  const path = context.filename.replaceAll(sep, "/");
  // Of a Vue or Svelte file oxlint gives one script at a time, and no word of where it stands.
  if (!/\.[cm]?tsx?$/i.test(path) || path.includes("/node_modules/")) return;
  const { text } = context.sourceCode;
  awaitWrite();
  if (IS_SERVER) recordLint(path, text);
  const opened = open(path, text);
  const setUp = opened && readSetUp(context, all, opened);
  if (!setUp) return;

  const first = reportsOn(opened, setUp);
  const lintAgain = (next: string): Reports => {
    const parsed = opened.project.open(path, next);
    return parsed ? reportsOn(parsed, setUp) : [];
  };
  const fixed = IS_FIXING
    ? fixInPasses(text, first, lintAgain, (offset) => context.sourceCode.getLocFromIndex(offset))
    : undefined;
  if (fixed) expectWrite(path, text, fixed.text);
  for (const report of fixed?.reports ?? first) reportFindings(report.context, [report]);
}

/** A file that its tsconfig leaves out is skipped, as the compiler and `typerung check` skip it. */
function open(path: string, text: string): (Parsed & { project: Project }) | undefined {
  let hasConfig = false;
  for (const project of projectsFor(path, IS_SERVER)) {
    const parsed = project.open(path, text);
    if (parsed) return { ...parsed, project };
    hasConfig = true;
  }
  if (!hasConfig && !hasToldOfNoConfig) {
    hasToldOfNoConfig = true;
    process.stderr.write(
      `Typerung's rules need types, so they skip ${relative(".", path)} and any other file with no tsconfig.json above it.\n`,
    );
  }
  return undefined;
}

function reportsOn(parsed: Parsed, setUp: SetUp): Reports {
  const pass = new LintPass(new View(parsed), setUp, {
    locate: locateIn(parsed.file),
    directives: () => oxlintDirectivesIn(parsed.file),
  });
  return setUp.rules.flatMap((one) =>
    pass.run(one).map((report) => ({ ...report, context: one.context })),
  );
}
