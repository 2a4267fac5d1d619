import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { linkTools, withComponents } from "../src/projects.ts";
import { lint } from "../src/reports.ts";

const SETTING = "  { settings: { typerung: { baseline: true } } },\n];";
const NEW = "export function shelf(shelfId: string): number {\n  return shelfId.length;\n}\n";

// ESLint's parsers and `check` each make a text of their own from a component.
it.each(["vue", "svelte"])(
  "passes on the recorded debt of %s components, and not on new",
  (kind) => {
    const box = withComponents(sandbox(), kind).linkTyperung();
    linkTools(box, kind, `eslint-plugin-${kind}`, "typescript-eslint");
    box.write({ "eslint.config.js": box.read("eslint.config.js").replace(/^\];/m, SETTING) });
    expect(box.typerung("check", "--update").status).toBe(0);
    expect(box.read("typerung-baseline.json")).toContain(`src/App.${kind}`);

    const module = kind === "vue" ? "" : " module";
    box.write({ [`src/New.${kind}`]: `<script${module} lang="ts">\n${NEW}</script>\n` });
    expect(lint(box, "src")).toMatchObject([{ file: `src/New.${kind}`, underlined: "shelfId" }]);
  },
);
