import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { lineAt } from "./lines.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The object in JSON that may have comments, or else a sentence on what is wrong with the file. */
export function jsonObjectIn(name: string, text: string): JsonObject | string {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (first) {
    const line = lineAt(text, first.offset);
    const cause = printParseErrorCode(first.error).replace(/(?<=.)[A-Z]/g, " $&");
    return `${name}:${line} does not parse: ${cause.toLowerCase()}.`;
  }
  if (value === undefined) return {};
  return isJsonObject(value) ? value : `${name} does not hold a JSON object.`;
}
