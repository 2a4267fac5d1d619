import { CannotRun } from "../exit.ts";
import { isJsonObject, parseJsonObject, withJsonValue } from "../files/json-edit.ts";
import { absolute } from "../paths.ts";
import type { Plan } from "./plan.ts";

const ON_SAVE = "editor.codeActionsOnSave";
const FIX_ALL = "source.fixAll";

const EXTENSIONS = {
  eslint: { name: "ESLint", action: "source.fixAll.eslint" },
  oxlint: { name: "Oxc", action: "source.fixAll.oxc" },
} as const satisfies Record<string, Record<string, string>>;

/** Turns on a linter's fix on save in VS Code, unless the user has decided otherwise. */
export function setUpEditor(plan: Plan, linter: keyof typeof EXTENSIONS): void {
  const { name, action } = EXTENSIONS[linter];
  const advice = `To fix on save, add: "${ON_SAVE}": { "${action}": "explicit" }`;
  const path = absolute(plan.root, ".vscode/settings.json");
  try {
    const text = plan.textOf(path) ?? "";
    const actions = parseJsonObject(path, text)[ON_SAVE];
    const choice = choiceIn(actions, action);
    if (choice === "off") return plan.note(path, `Fix on save stays off, as ${ON_SAVE} says.`);
    if (choice === "on") return plan.note(path, "Fix on save is on already.");
    const obstacle = plan.obstacleTo(path);
    if (obstacle) return plan.leave(path, obstacle, advice);
    plan.write(
      path,
      Array.isArray(actions)
        ? withJsonValue(text, [ON_SAVE, actions.length], action)
        : withJsonValue(text, [ON_SAVE, action], "explicit"),
    );
    plan.note(path, `Fixes on save, with VS Code's ${name} extension.`);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    plan.leave(path, error.message, advice);
  }
}

function choiceIn(actions: unknown, action: string): "on" | "off" | undefined {
  if (Array.isArray(actions)) {
    return actions.includes(action) || actions.includes(FIX_ALL) ? "on" : undefined;
  }
  const value = isJsonObject(actions) ? (actions[action] ?? actions[FIX_ALL]) : undefined;
  if (value === undefined) return undefined;
  return value === false || value === "never" ? "off" : "on";
}
