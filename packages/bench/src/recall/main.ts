import { parseArgs } from "node:util";
import { selectPackages } from "../corpus/packages.ts";
import { printTable, shareOf } from "../table.ts";
import { KINDS } from "./mistakes.ts";
import type { Tool } from "./reports.ts";
import { type Outcome, tryPackage } from "./try-package.ts";

const PACKAGES = ["immer", "query-core", "auth-js", "rxjs", "zod", "ai", "matrix-js-sdk"];

const COLUMNS = {
  "tsc --strict": ["tsc"],
  "tsc + typescript-eslint": ["tsc", "@typescript-eslint"],
  "tsc + recommended": ["tsc", "typerung"],
  "tsc + strict": ["tsc", "strict"],
  "tsc after typerung fix": ["tsc after fix"],
} as const satisfies Record<string, readonly Tool[]>;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    kind: { type: "string", multiple: true },
    "skip-fix": { type: "boolean", default: false },
  },
});

const stray = values.kind?.find((name) => !KINDS.some((kind) => kind === name));
if (stray !== undefined) throw new Error(`--kind takes "${KINDS.join('", "')}", not "${stray}".`);
const kinds = KINDS.filter((kind) => values.kind?.includes(kind) ?? true);
const withFix = !values["skip-fix"];

const outcomes = selectPackages(positionals.length > 0 ? positionals : PACKAGES).flatMap((item) =>
  tryPackage(item, { seed: values.seed, kinds, withFix }),
);

printTable([
  ...kinds.map((kind) =>
    rowOf(
      kind,
      outcomes.filter((outcome) => outcome.kind === kind),
    ),
  ),
  rowOf("all", outcomes),
]);

function rowOf(mistake: string, made: readonly Outcome[]): object {
  const counts = Object.entries(COLUMNS)
    .filter(([, [first]]) => withFix || first !== "tsc after fix")
    .map(([heading, catchers]): [string, string] => {
      const caught = made.filter(({ caughtBy }) => catchers.some((each) => caughtBy.has(each)));
      return [heading, shareOf(caught.length, made.length)];
    });
  return { mistake, made: made.length, ...Object.fromEntries(counts) };
}
