import { isGeneratedFile } from "@typerung/analysis/project";
import type { ESLintUtils, TSESLint } from "@typescript-eslint/utils";
import type { Finding } from "./finding.ts";
import { safeForLibraries } from "./library-safety.ts";
import type { Subject } from "./subject.ts";

export interface RuleDocs {
  /** The level of type safety, 0 to 11, that the rule serves. */
  level: number;
  /** Whether the `recommended` config holds the rule. `strict` holds them all. */
  recommended: boolean;
  /** The rule's options in the `strict` config, where they are tighter than the defaults. */
  strictOptions?: object;
  requiresTypeChecking?: true;
}

interface RuleDefinition<Options extends unknown[], Id extends string> {
  name: string;
  /** For a rule whose fix has to give way to the findings of others. */
  runsLast?: true;
  /** Hosts reuse its proofs across `--fix`, and skip them for recorded debt. No fix in another file may change its reports. */
  hasCostlyProofs?: true;
  meta: ESLintUtils.NamedCreateRuleMeta<Id, RuleDocs, Options>;
  find: (subject: Subject, options: Readonly<Options>) => readonly Finding<Id>[];
}

/** A rule apart from any linter. Each folder of `hosts` adapts it to one, and the CLI calls it as it is. */
export interface Rule<Options extends unknown[] = unknown[], Id extends string = string> {
  readonly name: string;
  readonly runsLast: boolean;
  readonly hasCostlyProofs: boolean;
  readonly meta: TSESLint.RuleMetaData<Id, RuleDocs, Options>;
  find(subject: Subject, options: Readonly<Options>): readonly Finding<Id>[];
}

/** Makes a rule from a function that finds things in a TypeScript file. */
export function createRule<Options extends unknown[], Id extends string>({
  name,
  runsLast,
  hasCostlyProofs,
  meta,
  find,
}: RuleDefinition<Options, Id>): Rule<Options, Id> {
  // The build copies each rule's page beside the bundle, so the link opens with no network.
  const url = new URL(`./rules/${name}.md`, import.meta.url).href;
  return {
    name,
    runsLast: runsLast ?? false,
    hasCostlyProofs: hasCostlyProofs ?? false,
    meta: { ...meta, docs: { ...meta.docs, requiresTypeChecking: true, url } },
    // Nobody can act on a finding in a file that a tool will write again.
    find: (subject, options) =>
      isGeneratedFile(subject.program, subject.file)
        ? []
        : safeForLibraries(subject, find(subject, options)),
  };
}
