import { cachedWithin } from "@typerung/analysis/base";
import {
  exportOf,
  type LibraryImport,
  libraryImportsIn,
  type SchemaLibrary,
} from "@typerung/analysis/libraries";
import { handWrittenFiles } from "@typerung/analysis/project";
import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";
import { type Edit, insertAt, insertBefore } from "./edit.ts";
import { styleOf } from "./file-style.ts";
import { isFreeName } from "./fresh-name.ts";
import { startWithComments } from "./insert-declaration.ts";
import { indentationAt, opensLine } from "./lines.ts";
import { stringLiteral } from "./literals.ts";
import { isVisibleAt, type Reached } from "./reach-constant.ts";

interface Request {
  readonly library: SchemaLibrary;
  readonly asValue: boolean;
}

export interface LibraryAccess extends Reached {
  /** The library's module. */
  readonly module: ts.Symbol;
  /** Whether the file does not import the library yet. */
  readonly addsModule: boolean;
}

/** Names one of a schema library's exports, the first of `names` being the usual one. */
export function libraryMember(
  program: ts.Program,
  at: ts.Node,
  request: Request & { readonly names: readonly [string, ...string[]] },
): LibraryAccess | undefined {
  const checker = program.getTypeChecker();
  const { names, asValue } = request;
  const own = usableImports(checker, at, request);
  const whole = libraryNamespace(program, at, request);
  const throughWhole = whole && { ...whole, text: `${whole.text}.${names[0]}` };
  if (whole && !whole.addsModule) return throughWhole;

  for (const { binding, module } of own) {
    const symbol = checker.getSymbolAtLocation(binding);
    const target = symbol && resolveAlias(checker, symbol);
    if (names.some((name) => exportOf(checker, module, name) === target)) {
      return { text: binding.text, imports: [], module, addsModule: false };
    }
  }
  const file = at.getSourceFile();
  // `infer` is a keyword where a type is expected.
  const name = names.find((each) => each !== "infer" && isFreeName(checker, file, each));
  const listed = own.find(({ binding }) => ts.isImportSpecifier(binding.parent));
  if (!name || !listed) return throughWhole;
  const specifier = listed.binding.parent;
  const isInTypeList = ts.isTypeOnlyImportDeclaration(specifier.parent.parent);
  const gap = opensLine(file, specifier.getStart())
    ? styleOf(file).eol + indentationAt(file, specifier.getStart())
    : " ";
  const edit = insertBefore(specifier, `${asValue || isInTypeList ? "" : "type "}${name},${gap}`);
  return { text: name, imports: [edit], module: listed.module, addsModule: false };
}

/** Names a whole schema library: by the file's own import, or by one like the project's others. */
export function libraryNamespace(
  program: ts.Program,
  at: ts.Node,
  request: Request,
): LibraryAccess | undefined {
  const checker = program.getTypeChecker();
  const own = usableImports(checker, at, request).find(({ isNamespace }) => isNamespace);
  if (own) return { text: own.binding.text, imports: [], module: own.module, addsModule: false };

  const file = at.getSourceFile();
  const model = modelImport(program, request.library);
  if (!model || !ts.isExternalModule(file)) return undefined;
  const { binding, module } = model;
  if (!isFreeName(checker, file, binding.text)) return undefined;
  const pad = styleOf(file).bracePadding;
  const { parent } = binding;
  let clause = ts.isNamespaceImport(parent) ? `* as ${binding.text}` : binding.text;
  if (ts.isImportSpecifier(parent)) {
    clause = `{${pad}${parent.getText().replace(/^type\s+/, "")}${pad}}`;
  }
  const edit = importPackage(file, request.asValue ? clause : `type ${clause}`, specifierOf(model));
  return { text: binding.text, imports: [edit], module, addsModule: true };
}

/** Imports from a package, above the file's other imports and below its directives. */
export function importPackage(file: ts.SourceFile, clause: string, specifier: string): Edit {
  const style = styleOf(file);
  const first = file.statements.find(
    (node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression),
  );
  const line = `import ${clause} from ${stringLiteral(specifier, style)}${style.semicolon}`;
  const gap = style.eol.repeat(first && ts.isImportDeclaration(first) ? 1 : 2);
  return insertAt(first ? startWithComments(first) : 0, line + gap);
}

function usableImports(checker: ts.TypeChecker, at: ts.Node, request: Request): LibraryImport[] {
  return libraryImportsIn(checker, at.getSourceFile()).filter(
    ({ library, isTypeOnly, binding }) =>
      library === request.library &&
      !(request.asValue && isTypeOnly) &&
      isVisibleAt(checker, at, binding),
  );
}

function specifierOf({ binding }: LibraryImport): string {
  const specifier = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : "";
}

const modelImport = cachedWithin((program: ts.Program, library: SchemaLibrary) =>
  handWrittenFiles(program)
    .filter(({ text }) => /from\s*["'](?:zod|valibot)\b/.test(text))
    .flatMap((file) => libraryImportsIn(program.getTypeChecker(), file))
    .find((each) => each.library === library && each.isNamespace && /^\w/.test(specifierOf(each))),
);
