import { isDeepStrictEqual } from "node:util";
import { errorsOf, lintBreaches, rewriteBreaches } from "@typerung/contract/contract-breaches";
import type { Variant } from "@typerung/contract/fix-variants";
import { fix, type Setup } from "@typerung/contract/memory-lint";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { behaviourChanges, meetsException, outcomesOf } from "./behaviour-changes.ts";
import { buriedBugs } from "./buried-bugs.ts";
import { editSession } from "./edit-session.ts";
import { type Config, Fixer } from "./fix-passes.ts";
import type { Dice } from "./programs/dice.ts";
import { generateProgram, type Program } from "./programs/program.ts";
import { type TwoPackages, twoPackages } from "./two-packages.ts";

/** What came of fixing one program. */
export interface Verdict {
  readonly program: Program;
  /** The file that was a package of its own, if any. */
  readonly dependant: string | undefined;
  readonly fixing: ReadonlySet<string>;
  readonly hasMixedPass: boolean;
  readonly hasRun: boolean;
  readonly hasMetEslint: boolean;
  readonly wasEdited: boolean;
  readonly breaches: readonly string[];
}

/** One program in so many also goes through ESLint itself, and typescript-eslint's rules. */
const ESLINT_EVERY = 50;
/** One in so many is also edited, to test the facts that are kept across edits. */
const EDITS_EVERY = 10;

/** Generates a program, and holds its fixes to the contract. There is no verdict if it does not compile. */
export async function trial(dice: Dice, rules: readonly Rule[]): Promise<Verdict | undefined> {
  const program = generateProgram(dice);
  if (errorsOf(program, program.files).length > 0) return undefined;
  const packages = dice.oneIn(2) ? twoPackages(dice, program) : undefined;
  try {
    return await verdictOn(dice, rules, program, packages);
  } finally {
    packages?.remove();
  }
}

async function verdictOn(
  dice: Dice,
  rules: readonly Rule[],
  program: Program,
  packages: TwoPackages | undefined,
): Promise<Verdict> {
  const { files, calls, compilerOptions } = program;
  const config = configOf(dice, rules);
  const setup = { ...program, config: eslintConfig(config) };
  const fixer = new Fixer(config, packages?.projectOf ?? ((files) => ({ files, compilerOptions })));
  const paths = dice.several(Object.keys(files), Object.keys(files).length);
  // Each file is fixed as if alone, as by several editors or by ESLint's worker threads.
  const isChosen = dice.oneIn(2) ? (): boolean => !dice.oneIn(3) : (): boolean => true;
  const some = paths.map((path): [string, string] => [path, fixer.pass(files, path, isChosen)]);
  const all = { name: `all fixes, in ${paths.join(", ")}`, files: fixer.run(files, paths) };
  const variants = [
    all,
    { name: "some fixes of the first pass", files: Object.fromEntries(some) },
  ].filter(
    (variant) =>
      !isDeepStrictEqual(variant.files, files) &&
      (variant === all || !isDeepStrictEqual(variant.files, all.files)),
  );

  const breaches: string[] = [];
  const add = ({ name, files: fixed }: Variant, found: readonly string[]): void => {
    const changed = paths
      .filter((path) => fixed[path] !== files[path])
      .map((path) => `--- ${path}\n${fixed[path]}`);
    if (found.length > 0) breaches.push([`With ${name}:`, ...found, ...changed].join("\n"));
  };
  const before = variants.length > 0 ? await outcomesOf(files, calls) : undefined;
  for (const variant of variants) {
    breaches.push(...rewriteBreaches(setup, variant));
    if (!before) continue;
    const after = await outcomesOf(variant.files, calls);
    add(variant, behaviourChanges(calls, before, after, meetsException(program, variant.files)));
  }
  add(all, buriedBugs(program, fixer, all.files));
  const unsettled = paths.filter((path) => fixer.pass(all.files, path) !== all.files[path]);
  add(
    all,
    unsettled.map((path) => `a second run changes ${path}`),
  );

  const hasMetEslint = !packages && dice.oneIn(ESLINT_EVERY);
  if (hasMetEslint) {
    if (!isDeepStrictEqual(fix(setup, paths), all.files)) add(all, ["ESLint gives another result"]);
    breaches.push(...lintBreaches(setup, all));
  }
  const wasEdited = dice.oneIn(EDITS_EVERY);
  const stale = wasEdited ? editSession(dice, rules, program) : [];
  if (stale.length > 0) breaches.push(["After some edits:", ...stale].join("\n"));
  const { fixing, hasMixedPass } = fixer;
  return {
    program,
    dependant: packages?.dependant,
    fixing,
    hasMixedPass,
    hasRun: before !== undefined,
    hasMetEslint,
    wasEdited,
    breaches,
  };
}

/** Mostly all rules, with the options of the `recommended` or the `strict` config. */
function configOf(dice: Dice, rules: readonly Rule[]): Config {
  const isStrict = dice.oneIn(3);
  const chosen = dice.oneIn(4) ? rules.filter(() => !dice.oneIn(3)) : rules;
  return new Map(
    chosen.map((rule) => {
      const tighter = isStrict ? rule.meta.docs?.strictOptions : undefined;
      const defaults = rule.meta.defaultOptions ?? [];
      return [rule, defaults.map((options) => ({ ...(options as object), ...tighter }))];
    }),
  );
}

function eslintConfig(config: Config): Setup["config"] {
  const rules = [...config];
  return {
    plugins: { typerung: { rules: Object.fromEntries(rules.map(([rule]) => [rule.name, rule])) } },
    rules: Object.fromEntries(
      rules.map(([{ name }, options]) => [`typerung/${name}`, ["error", ...options]]),
    ),
  };
}
