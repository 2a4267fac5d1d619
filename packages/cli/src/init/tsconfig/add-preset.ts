import { isFlag } from "@typerung/plugin/baseline/level-zero";
import { parseJsonObject, withJsonValue, withLeadingJsonValue } from "../../files/json-edit.ts";
import type { Plan } from "../plan.ts";
import { readTsconfig, type Tsconfig } from "../read-tsconfig.ts";

/** Puts a preset first in `extends`, so that all of the user's settings win over it. */
export function addPreset(plan: Plan, path: string, preset: string): void {
  const text = plan.textOf(path) ?? "";
  const bases = parseJsonObject(path, text)["extends"];
  plan.write(
    path,
    Array.isArray(bases)
      ? withLeadingJsonValue(text, ["extends", -1], preset)
      : withLeadingJsonValue(
          text,
          ["extends"],
          typeof bases === "string" ? [preset, bases] : preset,
        ),
  );
}

/** The options, other than its checks, that a preset in one file would change for its heirs. */
export function changesFrom(
  plan: Plan,
  path: string,
  preset: string,
  heirs: readonly Tsconfig[],
): string[] {
  const text = plan.textOf(path) ?? "";
  addPreset(plan, path, preset);
  const changes = heirs.flatMap((before) => {
    const after = readTsconfig(plan, before.path);
    const options = [...after.options.keys()].filter(
      (name) => !isFlag(name) && !isSame(valueOf(before, name), valueOf(after, name)),
    );
    const lists = (["files", "include", "exclude"] as const).filter(
      (name) => !isSame(before[name], after[name]),
    );
    return [...options, ...lists];
  });
  plan.write(path, text);
  return [...new Set(changes)];
}

export function setOption(plan: Plan, path: string, name: string, value: boolean): void {
  plan.write(path, withJsonValue(plan.textOf(path) ?? "", ["compilerOptions", name], value));
}

/** The compiler reads `ES2022` and `es2022` alike. */
export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify([a]).toLowerCase() === JSON.stringify([b]).toLowerCase();
}

/** An option's value, also where another option implies it. */
function valueOf({ options }: Tsconfig, name: string): unknown {
  const valueIn = (option: string): unknown => options.get(option)?.value;
  if (options.has(name)) return valueIn(name);
  if (name === "isolatedModules") return valueIn("verbatimModuleSyntax");
  if (name === "declaration") return valueIn("composite");
  if (name === "moduleResolution" && isSame(valueIn("module"), "Preserve")) return "Bundler";
  return undefined;
}
