import { eslintRule } from "@typerung/plugin/hosts/eslint/rule";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import * as typescriptParser from "@typescript-eslint/parser";
import { TSESLint } from "@typescript-eslint/utils";
import { type Files, type Project, PROJECT_ROOT, programOf } from "./memory-project.ts";

type Plugin = TSESLint.FlatConfig.Plugin;

/** An ESLint config, whose plugins may list our rules as `createRule` makes them. */
export interface Config extends Omit<TSESLint.FlatConfig.Config, "plugins"> {
  readonly plugins?: Readonly<Record<string, Plugin | { rules: Record<string, Rule> }>>;
}

/** A project in memory, and the ESLint config to lint it with. */
export interface Setup extends Project {
  readonly config: Config;
}

/** The typed parser, with the text that it is given laid over the project. */
export function parserFor(project: Project): TSESLint.FlatConfig.Parser {
  return {
    meta: { name: "typerung-memory-parser" },
    parseForESLint(text: string, options: TSESLint.ParserOptions): { ast: unknown } {
      const path = (options.filePath ?? "").replaceAll("\\", "/").slice(PROJECT_ROOT.length);
      const program = programOf({ ...project, files: { ...project.files, [path]: text } });
      return typescriptParser.parseForESLint(text, { ...options, programs: [program] });
    },
  };
}

const linter = new TSESLint.Linter({ cwd: PROJECT_ROOT });

function configOf(setup: Setup): TSESLint.FlatConfig.ConfigArray {
  return [
    {
      files: ["**/*.{ts,tsx,mts,cts,js}"],
      languageOptions: { parser: parserFor(setup) },
      linterOptions: { reportUnusedDisableDirectives: "off" },
    },
    { ...setup.config, plugins: mapValues(setup.config.plugins ?? {}, forEslint) },
  ];
}

function forEslint({ rules = {} }: NonNullable<Config["plugins"]>[string]): Plugin {
  return {
    rules: mapValues<Rule | TSESLint.LooseRuleDefinition, TSESLint.LooseRuleDefinition>(
      rules,
      (rule) => (typeof rule === "function" || "create" in rule ? rule : eslintRule(rule)),
    ),
  };
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** What ESLint reports for one file. */
export function lint(setup: Setup, path: string): TSESLint.Linter.LintMessage[] {
  return linter.verify(setup.files[path] ?? "", configOf(setup), PROJECT_ROOT + path);
}

/** The project after one `eslint --fix` run over `paths`, where each file sees the fixes before it. */
export function fix(setup: Setup, paths: readonly string[]): Files {
  return paths.reduce((files, path) => {
    const { output } = linter.verifyAndFix(files[path] ?? "", configOf({ ...setup, files }), {
      filename: PROJECT_ROOT + path,
    });
    return { ...files, [path]: output };
  }, setup.files);
}

/** The project with one fix or suggestion applied. */
export function withFix(files: Files, path: string, { range, text }: TSESLint.RuleFix): Files {
  const source = files[path] ?? "";
  const bom = source.startsWith("\uFEFF") ? 1 : 0;
  return {
    ...files,
    [path]: source.slice(0, range[0] + bom) + text + source.slice(range[1] + bom),
  };
}
