import { cachedPer } from "@typerung/analysis/base";
import { handWrittenFiles } from "@typerung/analysis/project";
import ts from "typescript";
import { type Edit, insertAfter, insertAt } from "./edit.ts";
import { styleIn, styleOf } from "./file-style.ts";
import { endWithComments, firstAfterImports, insertAbove } from "./insert-declaration.ts";
import { indentationAt, opensLine, spansLines } from "./lines.ts";
import { stringLiteral } from "./literals.ts";
import { moduleSpecifier } from "./module-specifier.ts";

export interface ImportRequest {
  /** The path of the module, which need not exist yet. */
  readonly target: string;
  /** What to import, each as `A` or `A as B`. */
  readonly names: readonly string[];
  /** Whether the names are needed at run time. Otherwise the import is erased. */
  readonly asValues?: boolean;
}

/** Imports names in the project's own style, within an import of that module if the file has one. */
export function insertImport(
  program: ts.Program,
  file: ts.SourceFile,
  request: ImportRequest,
): Edit {
  return extendImport(program, file, request) ?? addImport(program, file, request);
}

/** Adds names to the file's import of a module. Several such edits can be made together. */
export function extendImport(
  program: ts.Program,
  file: ts.SourceFile,
  { target, names, asValues = false }: ImportRequest,
): Edit | undefined {
  const checker = program.getTypeChecker();
  const lists = namedImportsIn(file).filter((list) => {
    const module = checker.getSymbolAtLocation(list.parent.parent.moduleSpecifier);
    return module?.declarations?.some((node) => ts.isSourceFile(node) && node.fileName === target);
  });
  const list =
    lists.find((found) => isTypeOnly(found) !== asValues) ?? (asValues ? undefined : lists[0]);
  const last = list?.elements.at(-1);
  if (!list || !last) return undefined;
  const marked = names.map((name) => (asValues || isTypeOnly(list) ? name : `type ${name}`));
  if (!spansLines(file, list.getStart(), last.getStart()))
    return insertAfter(last, marked.map((name) => `, ${name}`).join(""));
  // Going in before the last name leaves its comment, and its comma or the lack of one, alone.
  const newLine = styleOf(file).eol + indentationAt(file, last.getStart());
  return insertAt(last.getStart(), marked.map((name) => `${name},${newLine}`).join(""));
}

/** Adds a name after the last of an import's, on a line of its own if that one has its own. */
export function importAfter(last: ts.ImportSpecifier, name: string): Edit {
  const file = last.getSourceFile();
  const start = last.getStart();
  const gap = opensLine(file, start) ? styleOf(file).eol + indentationAt(file, start) : " ";
  return insertAfter(last, `,${gap}${name}`);
}

/** Writes a new import below the file's opening imports. */
export function addImport(program: ts.Program, file: ts.SourceFile, request: ImportRequest): Edit {
  const lines = importLines(program, file, request);
  const { eol } = styleOf(file);
  const body = firstAfterImports(file);
  const last = file.statements.findLast(
    (node) => ts.isImportDeclaration(node) && node.end <= (body?.pos ?? file.end),
  );
  if (last) return insertAt(endWithComments(last), eol + lines.join(eol));
  return body ? insertAbove(body, lines) : insertAt(file.end, lines.join(eol) + eol);
}

/** The text of an import, wrapped to the file's width. */
function importLines(
  program: ts.Program,
  file: ts.SourceFile,
  { target, names, asValues = false }: ImportRequest,
): string[] {
  const style = styleIn(program, file);
  const isInline = !asValues && marksTypesInline(program);
  const opening = asValues || isInline ? "import {" : "import type {";
  const marked = names.map((name) => (isInline ? `type ${name}` : name));
  const closing = `} from ${stringLiteral(moduleSpecifier(program, file, target), style)}${style.semicolon}`;
  const line = [opening, marked.join(", "), closing].join(style.bracePadding);
  if (line.length <= style.width || names.length === 1) return [line];
  const items = marked.map(
    (name, at) => style.indent + name + (at < names.length - 1 ? "," : style.trailingComma),
  );
  return [opening, ...items, closing];
}

const namedImportsIn = cachedPer((file: ts.SourceFile): ts.NamedImports[] =>
  file.statements.flatMap((node) => {
    const bindings = ts.isImportDeclaration(node) && node.importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings : [];
  }),
);

function isTypeOnly({ parent }: ts.NamedImports): boolean {
  return ts.isTypeOnlyImportDeclaration(parent);
}

/** Whether the project writes `import { type A }`, and may: that can leave an import at run time. */
const marksTypesInline = cachedPer((program: ts.Program): boolean => {
  if (program.getCompilerOptions().verbatimModuleSyntax) return false;
  const lists = handWrittenFiles(program).flatMap(namedImportsIn);
  const inline = lists.filter(
    ({ elements }) => elements.length > 0 && elements.every((element) => element.isTypeOnly),
  );
  return inline.length > lists.filter(isTypeOnly).length;
});
