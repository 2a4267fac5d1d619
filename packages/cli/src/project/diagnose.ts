import { oldSyntaxErrors } from "@typerung/toolchain/old-compiler";
import ts from "typescript";
import { placeAt } from "../output/places.ts";
import { viewOf, writtenSpan } from "./component-view.ts";
import { isFalseError } from "./false-errors.ts";
import { skippedBecause } from "./stand-ins.ts";

/** A compiler error, as plain data that keeps no program alive. */
export interface CompilerError {
  readonly path: string;
  readonly start: number;
  readonly length: number;
  readonly code: number;
  /** `src/user.ts:12` */
  readonly place: string;
  readonly message: string;
}

/** What `tsc` reports in one file of a program. */
export function diagnose(program: ts.Program, path: string): CompilerError[] {
  const file = program.getSourceFile(path);
  if (!file || skippedBecause(file)) return [];
  const { declaration, composite } = program.getCompilerOptions();
  const view = viewOf(file);
  const ofTypes = [
    ...program.getSemanticDiagnostics(file),
    ...((declaration || composite) && !view ? program.getDeclarationDiagnostics(file) : []),
  ];
  return [
    ...program.getSyntacticDiagnostics(file),
    ...(view ? [] : oldSyntaxErrors(path, () => file.text)),
    ...ofTypes.filter((error) => !isFalseError(program, file, error)),
  ].map(({ start: from = 0, length: size = 0, code, messageText }) => {
    const span = { start: from, length: size };
    const { start, length } = view ? writtenSpan(view, span) : span;
    return {
      path,
      start,
      length,
      code,
      place: placeAt(view?.written ?? file, start),
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    };
  });
}

/** An error on one line. */
export function describeError({ place, code, message }: CompilerError): string {
  return `${place} TS${code} ${message.split("\n", 1).join("")}`;
}
