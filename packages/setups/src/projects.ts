import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, type Sandbox } from "@typerung/contract/sandbox";

export type Framework = "vue" | "svelte";

/** Copies one of the example projects into a sandbox. */
export function withExample(box: Sandbox, name: string): Sandbox {
  cpSync(join(REPOSITORY, "packages/examples/projects", name), box.root, { recursive: true });
  return box;
}

/** The example with components, as a project of one framework with the documented ESLint config. */
export function withComponents(box: Sandbox, framework: Framework): Sandbox {
  const other = framework === "vue" ? ".svelte" : ".vue";
  for (const name of Object.keys(withExample(box, "components").files())) {
    if (name.endsWith(other)) rmSync(box.path(name));
  }
  return box.write({
    "package.json": { private: true, type: "module", dependencies: { [framework]: "*" } },
    "eslint.config.js": documented("plugin.md", `eslint-plugin-${framework}`),
  });
}

/** Links packages that only these tests depend on. */
export function linkTools(box: Sandbox, ...names: string[]): Sandbox {
  for (const name of names) box.link(name, `packages/setups/node_modules/${name}`);
  return box;
}

/** The one code block in a page of the docs that holds a text. */
export function documented(page: string, text: string): string {
  const markdown = readFileSync(join(REPOSITORY, "docs", page), "utf8");
  const blocks = Array.from(markdown.matchAll(/^```\w*\n([^]*?)^```$/gm), ([, code = ""]) => code);
  const [block, ...others] = blocks.filter((code) => code.includes(text));
  if (block === undefined || others.length > 0)
    throw new Error(`docs/${page} should have one code block with ${text}.`);
  return block;
}

/** The text of each file under `src`. */
export function sourcesOf(box: Sandbox): Record<string, string> {
  return box.files(box.path("src"));
}
