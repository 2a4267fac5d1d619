import { groupBy } from "@typerung/analysis/base";
import { sentCodeAround } from "@typerung/analysis/subjects/sent-code";
import { isAmbient, nodeAround, nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";
import { applyEdits, type Edit } from "../edits/edit.ts";

/**
 * Whether edits make code that may be sent as text need a name from outside it, which does not
 * exist where that code runs. It compares emitted code, so that types are free, and a helper that
 * the compiler adds for an old target counts.
 */
export function strandsSentCode(
  program: ts.Program,
  file: ts.SourceFile,
  edits: readonly Edit[],
): boolean {
  const checker = program.getTypeChecker();
  const byCode = groupBy(edits, ({ start, end }) => {
    const node = nodeAround(file, { start, length: end - start });
    // Text that is put before a function, or in its place, is no part of it.
    const holder = ts.findAncestor(node, (each) => each.getStart() < start);
    return holder && !ts.isPartOfTypeNode(node) ? sentCodeAround(program, holder) : undefined;
  });
  return [...byCode].some(([code, inside]) => {
    if (!code) return false;
    const start = code.getStart();
    const text = file.text.slice(start, code.end);
    const moved = inside.map((edit) => ({
      ...edit,
      start: edit.start - start,
      end: edit.end - start,
    }));
    const before = freeNames(program, code, text);
    return [...freeNames(program, code, applyEdits(text, moved))].some(
      (name) => !before.has(name) && !isGlobal(checker, name, code),
    );
  });
}

function isGlobal(checker: ts.TypeChecker, name: string, code: ts.Node): boolean {
  const symbol = checker.resolveName(name, code.parent, ts.SymbolFlags.Value, false);
  return !!symbol && (symbol.declarations ?? []).every(isAmbient);
}

/** The names that a text in the place of `code` uses at run time, and does not declare. */
function freeNames(program: ts.Program, code: ts.Node, text: string): Set<string> {
  const { target = ts.ScriptTarget.ESNext, downlevelIteration = false } =
    program.getCompilerOptions();
  const { outputText } = ts.transpileModule(standingAlone(code, text), {
    fileName: code.getSourceFile().fileName.endsWith("x") ? "sent.tsx" : "sent.ts",
    compilerOptions: {
      target,
      downlevelIteration,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      noEmitHelpers: true,
    },
  });
  const emitted = ts.createSourceFile("sent.tsx", outputText, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => emitted };
  const checker = ts.createProgram([emitted.fileName], options, host).getTypeChecker();
  const free = nodesOfKind<ts.Identifier>(emitted, ts.SyntaxKind.Identifier).filter(
    (name) =>
      isReference(name) && !checker.resolveName(name.text, name, ts.SymbolFlags.Value, false),
  );
  return new Set(free.map((name) => name.text));
}

function isReference(name: ts.Identifier): boolean {
  const parent: { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } & ts.Node = name.parent;
  const isKey = [parent.name, parent.propertyName, parent.label].includes(name);
  return !isKey || ts.isShorthandPropertyAssignment(parent);
}

function standingAlone(code: ts.Node, text: string): string {
  if (ts.isClassLike(code.parent)) return `(class { ${text} })`;
  if (ts.isObjectLiteralExpression(code.parent)) return `({ ${text} })`;
  return ts.isExpression(code) ? `(${text})` : text;
}
