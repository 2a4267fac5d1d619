import { relative } from "node:path";
import type { Run, Sandbox } from "@typerung/contract/sandbox";
import type { ESLint } from "eslint";

export interface Report {
  readonly file: string;
  readonly line: number;
  /** The rule's name, or the message of a parser that gave up. */
  readonly rule: string;
  readonly message: string;
  readonly underlined: string;
  readonly hasFix: boolean;
}

/** The reports of an ESLint run with `--format json`. A warning, as of circular fixes, is an error. */
export function reportsOf(box: Sandbox, run: Run): Report[] {
  if (run.status === 2 || run.stderr !== "") throw new Error(run.output);
  return (JSON.parse(run.stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) => {
    const file = relative(box.root, filePath);
    const lines = box
      .read(file)
      .replace(/^\uFEFF/, "")
      .split(/\r?\n/);
    return messages.map(({ ruleId, message, line, column, endLine, endColumn = 0, fix }) => ({
      file,
      line,
      rule: ruleId ?? message,
      message,
      underlined:
        lines[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined) ?? "",
      hasFix: fix !== undefined,
    }));
  });
}

export function lint(box: Sandbox, ...args: string[]): Report[] {
  return reportsOf(box, box.eslint("--format", "json", ...args));
}
