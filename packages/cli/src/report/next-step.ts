import { count } from "../output/wording.ts";
import type { FlagCost, Ladder } from "./ladder.ts";

/** The arguments of the command to run next, and what it does for this project. */
export interface Step {
  readonly args: readonly string[];
  readonly reason: string;
}

interface State {
  readonly isSetUp: boolean;
  readonly hasBaseline: boolean;
  /** How many findings a plain `typerung fix` has an autofix for. */
  readonly fixable: number;
}

/** Automatic gains come first: a baseline made before them would record problems that need nobody. */
export function nextStep(ladder: Ladder, { isSetUp, hasBaseline, fixable }: State): Step {
  if (!isSetUp) {
    return { args: ["init"], reason: "adds the plugin, and turns on each flag that adds no error" };
  }
  if (fixable > 0) return { args: ["fix"], reason: `fixes ${count(fixable, "finding")} or more` };
  if (!hasBaseline && ladder.findings > 0) {
    return {
      args: ["check", "--update"],
      reason: "records today's problems, so that CI stops new ones",
    };
  }
  const [cheapest] = ladder.flags
    .filter(canMigrate)
    .sort((a, b) => a.errors - a.fixable - (b.errors - b.fixable) || a.errors - b.errors);
  if (cheapest) {
    const reason = `migrates the code to the cheapest missing flag (${count(cheapest.errors, "error")}, ${cheapest.fixable} fixable)`;
    return { args: ["fix", "--flag", cheapest.flag], reason };
  }
  return { args: ["check"], reason: "fails on new problems; run it in CI" };
}

function canMigrate({ flag, isOn, isAfterStrict }: FlagCost): boolean {
  return !isOn && !isAfterStrict && flag !== "strict";
}
