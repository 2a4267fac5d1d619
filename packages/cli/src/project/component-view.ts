import { type ComponentTyping, LIBRARIES, type Splice } from "@typerung/analysis/libraries";
import {
  type Excess,
  languageOf,
  markupIn,
  parseWithinLimits,
  type ScriptBlock,
  scriptBlocksOf,
  scriptsIn,
  wordsInMarkup,
} from "@typerung/analysis/project";
import { keepLinesOf } from "@typerung/plugin/rule/embedded-scripts";
import ts from "typescript";

/** How the text that a program holds for a component stands to the file. */
export interface ComponentView {
  /** The scripts as they are written, at their own offsets. Problems are placed in this. */
  readonly written: ts.SourceFile;
  readonly blocks: readonly ScriptBlock[];
  readonly wordsInMarkup: ReadonlySet<string>;
  readonly excuses: ComponentTyping["excuses"];
  /** In order. */
  readonly splices: readonly Splice[];
}

/**
 * Only a framework's own checker knows a component's type. That of a missing name stands for it,
 * since unlike `any` it stays as it is through a conditional type. Svelte's is a type's name too.
 */
const DEFAULT_EXPORT = [
  "declare const __Component: typeof __missing;",
  "type __Component<A = any, B = any, C = any, D = any> = typeof __Component;",
  "export default __Component;",
];

const views = new WeakMap<ts.SourceFile, ComponentView>();
const unreadable = new WeakMap<ts.SourceFile, string>();

/** The view behind a file of a program, if that is a component with TypeScript in it. */
export function viewOf(file: ts.SourceFile): ComponentView | undefined {
  return views.get(file);
}

/** Why a component's code is not read. One that has none has no reason either. */
export function unreadBecause(file: ts.SourceFile): string | undefined {
  return unreadable.get(file);
}

/** A component as a module of TypeScript, with each line of its scripts where it was. */
export function parseComponent(
  path: string,
  text: string,
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | Excess {
  const framework = LIBRARIES.map(({ componentScripts }) => componentScripts).find(
    (each) => each && path.endsWith(each.extension),
  );
  const blocks = scriptBlocksOf(path, text);
  const dialect = languageOf(blocks);
  const kind = dialect === "tsx" ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const parse = (...lines: string[]): ts.SourceFile =>
    ts.createSourceFile(path, lines.join("\n"), language, true, kind);
  if (!framework || dialect === "js") {
    const file = parse(...DEFAULT_EXPORT);
    if (!framework) unreadable.set(file, "only Vue and Svelte components are read");
    else if (blocks.some(({ pos, end }) => text.slice(pos, end).trim() !== ""))
      unreadable.set(file, 'its script has no lang="ts"');
    return file;
  }

  const written = parseWithinLimits(path, scriptsIn(text, blocks), language, kind);
  if (typeof written === "string") return written;
  const markup = markupIn(text, blocks);
  const { epilogue, excuses, ...typing } = framework.typingOf({ file: written, blocks, markup });
  const splices = typing.splices.toSorted((a, b) => a.pos - b.pos);
  const hasDefault = written.statements.some(isDefaultExport);
  // A line of its own keeps a last `@ts-expect-error` or comment from reaching what is added.
  const file = parse(
    spliced(written.text, splices),
    "export {};",
    ...epilogue,
    ...(hasDefault ? [] : DEFAULT_EXPORT),
  );
  keepLinesOf(file);
  views.set(file, { written, blocks, wordsInMarkup: wordsInMarkup(markup), excuses, splices });
  return file;
}

function isDefaultExport(node: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  const isMarked = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword) ?? false;
  return isMarked || ts.isExportAssignment(node);
}

function spliced(text: string, splices: readonly Splice[]): string {
  const starts = [0, ...splices.map(({ end }) => end)];
  return starts
    .map((start, at) => text.slice(start, splices[at]?.pos) + (splices[at]?.text ?? ""))
    .join("");
}

/** Where a span of the program's text is written, and whether it starts in text that was added. */
export function writtenSpan(
  view: ComponentView,
  { start, length }: ts.TextSpan,
): ts.TextSpan & { readonly isAdded: boolean } {
  const from = writtenOffset(view, start);
  const end = writtenOffset(view, start + length).offset;
  return { start: from.offset, length: end - from.offset, isAdded: from.isAdded };
}

function writtenOffset(
  { splices, written }: ComponentView,
  offset: number,
): { offset: number; isAdded: boolean } {
  let shift = 0;
  for (const { pos, end, text } of splices) {
    if (offset < pos + shift) break;
    if (offset < pos + shift + text.length) return { offset: pos, isAdded: true };
    shift += text.length - (end - pos);
  }
  const last = written.text.length;
  return { offset: Math.min(offset - shift, last), isAdded: offset - shift >= last };
}
