import type { ArgsDef } from "citty";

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
