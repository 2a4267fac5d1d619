import { isJsonObject, withJsonValue } from "../files/json-edit.ts";
import { absolute } from "../paths.ts";
import { readManifest } from "../project/packages.ts";
import type { Setup } from "./setup.ts";

/** Yarn, pnpm and Bun would run a script named `typerung` in place of the command. */
const NAME = "lint:typerung";
const COMMAND = "typerung check";

/** Adds a script that runs the rules, for projects whose linter cannot. */
export function addCheckScript({ plan, manager }: Setup, reasons: readonly string[]): void {
  const path = absolute(plan.root, "package.json");
  const manifest = readManifest(plan.disk, plan.root);
  const scripts = isJsonObject(manifest?.["scripts"]) ? manifest["scripts"] : {};
  const present = Object.keys(scripts).find((name) => String(scripts[name]).includes(COMMAND));
  if (present) return plan.note(path, ...reasons, `The ${present} script runs the rules already.`);

  const advice = `Run \`${manager.typerung("check")}\` in CI.`;
  if (!manifest || NAME in scripts) return plan.note(path, ...reasons, advice);
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return plan.leave(path, obstacle, ...reasons, advice);
  plan.write(path, withJsonValue(plan.textOf(path) ?? "", ["scripts", NAME], COMMAND));
  plan.note(path, ...reasons, `A new script runs the rules. Add it to CI: ${manager.run(NAME)}`);
}
