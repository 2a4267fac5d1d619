import type { Rule } from "@typerung/plugin/rule/create-rule";
import { type Finding, startOf } from "@typerung/plugin/rule/finding";
import ts from "typescript";

/**
 * The findings in which a program differs from a copy that has no history. The rules keep some facts
 * across edits, and must say the same as if they had not.
 */
export function staleFindings(
  program: ts.Program,
  rules: readonly Rule[],
  files: readonly ts.SourceFile[],
): string[] {
  const [kept, fresh] = [program, copyOf(program)].map((each) => findingsOf(each, rules, files));
  const missing = (from: readonly string[] = [], all: readonly string[] = []): string[] =>
    all.filter((finding) => !from.includes(finding));
  return [
    ...missing(fresh, kept).map((finding) => `only after edits: ${finding}`),
    ...missing(kept, fresh).map((finding) => `only from scratch: ${finding}`),
  ];
}

/** Facts are kept under a project's options, so other options make a stranger of it. */
function copyOf(program: ts.Program): ts.Program {
  const options = { ...program.getCompilerOptions() };
  const disk = ts.createCompilerHost(options, true);
  const paths = program.getSourceFiles().map(({ fileName }) => fileName);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getSourceFile: (path) => program.getSourceFile(path),
    fileExists: (path) => paths.includes(path) || disk.fileExists(path),
    directoryExists: (folder) =>
      paths.some((path) => path.startsWith(folder)) || ts.sys.directoryExists(folder),
  };
  return ts.createProgram({ rootNames: program.getRootFileNames(), options, host });
}

export function findingsOf(
  program: ts.Program,
  rules: readonly Rule[],
  files: readonly ts.SourceFile[],
): string[] {
  const checker = program.getTypeChecker();
  const cwd = program.getCurrentDirectory();
  return files.flatMap((file) =>
    rules.flatMap((rule) =>
      rule
        .find({ file, program, checker, settings: {}, cwd }, rule.meta.defaultOptions ?? [])
        .map((finding) => `${file.fileName} ${rule.name} ${describe(finding)}`),
    ),
  );
}

function describe(finding: Finding<string>): string {
  const { messageId, data, edits } = finding;
  const fix = edits?.map(({ start, end, text }) => [start, end, sorted(text)]);
  return JSON.stringify([startOf(finding), messageId, sorted(JSON.stringify(data ?? {})), fix]);
}

/** A checker lists a union's members in the order in which it met them, which history changes. */
function sorted(text: string): string {
  return text.split(/\W+/).sort().join(" ");
}
