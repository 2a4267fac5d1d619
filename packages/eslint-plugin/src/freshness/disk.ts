import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { stampOf } from "@typerung/analysis/base";
import ts from "typescript";

/** Whether two texts are one file's. ESLint hands the parser a `#!` line as a `//` comment. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replace(/^#!/, "//") === b.replace(/^#!/, "//");
}

/** Whether a text has lost characters, because its file was read as UTF-8 and is not. */
export function isMisread(path: string, text: string): boolean {
  return text.includes("\uFFFD") && stampOf(path) !== undefined && !isUtf8(readFileSync(path));
}

export function isSaved(path: string, text: string): boolean {
  const saved = ts.sys.readFile(path);
  return saved !== undefined && isSameText(saved, text);
}
