import ts from "typescript";
import { insertAt, placed, type PlacedEdit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments } from "../../../edits/insert-declaration.ts";
import { extendImport, insertImport } from "../../../edits/insert-import.ts";
import { stringLiteral } from "../../../edits/literals.ts";

interface WantedType {
  readonly name: string;
  readonly from: ts.SourceFile;
  /** The specifier to use, for a type that a library exports. */
  readonly library?: string | undefined;
}

/** Imports a type, unless the file is a script, whose declarations an import would hide. */
export function typeImport(
  program: ts.Program,
  file: ts.SourceFile,
  { name, from, library }: WantedType,
): PlacedEdit[] | undefined {
  if (!ts.isExternalModule(file)) return undefined;
  const names = [name];
  if (library === undefined)
    return placed(file, insertImport(program, file, { target: from.fileName, names }));
  const sibling = file.statements
    .filter(ts.isImportDeclaration)
    .find(
      ({ moduleSpecifier }) =>
        ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === library,
    );
  if (!sibling) return undefined;
  const entry = program
    .getTypeChecker()
    .getSymbolAtLocation(sibling.moduleSpecifier)
    ?.declarations?.find(ts.isSourceFile);
  const style = styleOf(file);
  const line = [
    "import type {",
    name,
    `} from ${stringLiteral(library, style)}${style.semicolon}`,
  ].join(style.bracePadding);
  const extended = entry && extendImport(program, file, { target: entry.fileName, names });
  return placed(file, extended ?? insertAt(endWithComments(sibling), style.eol + line));
}
