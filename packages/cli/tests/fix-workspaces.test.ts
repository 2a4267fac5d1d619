import fs from "node:fs";
import { code } from "@typerung/contract/code";
import { sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { typerungIn } from "./in-process.ts";

const OPTIONS = {
  strict: true,
  lib: ["es2022"],
  types: [],
  module: "preserve",
  skipLibCheck: true,
  noUnusedLocals: true,
};

const FILES = {
  "package.json": { private: true, type: "module", workspaces: ["packages/*"] },
  "eslint.config.js":
    'import typerung from "typerung/eslint-plugin";\nexport default typerung.configs.recommended;',
  "packages/core/tsconfig.json": {
    compilerOptions: {
      ...OPTIONS,
      declaration: true,
      rootDir: "src",
      outDir: "dist",
      paths: { "@/*": ["./src/*"] },
    },
    include: ["src"],
  },
  "packages/core/src/index.ts": 'export * from "./rooms";\n',
  "packages/core/src/rooms.ts": code`
    export const Floors = { Low: "low", Mid: "mid", Top: "top" };
    export const Wings = { East: "east", West: "west", North: "north" };
    export const home = Wings.East.length + Floors.Low.length;

    export const book = (roomId: string): number => roomId.length;
    export const greet = (guestId: string): number => guestId.length;
    export const bill = (stayId: string): number => stayId.length;
    export const clean = (cartId: string): number => cartId.length;
  `,
  "packages/web/package.json": { name: "web", private: true },
  "packages/web/src/page.ts": code`
    import { bill, book, Floors, greet } from "core";

    let floor = Floors.Low;
    floor = Floors.Top;
    declare const desk: string & { readonly __brand?: "DeskId" };
    export const total = book(desk) + greet(floor) + bill("");
  `,
};

const BUILT = { types: "./dist/index.d.ts", default: "./dist/index.js" };

function workspace({ exports, paths, builds }) {
  const box = sandbox({
    ...FILES,
    "packages/core/package.json": { name: "core", private: true, exports },
    "packages/web/tsconfig.json": {
      compilerOptions: { ...OPTIONS, noEmit: true, paths },
      include: ["src"],
    },
  }).linkTyperung();
  if (exports) fs.symlinkSync("../packages/core", box.path("node_modules/core"));
  if (builds) box.tsc("-p", "packages/core");
  return box;
}

const rooms = (box) => box.read("packages/core/src/rooms.ts");
const errors = (box) =>
  ["core", "web"].map((name) => box.tsc("-p", `packages/${name}`).output).join("");

describe("`typerung fix` in a package that a sibling reaches", () => {
  it.each([
    ["through its source", { exports: "./src/index.ts" }],
    ["through paths", { paths: { core: ["../core/src"] } }],
    ["through its build", { exports: BUILT, builds: true }],
    ["through a build that has not run", { exports: BUILT }],
  ])("%s makes what the sibling can take, and drops the rest", async (_, link) => {
    const box = workspace(link);
    const { stdout } = await typerungIn(box.path("packages/core"), "fix");
    expect(stdout).toMatch(/Dropped making Floors .* add \.\.\/web\/src\/page\.ts:4 TS2322/);
    expect(stdout).toMatch(/Dropped branding `roomId` .* add \.\.\/web\/src\/page\.ts:6 TS2345/);
    expect(rooms(box)).toMatch(/^import type \{ CartId, GuestId, StayId \} from "\S+";\n\n/);
    expect(rooms(box)).toContain('North: "north" } as const');
    expect(box.read("packages/web/src/page.ts")).toBe(FILES["packages/web/src/page.ts"]);
    if (link.builds) expect(errors(box)).toBe("");
  });
});

it("changes on save only what no sibling mentions, and names the sibling", () => {
  const box = workspace({ exports: BUILT });
  const { stdout } = box.eslint("--fix", "packages/core/src");
  expect(stdout).toMatch(/`guestId` .* \.\.\/\.\.\/web\/src\/page\.ts may use it/);
  expect(rooms(box)).toMatch(/"top" \};\n.*"north" \} as const/);
  expect(rooms(box)).toMatch(
    /roomId: string[^]*guestId: string[^]*stayId: string[^]*cartId: CartId/,
  );
  expect(errors(box)).toBe("");
});

