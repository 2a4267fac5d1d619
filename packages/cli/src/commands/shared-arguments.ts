import { parseArgs } from "node:util";
import type { ArgsDef } from "citty";
import { CannotRun } from "../exit.ts";

export const projectArgument = {
  project: {
    type: "string",
    alias: "p",
    valueHint: "tsconfig",
    description: "The tsconfig file, or its folder",
  },
} as const satisfies ArgsDef;

export const dryRunArgument = {
  "dry-run": { type: "boolean", description: "Print a diff and write nothing" },
} as const satisfies ArgsDef;

/** The items of a value such as `a,b`. */
export function commaList(value: string | undefined): string[] {
  return (value ?? "").split(",").flatMap((item) => item.trim() || []);
}

/** The items of an option that `repeats`, of which citty keeps only the last. */
export function allValues(rawArgs: readonly string[], name: string): string[] {
  const options = { [name]: { type: "string", multiple: true } } as const;
  const { values } = parseArgs({ args: [...rawArgs], options, strict: false });
  return commaList([values[name] ?? []].flat().join(","));
}

export function formatOf<Format extends string>(given: string, known: readonly Format[]): Format {
  const format = known.find((candidate) => candidate === given);
  if (format) return format;
  throw new CannotRun(`--format does not know "${given}". It takes ${known.join(", ")}.`);
}
