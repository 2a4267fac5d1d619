import { CannotRun } from "../exit.ts";
import { isJsonObject, parseJsonObject, withJsonValue } from "../files/json-edit.ts";
import { absolute } from "../paths.ts";
import type { Plan } from "./plan.ts";

const ON_SAVE = "editor.codeActionsOnSave";
const FIX_ALL = "source.fixAll";
const FIX_ESLINT = "source.fixAll.eslint";

const ADVICE = `To fix on save, add: "${ON_SAVE}": { "${FIX_ESLINT}": "explicit" }`;

/** Turns on ESLint's fix on save in VS Code, unless the user has decided otherwise. */
export function setUpEditor(plan: Plan): void {
  const path = absolute(plan.root, ".vscode/settings.json");
  try {
    const text = plan.textOf(path) ?? "";
    const actions = parseJsonObject(path, text)[ON_SAVE];
    const choice = choiceIn(actions);
    if (choice === "off") return plan.note(path, `Fix on save stays off, as ${ON_SAVE} says.`);
    if (choice === "on") return plan.note(path, "Fix on save is on already.");
    const obstacle = plan.obstacleTo(path);
    if (obstacle) return plan.leave(path, obstacle, ADVICE);
    plan.write(
      path,
      Array.isArray(actions)
        ? withJsonValue(text, [ON_SAVE, actions.length], FIX_ESLINT)
        : withJsonValue(text, [ON_SAVE, FIX_ESLINT], "explicit"),
    );
    plan.note(path, "Fixes on save, with VS Code's ESLint extension.");
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    plan.leave(path, error.message, ADVICE);
  }
}

function choiceIn(actions: unknown): "on" | "off" | undefined {
  if (Array.isArray(actions)) {
    return actions.includes(FIX_ESLINT) || actions.includes(FIX_ALL) ? "on" : undefined;
  }
  const value = isJsonObject(actions) ? (actions[FIX_ESLINT] ?? actions[FIX_ALL]) : undefined;
  if (value === undefined) return undefined;
  return value === false || value === "never" ? "off" : "on";
}