it("gives each package brands of its own, with one import in a file", async () => {
  const box = workspace({ paths: { core: ["../core/src"] } }).write({
    "packages/core/src/index.ts": 'export * from "./rooms";\nexport * from "./pair";\n',
    "packages/core/src/pair.ts":
      "export const pair = (guestId: string, stayId: string): string => guestId + stayId;\n",
    "packages/web/src/guest.ts":
      'import { pair } from "core";\n\nexport const own = (guestId: string): string => pair(guestId, "");\n',
  });
  await typerungIn(box.root, "fix");
  expect(box.read("packages/core/src/pair.ts")).toMatch(
    /^import type \{ GuestId, StayId \} from "\S+";\n\nexport/,
  );
  expect(box.read("packages/web/src/guest.ts")).toContain(
    'import type { GuestId } from "./brands";',
  );
  expect(errors(box)).toBe("");
});

it("compiles the tests that a second tsconfig lists", async () => {
  const box = workspace({ exports: "./src/index.ts" }).write({
    "packages/core/tsconfig.test.json": { compilerOptions: OPTIONS, include: ["test"] },
    "packages/core/test/wings.ts": 'import { Wings } from "../src";\nWings.East = "test";\n',
  });
  const { stdout } = await typerungIn(box.path("packages/core"), "fix");
  expect(stdout).toMatch(/Dropped making Wings .* add test\/wings\.ts:2 TS2540/);
});

it("names each package on standard error as its turn comes, in a pipe too", async () => {
  const { stdout, stderr } = await typerungIn(workspace({ exports: "./src/index.ts" }).root, "fix");
  expect(stderr.split("\n").slice(0, 3)).toEqual([
    "Reading 2 projects",
    "Fixing packages/core/tsconfig.json (1 of 2)",
    "Fixing packages/web/tsconfig.json (2 of 2)",
  ]);
  expect(stderr).toContain("Starting again, to keep 1 more file compiling");
  expect(stdout).toMatch(/Dropped making Floors .* add packages\/web\/src\/page\.ts:4 TS2322/);
});

it("does not start again for a sibling's old error that a brand only rewords", async () => {
  const box = workspace({ exports: "./src/index.ts" }).write({
    "packages/web/src/page.ts": 'import { greet } from "core";\n\nexport const total = greet(1);\n',
  });
  const { stderr } = await typerungIn(box.root, "fix");
  expect(rooms(box)).toContain("guestId: GuestId");
  expect(stderr).not.toContain("Starting again");
});

it("watches a file once, however many packages import it", async () => {
  const box = workspace({ exports: "./src/index.ts" }).write({
    "packages/kiosk/package.json": { name: "kiosk", private: true },
    "packages/kiosk/tsconfig.json": { compilerOptions: { ...OPTIONS, noEmit: true } },
    "packages/kiosk/main.ts": 'export { total } from "../web/src/page";\n',
  });
  const { stderr } = await typerungIn(box.root, "fix");
  expect(stderr.match(/Starting again.*/g)).toEqual([
    "Starting again, to keep 1 more file compiling",
  ]);
  expect(errors(box)).toBe("");
});

it("gives up the rarer of two brands that meet in a third package, and fixes that package once", async () => {
  const tsconfig = { compilerOptions: { ...OPTIONS, noEmit: true } };
  const box = sandbox({
    "package.json": FILES["package.json"],
    "packages/a-queue/package.json": { name: "queue", private: true },
    "packages/a-queue/tsconfig.json": tsconfig,
    "packages/a-queue/index.ts":
      "export const enqueue = (groupId: string): number => groupId.length;\n",
    "packages/b-db/package.json": { name: "db", private: true },
    "packages/b-db/tsconfig.json": tsconfig,
    "packages/b-db/index.ts": code`
      export interface Job { userId: string }
      export const ban = (userId: string): number => userId.length;
    `,
    ...Object.fromEntries(
      ["web", "worker"].flatMap((name) => [
        [`packages/${name}/package.json`, { name, private: true }],
        [`packages/${name}/tsconfig.json`, tsconfig],
        [
          `packages/${name}/main.ts`,
          code`
            import { enqueue } from "../a-queue";
            import type { Job } from "../b-db";

            export const run = (job: Job): number => enqueue(job.userId);
          `,
        ],
      ]),
    ),
  });
  const { stdout, stderr } = await typerungIn(box.root, "fix");
  expect(stdout).toMatch(/Dropped branding `groupId` .* add packages\/\w+\/main\.ts:4 TS2345/);
  expect(box.read("packages/a-queue/index.ts")).toContain("groupId: string");
  expect(box.read("packages/b-db/index.ts")).toContain("Job { userId: UserId }");
  expect(stderr.match(/Starting again|Fixing packages\/worker/g)).toEqual([
    "Starting again",
    "Fixing packages/worker",
  ]);
  const once = box.files();
  await typerungIn(box.root, "fix");
  expect(box.files()).toEqual(once);
});
