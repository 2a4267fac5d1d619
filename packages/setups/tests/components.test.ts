import { Sandbox } from "@typerung/contract/sandbox";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { typerung } from "../../cli/tests/in-process.ts";
import { linkTools, sourcesOf, withComponents } from "../src/projects.ts";
import { lint } from "../src/reports.ts";
import { fixed, OURS } from "../src/side-by-side.ts";

const SWAP = [
  ["no-unbranded-id", "taskId", "function assign("],
  ["no-unbranded-id", "teamId", "function assign("],
  ["no-unbranded-id", "taskId", "function claim("],
  ["no-unbranded-id", "teamId", "function claim("],
  ["no-swapped-ids", "teamId", "return assign("],
];
const MARKER = ["require-exhaustive", '// TODO(typerung): handle "draft"', "TODO(typerung)"];

/** Each report's rule, the text under it, and a text that only its line has. */
const REPORTS = {
  App: [
    ["no-unbranded-id", "orderId", "function orderPath("],
    MARKER,
    ["no-raw-string-config", "gear", "function speed("],
    ...SWAP,
  ],
  Single: [...SWAP.slice(0, 2), MARKER, ...SWAP.slice(2)],
  Markup: [],
  Untyped: [],
};
const ONLY_IN = { "Single.svelte": [["no-unbranded-id", "orderId", "$: path"]] };

describe.each(["vue", "svelte"])("%s, with the documented config", (framework) => {
  let box, before, reports;
  const lineWith = (file, text) =>
    before[file].split("\n").findIndex((line) => line.includes(text)) + 1;

  beforeAll(() => {
    box = withComponents(new Sandbox(), framework).linkTyperung();
    linkTools(box, framework, `eslint-plugin-${framework}`, "typescript-eslint");
    before = sourcesOf(box);
    reports = lint(box, "src", "--fix");
  });
  afterAll(() => box.remove());

  it.each(Object.keys(REPORTS))(
    "%s gets its reports in place, and none that the markup refutes",
    (name) => {
      const file = `src/${name}.${framework}`;
      const expected = [...REPORTS[name], ...(ONLY_IN[`${name}.${framework}`] ?? [])];
      expect(reports.filter((report) => report.file === file)).toMatchObject(
        expected.map(([rule, underlined, text]) => ({
          rule: `typerung/${rule}`,
          underlined,
          line: lineWith(file, text),
          hasFix: false,
        })),
      );
      expect(box.read(file)).toBe(before[file]);
    },
  );

  it("gets the same reports in components from the CLI, which has no parser for them", async () => {
    const { stdout } = await typerung(box, "check", "--format", "json");
    const inComponents = ({ file, rule }) => file.endsWith(framework) && !rule.startsWith("TS");
    const told = (all) =>
      all
        .filter(inComponents)
        .map(({ file, line, rule, message }) => `${file}:${line} ${rule} ${message}`)
        .sort();
    expect(told(JSON.parse(stdout).new)).toEqual(told(reports));
  });

  it("names a component's own lines in messages", () => {
    for (const file of [`src/App.${framework}`, `src/Single.${framework}`]) {
      const { message } = reports.find(
        (each) => each.file === file && each.underlined === "taskId",
      );
      expect(message).toContain(`at line ${lineWith(file, "return assign(")}.`);
    }
  });

  it("changes no type that a component uses", () => {
    expect(box.read("src/shared.ts").replace("  size satisfies never;\n", "")).toBe(
      before["src/shared.ts"],
    );
  });

  it("fixes the rest, without importing a type from a component", () => {
    const text = box.read("src/internal.ts");
    expect(text).toMatch(/network: Network[^]*invoiceId: InvoiceId/);
    expect(text).not.toContain("import");
  });

  it("would change each of those types if there were no components", () => {
    const text = fixed({ "shared.ts": before["src/shared.ts"] }, OURS)["shared.ts"];
    for (const kept of [
      '"us.example" };',
      "LABELS: Record",
      "CONFIG: Record<string",
      "switch (size)",
    ])
      expect(text).not.toContain(kept);
    expect(text).not.toMatch(/(?:stage|noteId|ownerId|userId): string/);
  });
});
