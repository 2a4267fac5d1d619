import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Sandbox } from "@typerung/contract/sandbox";

/** A temporary copy of one of the example projects, with Typerung installed. */
export function copyOfExample(name: string): Sandbox {
  const box = new Sandbox();
  cpSync(fileURLToPath(new URL(`../projects/${name}`, import.meta.url)), box.root, {
    recursive: true,
  });
  return box.linkTyperung().link("@types/node").link("zod", "packages/contract/node_modules/zod");
}
