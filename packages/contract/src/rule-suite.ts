import { eslintRule } from "@typerung/plugin/hosts/eslint/rule";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import {
  type InvalidTestCase,
  RuleTester,
  type ValidTestCase,
} from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { describeError } from "./compiler-errors.ts";
import { contractBreaches, errorsOf, type Trial } from "./contract-breaches.ts";
import { parserFor } from "./memory-lint.ts";
import { type CompilerOptions, type Files, PROJECT_ROOT } from "./memory-project.ts";

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;

/** What a case can say beyond RuleTester's own fields. */
interface ProjectFields {
  readonly name: string;
  /** The project's other files. The case's code is `case.ts`, unless it has a `filename`. */
  readonly files?: Files;
  readonly compilerOptions?: CompilerOptions;
  /** JavaScript expressions over the code's exports, evaluated before and after the fix. */
  readonly calls?: readonly string[];
  /** The code has compiler errors on purpose. Any other case must compile. */
  readonly broken?: true;
}

interface Suite<Id extends string, Options extends readonly unknown[]> {
  readonly valid?: readonly (ValidTestCase<Options> & ProjectFields)[];
  readonly invalid?: readonly (InvalidTestCase<Id, Options> & ProjectFields)[];
}

/** Runs cases through RuleTester, and holds every fix and suggestion to the fix contract. */
export function ruleSuite<Id extends string, Options extends unknown[]>(
  rule: Rule<Options, Id>,
  { valid = [], invalid = [] }: Suite<Id, Options>,
): void {
  const trialOf = (test: ValidTestCase<Options> & ProjectFields): Trial => {
    const entry = test.filename ?? "case.ts";
    return {
      entry,
      files: { [entry]: test.code, ...test.files },
      compilerOptions: test.compilerOptions,
      calls: test.calls,
      config: {
        plugins: { typerung: { rules: { [rule.name]: rule } } },
        rules: { [`typerung/${rule.name}`]: ["error", ...Array.from(test.options ?? [])] },
        settings: test.settings ?? {},
      },
    };
  };

  const forRuleTester = <Test extends ValidTestCase<Options> & ProjectFields>(test: Test): Test => {
    const trial = trialOf(test);
    const own = ["files", "compilerOptions", "calls", "broken"];
    return {
      ...(Object.fromEntries(Object.entries(test).filter(([key]) => !own.includes(key))) as Test),
      filename: PROJECT_ROOT + trial.entry,
      languageOptions: { parser: parserFor(trial) },
      before(): void {
        const errors = errorsOf(trial, trial.files).map(describeError);
        if (test.broken) expect(errors, "a broken case has errors").not.toEqual([]);
        else expect(errors, "the case must compile").toEqual([]);
      },
    };
  };

  new RuleTester().run(rule.name, eslintRule(rule), {
    valid: valid.map(forRuleTester),
    invalid: invalid.map(forRuleTester),
  });

  const rewriting = invalid.filter(
    ({ output, errors }) => output ?? errors.some((error) => error.suggestions?.length),
  );
  if (rewriting.length === 0) return;
  describe(`${rule.name} keeps the fix contract`, () => {
    for (const test of rewriting) {
      it(test.name, async () => {
        expect((await contractBreaches(trialOf(test))).join("\n\n")).toBe("");
      });
    }
  });
}
