import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { linkTools } from "./projects.ts";

interface Diagnostic {
  readonly filename: string;
  readonly code?: string;
  readonly message: string;
  readonly labels: readonly { span: { offset: number; length: number; line: number } }[];
}

export interface OxlintReport {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly message: string;
  readonly underlined: string;
}

/** An .oxlintrc.json with one of our sets, and none of oxlint's own rules. */
export function oxlintrc(set: "recommended" | "strict", rest: object = {}): object {
  const base = `./node_modules/typerung/oxlint/${set}.json`;
  return { extends: [base], categories: { correctness: "off" }, ...rest };
}

/** Links oxlint and the built all-in-one package. */
export function withOxlint(box: Sandbox): Sandbox {
  return linkTools(box, "oxlint").linkTyperung().write({ ".gitignore": "node_modules\n" });
}

export function oxlint(box: Sandbox, ...args: string[]): Run {
  return box.run(process.execPath, [box.path("node_modules/oxlint/bin/oxlint"), ...args]);
}

/** What oxlint reports, by file and place. Places are in the files as they were before the run. */
export function oxlintReports(box: Sandbox, ...args: string[]): OxlintReport[] {
  const before = box.files();
  const run = oxlint(box, "--format", "json", ...args);
  if (run.stderr !== "" || !run.stdout.startsWith("{")) throw new Error(run.output);
  const { diagnostics } = JSON.parse(run.stdout) as { diagnostics: Diagnostic[] };
  return sortReports(
    diagnostics.map(({ filename, code = "", message, labels: [label] }) => {
      const { offset = 0, length = 0, line = 0 } = label?.span ?? {};
      const bytes = Buffer.from(before[filename] ?? "").subarray(offset, offset + length);
      const [underlined = ""] = bytes.toString().split(/\r?\n/);
      const rule = code.replace(/^(.*)\((.*)\)$/, "$1/$2");
      return { file: filename, line, rule, message, underlined };
    }),
  );
}

/** In one order for both linters, with only the fields that both give. */
export function sortReports(reports: readonly OxlintReport[]): OxlintReport[] {
  const keyOf = (report: OxlintReport): string => Object.values(report).join("\n");
  return reports
    .map(({ file, line, rule, message, underlined }) => ({ file, line, rule, message, underlined }))
    .sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }));
}
