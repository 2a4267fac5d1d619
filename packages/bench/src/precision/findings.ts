import { relative } from "node:path";
import { isJavaScript, projectFiles } from "@typerung/analysis/project";
import { applyEdits, type Edit } from "@typerung/plugin/edits/edit";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { startOf } from "@typerung/plugin/rule/finding";
import { structuredPatch } from "diff";
import type ts from "typescript";

/** A finding with all that it takes to judge it. */
export interface Found {
  /** `src/server.ts:12:5`, from the package's folder. */
  readonly place: string;
  readonly message: string;
  readonly context: string;
  /** The autofix alone, as the lines of a diff. */
  readonly fix?: string;
}

const LINES_BEFORE = 5;
const LINES_AFTER = 14;

/** What a rule reports in a project, under its default options and with no ESLint in between. */
export function findingsOf(rule: Rule, program: ts.Program, folder: string): Found[] {
  const checker = program.getTypeChecker();
  const files = projectFiles(program).filter((file) => !isJavaScript(file));
  return files.flatMap((file) =>
    rule
      .find({ file, program, checker, settings: {}, cwd: folder }, rule.meta.defaultOptions ?? [])
      .map((finding): Found => {
        const { messageId, data = {}, edits = [] } = finding;
        const { line, character } = file.getLineAndCharacterOfPosition(startOf(finding));
        const template = rule.meta.messages[messageId] ?? messageId;
        return {
          place: `${relative(folder, file.fileName)}:${line + 1}:${character + 1}`,
          message: template.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => data[key] ?? whole),
          context: linesAround(file, line),
          ...(edits.length > 0 && { fix: diffOf(file.text, edits) }),
        };
      }),
  );
}

function linesAround(file: ts.SourceFile, line: number): string {
  const starts = file.getLineStarts();
  const at = starts[line];
  const before = file.text.slice(starts[Math.max(0, line - LINES_BEFORE)], at);
  return `${before}>>>${file.text.slice(at, starts[line + LINES_AFTER])}`;
}

function diffOf(text: string, edits: readonly Edit[]): string {
  const { hunks } = structuredPatch("", "", text, applyEdits(text, edits), "", "", { context: 2 });
  return hunks.map(({ lines }) => lines.join("\n")).join("\n…\n");
}
