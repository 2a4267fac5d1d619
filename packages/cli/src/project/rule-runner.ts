import { isJavaScript } from "@typerung/analysis/project";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { disabledPlaces } from "@typerung/plugin/rule/disabled-places";
import { type Finding, startOf } from "@typerung/plugin/rule/finding";
import type { Subject } from "@typerung/plugin/rule/subject";
import { allRules } from "@typerung/plugin/rules/index";
import * as ESLintUtils from "@typescript-eslint/utils/eslint-utils";
import type ts from "typescript";
import { inlineConfigOf, positionAt } from "./inline-config.ts";
import { type LintConfig, optionsOf } from "./lint-config.ts";
import { namingOverflow } from "./overflow.ts";

/** A rule as it is set up for one file. */
export interface ActiveRule {
  readonly subject: Subject;
  /** The user's options, over the rule's defaults. */
  readonly options: readonly unknown[];
  /** Whether an `eslint-disable` comment covers an offset. */
  readonly isDisabledAt: (offset: number) => boolean;
}

/**
 * Runs rules on one program as ESLint would, under the same config and comments, but without the
 * cost of converting each file to ESLint's syntax tree.
 */
export class RuleRunner {
  readonly #program: ts.Program;
  readonly #config: LintConfig;
  readonly #only: readonly string[];
  readonly #found = new Map<string, readonly Finding<string>[]>();

  /** With `only`, just those rules run, even if the config does not mention them. */
  constructor(program: ts.Program, config: LintConfig, only: readonly string[]) {
    this.#program = program;
    this.#config = config;
    this.#only = only;
  }

  /** The same rules and config, on another program. */
  on(program: ts.Program): RuleRunner {
    return new RuleRunner(program, this.#config, this.#only);
  }

  /** The rule's set-up for a file, or `undefined` where it is off. */
  active(file: ts.SourceFile, rule: Rule): ActiveRule | undefined {
    const config = this.#config.get(file.fileName);
    const isAskedFor = this.#only.includes(rule.name);
    if (!config || isJavaScript(file) || (this.#only.length > 0 && !isAskedFor)) return undefined;

    const id = `${config.namespace}/${rule.name}`;
    const inline = config.allowsInlineConfig ? inlineConfigOf(file) : undefined;
    const inConfig = config.rules.get(rule.name) ?? (isAskedFor ? [] : "off");
    const inFile = inline?.rules[id] === undefined ? inConfig : optionsOf(inline.rules[id]);
    if (inFile === "off") return undefined;
    // A comment that gives only a severity keeps the config's options.
    const given = inFile.length === 0 && inConfig !== "off" ? inConfig : inFile;

    const program = this.#program;
    const { settings, cwd } = config;
    const isDisabled = disabledPlaces(inline?.directives ?? [], id);
    return {
      subject: { file, program, checker: program.getTypeChecker(), settings, cwd },
      options: ESLintUtils.applyDefault(rule.meta.defaultOptions ?? [], given),
      isDisabledAt: (offset) => isDisabled(positionAt(file, offset)),
    };
  }

  /** What ESLint would report for a rule in a file. */
  findings(file: ts.SourceFile, rule: Rule): readonly Finding<string>[] {
    const key = `${rule.name}\n${file.fileName}`;
    const findings =
      this.#found.get(key) ?? namingOverflow(file.fileName, () => this.#find(file, rule));
    this.#found.set(key, findings);
    return findings;
  }

  #find(file: ts.SourceFile, rule: Rule): readonly Finding<string>[] {
    const active = this.active(file, rule);
    if (!active) return [];
    return rule
      .find(
        rule.runsLast ? { ...active.subject, reported: this.#reported(file) } : active.subject,
        active.options,
      )
      .filter((finding) => !active.isDisabledAt(startOf(finding)));
  }

  /** Without their edits, since no rule has to wait for a fix where the compiler checks each round. */
  #reported(file: ts.SourceFile): Map<string, Finding<string>[]> {
    const withoutEdits = (rule: Rule): Finding<string>[] =>
      this.findings(file, rule).map((finding) => ({ ...finding, edits: undefined }));
    return new Map(
      allRules.filter((rule) => !rule.runsLast).map((rule) => [rule.name, withoutEdits(rule)]),
    );
  }
}

/** A finding's message, with its placeholders filled in. */
export function messageOf(rule: Rule, { messageId, data = {} }: Finding<string>): string {
  const template = rule.meta.messages[messageId] ?? messageId;
  return template.replace(/\{\{\s*([^{}]+?)\s*\}\}/g, (whole, key: string) => data[key] ?? whole);
}
