import { type Flag, isFlag, STRICT_PARTS } from "@typerung/plugin/baseline/level-zero";
import { count, shown } from "../../output/wording.ts";
import type { Setup } from "../setup.ts";
import { isSame } from "./add-preset.ts";
import type { Cost, Hold } from "./flag-trial.ts";
import type { Tsconfig } from "../read-tsconfig.ts";
import type { Verdict } from "./try-flags.ts";

/** Which flags come on, and the way to each that does not. */
export function flagLines(
  setup: Setup,
  config: Tsconfig,
  { gained, held }: Verdict,
  isOnly: boolean,
): string[] {
  const project = isOnly ? [] : ["-p", shown(config.path)];
  const wayTo = (flag: Flag): string =>
    flag === "strict"
      ? `It has no automatic migration: set it to true and mend what tsc reports, or take its parts one at a time, starting with "strictNullChecks" and "noImplicitAny".`
      : `Migrate: ${setup.manager.typerung("fix", "--flag", flag, ...project)}`;
  const explain = (flag: Flag, hold: Hold): string => {
    switch (hold.kind) {
      case "errors":
        return `${costOf(hold)}. ${wayTo(flag)}`;
      case "null-checks":
        return `it needs strictNullChecks, a part of strict. After that, m${wayTo(flag).slice(1)}`;
      case "declarations":
        return "it changes the declarations that other projects compile against. Set it to true, and build them.";
      case "unchecked":
        return `tsc does not check ${hold.code}. Set it to true, and run your framework's type check.`;
      case "chosen":
        return "your setting. It would add no error, so you can set it to true.";
    }
  };
  return [
    ...(gained.length > 0 ? [`On: ${gained.join(", ")}.`] : []),
    ...[...held].map(([flag, hold]) => `${flag} stays off: ${explain(flag, hold)}`),
  ];
}

function costOf({ errors, partsOff, asWritten, inVariants }: Cost): string {
  const setting =
    partsOff.length > 0
      ? `while you leave ${partsOff.join(" and ")} false`
      : "beside the flags that came on";
  return [
    count(errors, "error"),
    ...(asWritten === errors ? [] : [`or ${asWritten} ${setting}`]),
    ...[...inVariants].map(([path, more]) => `and ${more} more under ${shown(path)}`),
  ].join(", ");
}

/** The user's own options that win over the preset. `before` is the tsconfig as the user left it. */
export function overrideLines(before: Tsconfig, { path, options, preset }: Tsconfig): string[] {
  if (!preset) return [];
  const overrides = [...options].filter(([name, { value }]) => {
    if (isFlag(name) && !before.options.has(name)) return false;
    if (preset.options.has(name)) return !isSame(value, preset.options.get(name)?.value);
    return value === false && STRICT_PARTS.includes(name) && preset.options.get("strict")?.value;
  });
  const named = overrides.map(([name, { value, source }]) => {
    const written = name.endsWith("Dir") && typeof value === "string" ? shown(value) : value;
    return `"${name}": ${JSON.stringify(written)}${source === path ? "" : ` (in ${shown(source)})`}`;
  });
  return named.length > 0 ? [`Local options override the preset: ${named.join(", ")}.`] : [];
}
