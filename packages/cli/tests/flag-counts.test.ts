import { expect, test } from "vitest";
import { typerung } from "./in-process.ts";
import { installed, SMALL } from "./init-projects.ts";

const INDEXES = "export const first = (all: string[]): string => all[0];\n";

const tsconfig = (options = {}) => ({
  compilerOptions: { ...SMALL, ...options },
  include: ["src"],
});

async function reportOf(box, ...args) {
  return JSON.parse((await typerung(box, "report", "--format", "json", ...args)).stdout);
}

const errorsIn = ({ flags }) => flags.map(({ errors }) => errors);

test("report and init count strict with the parts that the tsconfig turns off", async () => {
  const box = installed({
    "tsconfig.json": tsconfig({ strict: false, noImplicitAny: false }),
    "src/a.ts": "export const sum = (a, b) => a + b;\nexport const name: string = null;\n",
  });
  expect((await typerung(box, "report")).stdout).toMatch(
    /strict +off; would bring 3 errors, with noImplicitAny no longer false/,
  );
  expect((await typerung(box, "init", "--dry-run")).output).toContain(
    "strict stays off: 3 errors, or 1 while you leave noImplicitAny false.",
  );
});

test("both count the errors in an imported package, and init names a variant's apart", async () => {
  const box = installed({
    "package.json": { workspaces: ["app", "lib"] },
    "app/package.json": { name: "app" },
    "app/tsconfig.json": tsconfig(),
    "app/tsconfig.test.json": { extends: "./tsconfig.json", include: ["src", "test"] },
    "app/src/a.ts": `import "../../lib/src/b";\n${INDEXES}`,
    "app/test/a.ts": INDEXES,
    "lib/package.json": { name: "lib" },
    "lib/tsconfig.json": tsconfig(),
    "lib/src/b.ts": INDEXES,
  });
  expect((await typerung(box, "init", "--dry-run")).output).toContain(
    "noUncheckedIndexedAccess stays off: 2 errors, and 1 more under app/tsconfig.test.json.",
  );
  expect(errorsIn(await reportOf(box, "-p", "app"))).toEqual([0, 2, 0, 0]);
  expect(errorsIn(await reportOf(box))).toEqual([0, 2, 0, 0]);
});
