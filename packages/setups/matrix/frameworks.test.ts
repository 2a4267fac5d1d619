import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Installation } from "../src/installation.ts";
import { sourcesOf, withComponents } from "../src/projects.ts";

const CELLS = [
  {
    framework: "vue",
    manager: "pnpm",
    node: "22.13.0",
    tools:
      "eslint@9.39.5 typescript@5.9.3 vue@3.5.48 eslint-plugin-vue@10.13.0 vue-eslint-parser@10.5.1 vue-tsc@3.4.3",
    check: ["vue-tsc"],
  },
  {
    framework: "svelte",
    manager: "npm",
    node: "24",
    tools:
      "eslint@10.17.0 typescript@6.0.3 svelte@5.61.1 eslint-plugin-svelte@3.24.1 svelte-check@4.8.1",
    check: ["svelte-check", "--tsconfig", "tsconfig.json", "--threshold", "error"],
  },
];

it.each(CELLS)("a $framework project passes its own type check after every fix", (cell) => {
  const box = withComponents(sandbox(), cell.framework);
  box.write({ "package.json": { private: true, type: "module" } });
  const project = new Installation(box, cell).install(
    "typerung",
    "typescript-eslint@8.74.0",
    ...cell.tools.split(" "),
  );
  const original = sourcesOf(box);

  const reports = project.lint("src", "--fix");
  expect(reports).toContainEqual(
    expect.objectContaining({
      file: `src/App.${cell.framework}`,
      rule: "typerung/no-swapped-ids",
      underlined: "teamId",
    }),
  );
  expect(box.read("src/internal.ts")).toContain("invoiceId: InvoiceId");
  project.expect(0, ...cell.check);

  box.write(original);
  project.expect(1, "typerung", "fix");
  expect(box.read("src/brands.ts")).toContain("InvoiceId");
  project.expect(0, ...cell.check);

  // What was held back does break the component.
  project.run("typerung", "fix", "--ignore-components");
  const broken = project.run(...cell.check);
  expect(broken.status).not.toBe(0);
  expect(broken.output).toMatch(/UserId.* is not assignable to .*NoteId/);
});
