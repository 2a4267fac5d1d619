import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { typerung } from "./in-process.ts";
import { installed, SMALL } from "./init-projects.ts";
import { ID_FILES } from "./samples.ts";

// It uses nothing that only POSIX has, so that CI can run it on every system.
test("the commands work on this system's paths, shell and case rules", async () => {
  const box = installed({
    "package.json": { workspaces: ["Apps/*"] },
    "Apps/Web/package.json": { name: "web", type: "module" },
    "Apps/Web/tsconfig.json": {
      compilerOptions: { ...SMALL, module: "preserve", noEmit: true },
      include: ["src", ".kit/*.ts"],
    },
    "Apps/Web/.gitignore": ".kit\r\n",
    "Apps/Web/.kit/route.ts":
      "export const find = (shopId: string, cartId: string) => shopId + cartId;\n",
    "Apps/Web/src/assign.ts": ID_FILES["src/assign.ts"],
    "Apps/Web/src/claim.ts": ID_FILES["src/claim.ts"],
    "Apps/Web/src/deep/first.ts": "export const first = (all: string[]): string => all[0];\r\n",
    "node_modules/.bin/prove": "#!/bin/sh\necho ran >> proof.txt\n",
    "node_modules/.bin/prove.cmd": "@echo ran>> proof.txt\r\n",
  });
  fs.chmodSync(box.path("node_modules/.bin/prove"), 0o755);
  const hasNoCase = fs.existsSync(box.path("apps/web"));
  const project = ["-p", hasNoCase ? join("apps", "web") : join("Apps", "Web")];

  const report = await typerung(box, "report", "--list", ...project);
  expect(report.stdout).toContain("Apps/Web/src/assign.ts:1:");
  expect(report.stdout).not.toContain(".kit");

  const before = box.read("Apps/Web/.kit/route.ts");
  const fix = await typerung(box, "fix", "--verify", "prove", ...project);
  expect(fix).toMatchObject({ status: 0, output: expect.not.stringContaining(".kit") });
  expect(box.read("proof.txt").match(/ran/g)).toHaveLength(2);
  expect(box.read("Apps/Web/src/claim.ts")).toMatch(/import type .* from "\.\/brands"/);
  expect(box.read("Apps/Web/.kit/route.ts")).toBe(before);

  await typerung(box, "check", "--update", ...project);
  const { files } = JSON.parse(box.read("Apps/Web/typerung-baseline.json"));
  expect(Object.keys(files)).toEqual(["src/deep/first.ts"]);
  expect((await typerung(box, "check")).stdout).toContain("0 new problems, 1 known");
});
