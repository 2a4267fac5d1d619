import { dirname, resolve } from "node:path";
import { useCompilerOf } from "@typerung/toolchain/compiler";
import { enterPnp } from "@typerung/toolchain/pnp";

export { isAtLeast, type Tool } from "@typerung/toolchain/installed";

/**
 * Makes every later import of TypeScript load the project's copy where it fits, and ours where it
 * does not. So nothing that imports it may be loaded before. `project` is the value of `-p`.
 */
export function useProjectTools(project: string | undefined): void {
  const named = resolve(project ?? ".");
  const folder = named.endsWith(".json") ? dirname(named) : named;
  enterPnp(folder);
  useCompilerOf(folder);
}
