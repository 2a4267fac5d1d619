import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { typerung } from "./in-process.ts";

const project = () =>
  projectSandbox({
    "package.json": { private: true, type: "module", dependencies: { vue: "*" } },
    "src/App.vue": "<template>{{ profilePath(route.id) }}</template>",
    "src/paths.ts": `export const profilePath = (userId: string): string => userId;
export const invoicePath = (invoiceId: string): string => invoiceId;
`,
  });

it("brands an ID that a component may use only under --ignore-components", async () => {
  const box = project();
  const held = await typerung(box, "fix");
  expect(held).toMatchObject({ status: 1, stdout: expect.stringContaining("--ignore-components") });
  expect(box.read("src/paths.ts")).toMatch(/userId: string[^]*invoiceId: InvoiceId/);
  expect(await typerung(box, "fix", "--ignore-components")).toMatchObject({ status: 0 });
  expect(box.read("src/paths.ts")).toContain("userId: UserId");
});

it.each([
  ["--flag", "noUncheckedIndexedAccess"],
  ["--harden", "UserId"],
])("makes %s wait for --ignore-components", async (...job) => {
  const box = project();
  const before = box.files();
  const refused = await typerung(box, "fix", ...job);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--ignore-components"),
  });
  expect(box.files()).toEqual(before);
  expect(await typerung(box, "fix", ...job, "--ignore-components")).toMatchObject({ status: 0 });
  expect(box.files()).not.toEqual(before);
});
