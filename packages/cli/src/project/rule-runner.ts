import { isJavaScript } from "@typerung/analysis/project";
import { locateIn } from "@typerung/plugin/hosts/locate";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { disabledPlaces } from "@typerung/plugin/rule/disabled-places";
import { type Finding, startOf, withoutEdits } from "@typerung/plugin/rule/finding";
import type { Reported, Subject } from "@typerung/plugin/rule/subject";
import { allRules } from "@typerung/plugin/rules/index";
import * as ESLintUtils from "@typescript-eslint/utils/eslint-utils";
import type ts from "typescript";
import { inlineConfigOf } from "./inline-config.ts";
import { isWarning, type LintConfig, optionsOf } from "./lint-config.ts";
import { namingOverflow } from "./overflow.ts";

/** A rule as it is set up for one file. */
export interface ActiveRule {
  readonly subject: Subject;
  /** The user's options, over the rule's defaults. */
  readonly options: readonly unknown[];
  /** Whether a fix must leave an offset alone, for a comment or ESLint's bulk suppressions. */
  readonly isDisabledAt: (offset: number) => boolean;
  readonly isUnderComment: (offset: number) => boolean;
  /** How many findings the bulk suppressions allow, if they list the rule for this file. */
  readonly allowance: number | undefined;
}

/**
 * Runs rules on one program as ESLint would, under the same config and comments, but without the
 * cost of converting each file to ESLint's syntax tree.
 */
export class RuleRunner {
  readonly #program: ts.Program;
  readonly #config: LintConfig;
  readonly #only: readonly string[];
  readonly #skipsFixes: boolean;
  readonly #found = new Map<string, readonly Finding<string>[]>();

  /** With `only`, just those rules run, even if the config does not mention them. */
  constructor(
    program: ts.Program,
    config: LintConfig,
    only: readonly string[],
    { skipsFixes = false } = {},
  ) {
    this.#skipsFixes = skipsFixes;
    this.#program = program;
    this.#config = config;
    this.#only = only;
  }

  /** The same rules and config, on another program. */
  on(program: ts.Program): RuleRunner {
    return new RuleRunner(program, this.#config, this.#only, { skipsFixes: this.#skipsFixes });
  }

  /** The rule's set-up for a file, or `undefined` where it is off. */
  active(file: ts.SourceFile, rule: Rule): ActiveRule | undefined {
    const config = this.#config.get(file.fileName);
    const isAskedFor = this.#only.includes(rule.name);
    if (!config || isJavaScript(file) || (this.#only.length > 0 && !isAskedFor)) return undefined;

    const id = `${config.namespace}/${rule.name}`;
    const inline = inlineConfigOf(file, config);
    const inConfig = config.rules.get(rule.name) ?? (isAskedFor ? [] : "off");
    const inFile = inline.rules[id] === undefined ? inConfig : optionsOf(inline.rules[id]);
    if (inFile === "off") return undefined;
    // A comment that gives only a severity keeps the config's options.
    const given = inFile.length === 0 && inConfig !== "off" ? inConfig : inFile;

    const [program, skipsFixes] = [this.#program, this.#skipsFixes];
    const { settings, cwd } = config;
    const isDisabled = disabledPlaces(inline.directives, id);
    const isUnderComment = (pos: number): boolean =>
      isDisabled(locateIn(file)({ pos, end: pos }).start);
    const count = config.suppressions?.get(id);
    const warns = id in inline.rules ? isWarning(inline.rules[id]) : config.warnings.has(rule.name);
    return {
      subject: { file, program, checker: program.getTypeChecker(), settings, cwd, skipsFixes },
      options: ESLintUtils.applyDefault(rule.meta.defaultOptions ?? [], given),
      isDisabledAt: (offset) => count !== undefined || isUnderComment(offset),
      isUnderComment,
      // ESLint suppresses only errors.
      allowance: count !== undefined && warns ? 0 : count,
    };
  }

  /**
   * What ESLint would report for a rule in a file. Its bulk suppressions hide all findings while their
   * count holds, and none past it. Either way it fixes none.
   */
  findings(file: ts.SourceFile, rule: Rule): readonly Finding<string>[] {
    const findings = this.#unsuppressed(file, rule);
    const allowance = findings.length > 0 ? this.active(file, rule)?.allowance : undefined;
    if (allowance === undefined) return findings;
    return findings.length > allowance ? findings.map(withoutEdits) : [];
  }

  #unsuppressed(file: ts.SourceFile, rule: Rule): readonly Finding<string>[] {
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
      .filter((finding) => !active.isUnderComment(startOf(finding)));
  }

  /**
   * Another rule runs only when it is asked for by name. None is listed, since no rule has to wait
   * for a fix where the compiler checks each round.
   */
  #reported(file: ts.SourceFile): Reported {
    const get = (name: string): Finding<string>[] | undefined => {
      const rule = allRules.find((each) => each.name === name && !each.runsLast);
      return rule && this.#unsuppressed(file, rule).map(withoutEdits);
    };
    return Object.assign(new Map<string, Finding<string>[]>(), { get });
  }
}

/** A finding's message, with its placeholders filled in. */
export function messageOf(rule: Rule, { messageId, data = {} }: Finding<string>): string {
  const template = rule.meta.messages[messageId] ?? messageId;
  return template.replace(/\{\{\s*([^{}]+?)\s*\}\}/g, (whole, key: string) => data[key] ?? whole);
}
