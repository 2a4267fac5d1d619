import { oldSyntaxErrors } from "@typerung/toolchain/old-compiler";
import ts from "typescript";
import { placeAt } from "../output/places.ts";
import type { Build } from "./build.ts";
import { viewOf, writtenSpan } from "./component-view.ts";
import { type Diagnostic, isFalseError } from "./false-errors.ts";
import { nativeErrors } from "./native-errors.ts";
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

/** What the project's `tsc` reports in one file of a build, whose program is given. */
export function diagnose(program: ts.Program, build: Build, path: string): CompilerError[] {
  const file = program.getSourceFile(path);
  if (!file || skippedBecause(file)) return [];
  const view = viewOf(file);
  const ofSyntax = [
    ...program.getSyntacticDiagnostics(file),
    ...(view ? [] : oldSyntaxErrors(path, () => file.text)),
  ];
  // A file that the rules cannot parse is broken for us, whatever another compiler makes of it.
  const native = ofSyntax.length === 0 ? nativeErrors(program, build, path) : undefined;
  const ofTypes = native ?? typeErrors(program, file);
  return [...ofSyntax, ...ofTypes.filter((error) => !isFalseError(program, file, error))].map(
    ({ start: from = 0, length: size = 0, code, messageText }) => {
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
    },
  );
}

function typeErrors(program: ts.Program, file: ts.SourceFile): Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  const isDeclared = (declaration || composite) && !viewOf(file);
  return [
    ...program.getSemanticDiagnostics(file),
    ...(isDeclared ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/** An error on one line. */
export function describeError({ place, code, message }: CompilerError): string {
  return `${place} TS${code} ${message.split("\n", 1).join("")}`;
}
