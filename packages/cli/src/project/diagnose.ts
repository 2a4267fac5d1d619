import { oldSyntaxErrors } from "@typerung/toolchain/old-compiler";
import ts from "typescript";
import { placeAt } from "../output/places.ts";
import type { Build } from "./build.ts";
import { viewOf, writtenSpan } from "./component-view.ts";
import { type Diagnostic, isFalseError } from "./false-errors.ts";
import { partsToCheck, type Spot } from "./focus.ts";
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

/** From 5.6 on, the compiler can check a part of a file, as it does for editors. 5.5 checks it all. */
interface PartialChecks {
  getSemanticDiagnostics(
    file: ts.SourceFile,
    cancellation: undefined,
    parts: readonly ts.Node[] | undefined,
  ): readonly ts.Diagnostic[];
}

/**
 * What the project's `tsc` reports in one file of a build, whose program is given. Errors that are
 * not in the functions around some `spots` may be left out.
 */
export function diagnose(
  program: ts.Program,
  build: Build,
  path: string,
  spots: readonly Spot[] = [],
): CompilerError[] {
  const file = program.getSourceFile(path);
  if (!file || skippedBecause(file)) return [];
  const view = viewOf(file);
  const ofSyntax = [
    ...program.getSyntacticDiagnostics(file),
    ...(view ? [] : oldSyntaxErrors(path, () => file.text)),
  ];
  // A file that the rules cannot parse is broken for us, whatever another compiler makes of it.
  const native = ofSyntax.length === 0 ? nativeErrors(program, build, path) : undefined;
  const ofTypes = native ?? typeErrors(program, file, spots);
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

function typeErrors(
  program: ts.Program,
  file: ts.SourceFile,
  spots: readonly Spot[],
): Diagnostic[] {
  const options = program.getCompilerOptions();
  const parts = viewOf(file) ? undefined : partsToCheck(file, spots, options);
  const isDeclared = (options.declaration || options.composite) && !viewOf(file) && !parts;
  return [
    ...(program as PartialChecks).getSemanticDiagnostics(file, undefined, parts),
    ...(isDeclared ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/** An error on one line. */
export function describeError({ place, code, message }: CompilerError): string {
  return `${place} TS${code} ${message.split("\n", 1).join("")}`;
}
