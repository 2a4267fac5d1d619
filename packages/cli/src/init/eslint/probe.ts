import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import type { Tool } from "../../tools/project-tools.ts";
import { EXTENSIONS, TYPESCRIPT_FILE } from "../layout.ts";

/**
 * How a config treats a file. A "parsed" one has typescript-eslint's parser but no types, and an
 * "untyped" one another parser or none. "opted-out" has types turned off in so many words.
 */
export type Treatment = "ignored" | "untyped" | "parsed" | "opted-out" | "typed" | "unparsable";

export interface Probe {
  readonly hasPlugin: boolean;
  /** Whether the config is known to export an array, rather than a promise or the like. */
  readonly isArray: boolean;
  readonly treatments: Readonly<Record<string, Treatment>>;
  /** The extensions with which a new file would get a treatment, beside a file that has it. */
  readonly extensions: Readonly<Partial<Record<Treatment, readonly string[]>>>;
  /** The version of the typescript-eslint parser that the config brings. */
  readonly parserVersion?: string;
  /** The TypeScript files that ESLint has had no parser for. */
  readonly newcomers: readonly string[];
  /** The config's rules that misread types, or that report those files. */
  readonly misfits: readonly string[];
}

interface Question {
  readonly configPath: string;
  readonly pluginModule: string;
  readonly files: readonly string[];
  /** Files that typed linting may fail on. They are parsed to find out. */
  readonly suspects: readonly string[];
  /** Files that may get the plugin. Those that are new to ESLint are linted, to find misfits. */
  readonly candidates: readonly string[];
}

const MARK = "\ntyperung-probe:";

const MISFITS = ["no-dupe-class-members", "no-redeclare", "no-undef", "no-unused-vars"];

const SCRIPT = `
const { eslint, configPath, pluginModule, files, suspects, candidates } = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
const { createRequire } = require("node:module");
const { ESLint } = createRequire(eslint)("eslint");
const reply = (answer) => process.stdout.write(${JSON.stringify(MARK)} + JSON.stringify(answer), () => process.exit());
const EXTENSIONS = ${JSON.stringify(EXTENSIONS)};
const TYPESCRIPT = ${String(TYPESCRIPT_FILE)};
const all = { files: EXTENSIONS.map((each) => "**/*." + each) };
const parserOf = (config) => config?.languageOptions?.parser?.meta ?? config?.languageOptions?.parser;
const hasTypedParser = (config) => parserOf(config)?.name === "typescript-eslint/parser";
function treatmentBy(config) {
  const { project, projectService, programs } = config?.languageOptions?.parserOptions ?? {};
  if (!config) return "ignored";
  if (project || projectService || programs) return "typed";
  if (projectService === false) return "opted-out";
  return hasTypedParser(config) ? "parsed" : "untyped";
}
(async () => {
  const options = { overrideConfigFile: configPath, warnIgnored: false };
  // Without a match ESLint calls a file ignored, as it would all TypeScript in a JavaScript config.
  const reader = new ESLint({ ...options, baseConfig: all });
  const [treatments, extensions, newcomers, misfits] = [{}, {}, new Set(), new Set()];
  let hasPlugin = false;
  let parserVersion;
  for (const file of files) {
    const config = await reader.calculateConfigForFile(file);
    const treatment = (treatments[file] = treatmentBy(config));
    hasPlugin ||= Object.values(config?.plugins ?? {}).some((plugin) => plugin?.meta?.name === "eslint-plugin-typerung");
    if (!TYPESCRIPT.test(file)) continue;
    if (hasTypedParser(config)) parserVersion = parserOf(config).version;
    if (parserOf(config)?.name === "espree") {
      newcomers.add(file);
      for (const rule of ${JSON.stringify(MISFITS)}) if (config.rules?.[rule]?.[0]) misfits.add(rule);
    }
    if (extensions[treatment]) continue;
    const siblings = await Promise.all(EXTENSIONS.map((each) => reader.calculateConfigForFile(file.replace(TYPESCRIPT, "." + each))));
    extensions[treatment] = EXTENSIONS.filter((_, index) => treatmentBy(siblings[index]) === treatment);
  }
  const linter = new ESLint({ ...options, ruleFilter: () => false });
  for (const file of hasPlugin ? [] : suspects.filter((each) => treatments[each] === "typed")) {
    const [result] = await linter.lintFiles([file]);
    // A syntax error has a line, and a file that is in no project has none.
    if (result?.messages.some(({ fatal, line }) => fatal && !line)) treatments[file] = "unparsable";
  }
  const gained = hasPlugin ? [] : candidates.filter((file) => newcomers.has(file) && treatments[file] === "untyped");
  if (gained.length > 0) {
    const { parser } = (await import(pluginModule)).default.configs.recommended[0].languageOptions;
    const trial = new ESLint({ ...options, overrideConfig: { ...all, languageOptions: { parser } } });
    for (const { filePath, messages } of await trial.lintFiles(gained)) {
      const { rules } = await reader.calculateConfigForFile(filePath);
      for (const { ruleId } of messages) if (rules?.[ruleId]?.[0]) misfits.add(ruleId);
    }
  }
  const exported = await import(require("node:url").pathToFileURL(configPath)).catch(() => ({}));
  const isArray = Array.isArray(exported.default);
  reply({ hasPlugin, isArray, treatments, extensions, parserVersion, newcomers: [...newcomers], misfits: [...misfits].sort() });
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
