import { groupBy } from "@typerung/analysis/base";
import { surplus } from "@typerung/contract/surplus";
import { applyEdits } from "@typerung/plugin/edits/edit";
import ts from "typescript";
import { editedProgram } from "../corpus/edited-program.ts";
import { editsFor, type Mistake, regionOf, spellingOf } from "./mistakes.ts";
import { type Check, compilerReports, type Report } from "./reports.ts";

/** The reports that were not there before, each with the mistake that brought it, if that is known. */
export type Catches = readonly (Report & { readonly cause: Mistake | undefined })[];

export function placeOf(node: ts.Node, folder: string): { file: string; line: number } {
  const file = node.getSourceFile();
  return { file: file.fileName.slice(folder.length + 1), line: lineAt(file, node.getStart()) };
}

export interface Project {
  readonly program: ts.Program;
  readonly folder: string;
}

/** These list the cases that are missing, so that a longer list is a new report. */
const LISTS_CASES = /^(?:switch-exhaustiveness-check|require-exhaustive) /;

/**
 * What the compiler catches, and then the linters. One error can hide another, and can spread an
 * unresolved type that linters report. So the mistakes that the compiler seems to miss are made
 * again without the others, and only that project is linted.
 */
export function catchesIn(project: Project, mistakes: readonly Mistake[], lint?: Check): Catches {
  const all = withMistakes(project, mistakes);
  const first = newReports(project, all, mistakes, compilerReports);
  const quiet = mistakes.filter((mistake) => !first.some(({ cause }) => cause === mistake));
  const rest = withMistakes(project, quiet);
  const files = new Set(quiet.map(({ node }) => placeOf(node, project.folder).file));
  return [
    ...first,
    ...newReports(project, rest, quiet, compilerReports),
    ...(lint ? newReports(project, rest, quiet, lint, files) : []),
  ];
}

function withMistakes({ folder }: Project, mistakes: readonly Mistake[]): ts.Program {
  const texts = [...groupBy(mistakes, ({ node }) => node.getSourceFile())].map(
    ([file, own]) => [file.fileName, applyEdits(file.text, own.flatMap(editsFor))] as const,
  );
  return editedProgram(folder, new Map(texts));
}

function newReports(
  { program, folder }: Project,
  mistaken: ts.Program,
  mistakes: readonly Mistake[],
  check: Check,
  files?: ReadonlySet<string>,
): Catches {
  const after = check(mistaken, folder, files);
  const before = check(program, folder, new Set(after.map(({ file }) => file)));
  // A message that quotes the code or its type changes with any mistake, and says nothing new.
  const keyOf = (report: Report): string =>
    JSON.stringify(LISTS_CASES.test(report.rule) ? report : { ...report, message: "" });
  // A swap can move an old report to another line.
  const added = surplus(surplus(after, before, keyOf), surplus(before, after, keyOf), (report) =>
    JSON.stringify({ ...report, line: 0 }),
  );
  return added.map((report) => ({ ...report, cause: causeOf(report, mistakes, folder) }));
}

/** The mistake whose word a report names, wherever it is, or else the one in or used by its code. */
function causeOf(
  report: Report,
  mistakes: readonly Mistake[],
  folder: string,
): Mistake | undefined {
  const isAround = ({ node }: Mistake): boolean => {
    const region = regionOf(node);
    const { file, line } = placeOf(region, folder);
    const last = lineAt(node.getSourceFile(), region.end);
    return file === report.file && line <= report.line && report.line <= last;
  };
  const names = (word: string): boolean =>
    new RegExp(`(?<![\\w-])${word.replaceAll(".", "\\.")}(?![\\w-])`).test(report.message);
  const misspellings = mistakes.filter((mistake) => "misspelt" in mistake);
  const named = misspellings.filter(({ misspelt }) => names(misspelt));
  return (
    named.find(isAround) ??
    named[0] ??
    misspellings.find(({ node }) => report.message.startsWith(`Property '${spellingOf(node)}' `)) ??
    mistakes.find(isAround) ??
    mistakes.find((mistake) => readsTableOf(report, mistake, folder))
  );
}

/** A registry that lacks an entry may be rejected where it is read. */
function readsTableOf({ file, line }: Report, { node }: Mistake, folder: string): boolean {
  const region = regionOf(node);
  if (!ts.isVariableStatement(region) || placeOf(node, folder).file !== file) return false;
  const words: string[] =
    node
      .getSourceFile()
      .text.split("\n")
      [line - 1]?.match(/[\w$]+/g) ?? [];
  return region.declarationList.declarations.some(({ name }) => words.includes(name.getText()));
}

function lineAt(file: ts.SourceFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line + 1;
}
