import { DEFAULT_NAMING } from "@typerung/analysis/subjects/ids";
import type { JSONSchema } from "@typescript-eslint/utils";

export interface Options {
  readonly patterns?: readonly string[];
  readonly ignore?: readonly string[];
  readonly kinds?: Readonly<Record<string, readonly string[]>>;
  readonly only?: "all" | "parameters" | "confusable";
}

export const DEFAULT_OPTIONS: Required<Options> = { ...DEFAULT_NAMING, only: "all" };

export const OPTIONS_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  additionalProperties: false,
  properties: {
    patterns: {
      description: "Regular expressions for further names that are IDs.",
      type: "array",
      items: { type: "string" },
    },
    ignore: {
      description: "Names that are no IDs.",
      type: "array",
      items: { type: "string" },
    },
    kinds: {
      description: "For a kind such as `UserId`, further names that are of that kind.",
      type: "object",
      patternProperties: { "^[A-Z][A-Za-z0-9]*$": { type: "array", items: { type: "string" } } },
      additionalProperties: false,
    },
    only: {
      description: "Report all IDs, parameters alone, or those of functions that take two kinds.",
      type: "string",
      enum: ["all", "parameters", "confusable"],
    },
  },
};

/** What is wrong with the first of the patterns that is no regular expression. */
export function patternProblem(patterns: readonly string[]): string | undefined {
  try {
    for (const pattern of patterns) new RegExp(pattern, "u");
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
