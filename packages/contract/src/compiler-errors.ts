import ts from "typescript";
import { surplus } from "./surplus.ts";

export interface CompilerError {
  readonly file: string;
  readonly line: number;
  readonly code: number;
  readonly message: string;
}

/** The errors that `tsc` would print for the files under `root`, with paths relative to it. */
export function compilerErrors(program: ts.Program, root: string): CompilerError[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(root) && !fileName.includes("/node_modules/"))
    .flatMap((file) =>
      [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
        ...(program.getCompilerOptions().declaration
          ? program.getDeclarationDiagnostics(file)
          : []),
      ].map(({ start = 0, code, messageText }) => ({
        file: file.fileName.slice(root.length),
        line: file.getLineAndCharacterOfPosition(start).line + 1,
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      })),
    );
}

/** The errors that a change added. Fixes move lines and rename types, so file and code match them. */
export function newErrors(
  before: readonly CompilerError[],
  after: readonly CompilerError[],
): CompilerError[] {
  return surplus(before, after, ({ file, code }) => `${file}:${code}`);
}

export function describeError({ file, line, code, message }: CompilerError): string {
  return `${file}:${line} TS${code} ${message}`;
}
