import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import type { Tool } from "../../tools/project-tools.ts";

/** How a config treats a file. "opted-out" has type information turned off in so many words. */
export type Treatment = "ignored" | "untyped" | "opted-out" | "typed" | "unparsable";

export interface Probe {
  readonly hasPlugin: boolean;
  /** Whether the config is known to export an array, rather than a promise or the like. */
  readonly isArray: boolean;
  readonly treatments: Readonly<Record<string, Treatment>>;
  /** Core rules that misread types, and that would reach TypeScript for the first time. */
  readonly misfits: readonly string[];
}

interface Question {
  readonly configPath: string;
  readonly files: readonly string[];
  /** Files that typed linting may fail on. They are parsed to find out. */
  readonly suspects: readonly string[];
}

const MARK = "\ntyperung-probe:";

const MISFITS = ["no-dupe-class-members", "no-redeclare", "no-undef", "no-unused-vars"];

const SCRIPT = `
const { eslint, configPath, files, suspects } = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
const { ESLint } = require("node:module").createRequire(eslint)("eslint");
const reply = (answer) => process.stdout.write(${JSON.stringify(MARK)} + JSON.stringify(answer), () => process.exit());
(async () => {
  const options = { overrideConfigFile: configPath, ruleFilter: () => false };
  // Without a match ESLint calls a file ignored, as it would all TypeScript in a JavaScript config.
  const reader = new ESLint({ ...options, baseConfig: { files: ["**/*.{ts,tsx,mts,cts}"] } });
  const treatments = {};
  const misfits = new Set();
  let hasPlugin = false;
  for (const file of files) {
    const config = await reader.calculateConfigForFile(file);
    const { project, projectService, programs } = config?.languageOptions?.parserOptions ?? {};
    hasPlugin ||= Object.values(config?.plugins ?? {}).some((plugin) => plugin?.meta?.name === "eslint-plugin-typerung");
    if (/[.][cm]?tsx?$/.test(file) && config?.languageOptions?.parser?.name === "espree") {
      for (const rule of ${JSON.stringify(MISFITS)}) if (config.rules?.[rule]?.[0]) misfits.add(rule);
    }
    if (!config) treatments[file] = "ignored";
    else if (project || projectService || programs) treatments[file] = "typed";
    else treatments[file] = projectService === false ? "opted-out" : "untyped";
  }
  const linter = new ESLint({ ...options, warnIgnored: false });
  for (const file of hasPlugin ? [] : suspects.filter((each) => treatments[each] === "typed")) {
    const [result] = await linter.lintFiles([file]);
    // A syntax error has a line, and a file that is in no project has none.
    if (result?.messages.some(({ fatal, line }) => fatal && !line)) treatments[file] = "unparsable";
  }
  const exported = await import(require("node:url").pathToFileURL(configPath)).catch(() => ({}));
  reply({ hasPlugin, isArray: Array.isArray(exported.default), treatments, misfits: [...misfits] });
})().catch((error) => reply(String(error?.message ?? error)));
`;

/**
 * Asks the project's ESLint what a config does, since shared configs hide that from a reader.
 * It runs in a process of its own: a config can print or exit, and the typed parser keeps its
 * first options for good. A string says why the config does not load.
 */
export function probeConfig(eslint: Tool, question: Question): Probe | string {
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", SCRIPT], {
    cwd: dirname(question.configPath),
    input: JSON.stringify({ ...question, eslint: eslint.manifest }),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const [, reply] = stdout.split(MARK);
  const answer = reply ? (JSON.parse(reply) as Probe | string) : stderr.trim() || "it exits";
  return typeof answer === "string" ? answer.split("\n", 1).join("") : answer;
}
