import { isDeepStrictEqual } from "node:util";
import tseslint from "typescript-eslint";
import { LOAD_FAILURE, observe } from "./behaviour.ts";
import { type CompilerError, compilerErrors, describeError, newErrors } from "./compiler-errors.ts";
import { lintedPaths, partialFixes, suggestedFixes, type Variant } from "./fix-variants.ts";
import { fix, lint, type Setup } from "./memory-lint.ts";
import { type CompilerOptions, type Files, PROJECT_ROOT, programOf } from "./memory-project.ts";
import { surplus } from "./surplus.ts";
import { textBreaches } from "./text-breaches.ts";
import { changedScripts, unrunEdits } from "./unrun-edits.ts";

export interface Trial extends Setup {
  /** The file under test, which is also the one that is run. */
  readonly entry: string;
  /** JavaScript expressions over the entry's exports, evaluated before and after the fix. */
  readonly calls?: readonly string[] | undefined;
}

/** Other projects that the same code could live in. The fix is made anew under each. */
const PROFILES = {
  "the strictest options": {
    allowUnreachableCode: false,
    declaration: true,
    erasableSyntaxOnly: true,
    exactOptionalPropertyTypes: true,
    noFallthroughCasesInSwitch: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
  },
  isolatedDeclarations: { declaration: true, isolatedDeclarations: true },
  "strict off and an old lib": { strict: false, lib: ["es2015"], target: "es2015" },
} as const satisfies Record<string, CompilerOptions>;

/** Every way in which the fixes and suggestions for a project break the fix contract. */
export async function contractBreaches(trial: Trial): Promise<string[]> {
  const fixed = fixAll(trial);
  const breaches = suggestedFixes(trial, trial.entry).flatMap((variant) =>
    rewriteBreaches(trial, variant),
  );
  if (isDeepStrictEqual(fixed.files, trial.files)) return breaches;

  for (const variant of [fixed, ...partialFixes(trial, trial.entry)]) {
    breaches.push(...rewriteBreaches(trial, variant), ...(await behaviourBreaches(trial, variant)));
  }
  breaches.push(...(await reachBreaches(trial, fixed)));
  breaches.push(...lintBreaches(trial, fixed), ...savedFormBreaches(trial, fixed));
  if (!isDeepStrictEqual(fixAll({ ...trial, files: fixed.files }).files, fixed.files)) {
    breaches.push("a second run changes the code again");
  }
  for (const [profile, options] of Object.entries(PROFILES)) {
    const moved = { ...trial, compilerOptions: { ...trial.compilerOptions, ...options } };
    const variant = { ...fixAll(moved), name: `all fixes under ${profile}` };
    breaches.push(...rewriteBreaches(moved, variant));
    if (!isDeepStrictEqual(variant.files, fixed.files)) {
      breaches.push(...(await behaviourBreaches(moved, variant)));
    }
  }
  return breaches;
}

/** The compiler errors of a project in memory. */
export function errorsOf(
  { compilerOptions }: Pick<Setup, "compilerOptions">,
  files: Files,
): CompilerError[] {
  return compilerErrors(programOf({ compilerOptions, files }), PROJECT_ROOT);
}

function fixAll(setup: Setup): Variant {
  return { name: "all fixes", files: fix(setup, lintedPaths(setup.files)) };
}

/** The compiler errors that a variant adds, and how it mistreats the text. */
export function rewriteBreaches(trial: Setup, variant: Variant): string[] {
  const errors = newErrors(errorsOf(trial, trial.files), errorsOf(trial, variant.files));
  const texts = Object.entries(trial.files).flatMap(([path, text]) =>
    textBreaches(path, text, variant.files[path] ?? ""),
  );
  return within(trial, variant, [...errors.map(describeError), ...texts]);
}

async function behaviourBreaches(trial: Trial, variant: Variant): Promise<string[]> {
  const { entry, calls = [] } = trial;
  const before = await observe(trial.files, entry, calls);
  // Either would be the same before and after, and so prove nothing.
  const unusable = before.find(
    (seen) => seen.startsWith(LOAD_FAILURE) || /ReferenceError: \S+ is not defined/.test(seen),
  );
  if (unusable) return calls.length > 0 ? [`the case does not run: ${unusable}`] : [];
  const after = await observe(variant.files, entry, calls);
  if (isDeepStrictEqual(before, after)) return [];
  return within(trial, variant, [
    `behaves differently.\nBefore:\n  ${before.join("\n  ")}\nAfter:\n  ${after.join("\n  ")}`,
  ]);
}

/** A fix of run-time code has to be run, or its case says nothing about behaviour. */
async function reachBreaches(trial: Trial, fixed: Variant): Promise<string[]> {
  const { files, entry, calls = [] } = trial;
  const changed = changedScripts(files, fixed.files);
  if (changed.length === 0) return [];
  if (calls.length === 0) {
    return within(trial, fixed, [`the case has no calls, and ${changed.join(", ")} runs new code`]);
  }
  const unrun = await unrunEdits(files, fixed.files, entry, calls);
  return within(
    trial,
    fixed,
    unrun.map((place) => `no call reaches the edit in ${place}`),
  );
}

const RECOMMENDED_TYPE_CHECKED: Setup["config"] = {
  plugins: { "@typescript-eslint": tseslint.plugin },
  rules: Object.fromEntries(
    tseslint.configs.recommendedTypeChecked.flatMap((config) => Object.entries(config.rules ?? {})),
  ),
};

/** The findings of `recommendedTypeChecked` that a variant adds. */
export function lintBreaches(trial: Setup, variant: Variant): string[] {
  const findings = (files: Files): { rule: string; text: string }[] =>
    lintedPaths(files)
      .filter((path) => variant.files[path] !== trial.files[path])
      .flatMap((path) =>
        lint({ ...trial, files, config: RECOMMENDED_TYPE_CHECKED }, path).map((message) => ({
          rule: `${path} ${message.ruleId}`,
          text: message.message,
        })),
      );
  const added = surplus(findings(trial.files), findings(variant.files), ({ rule }) => rule);
  return within(
    trial,
    variant,
    added.map(({ rule, text }) => `${rule}: ${text}`),
  );
}

function savedFormBreaches(trial: Trial, fixed: Variant): string[] {
  const text = trial.files[trial.entry] ?? "";
  if (!text.includes("\n") || /[\r\uFEFF]/.test(text)) return [];
  const asWindowsSaves = (files: Files): Files => ({
    ...files,
    [trial.entry]: `\uFEFF${files[trial.entry]?.replaceAll("\n", "\r\n")}`,
  });
  const variant = fixAll({ ...trial, files: asWindowsSaves(trial.files) });
  return isDeepStrictEqual(variant.files, asWindowsSaves(fixed.files))
    ? []
    : within(trial, variant, ["gives another result with CRLF and a BOM"]);
}

/** Says which variant the breaches came from, and shows its code. */
function within(trial: Setup, { name, files }: Variant, breaches: readonly string[]): string[] {
  if (breaches.length === 0) return [];
  const changed = Object.entries(files)
    .filter(([path, text]) => text !== trial.files[path])
    .map(([path, text]) => `--- ${path}\n${text}`);
  return [[`With ${name}:`, ...breaches, ...changed].join("\n")];
}
