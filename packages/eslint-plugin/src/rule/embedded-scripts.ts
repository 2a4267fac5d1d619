import {
  hasScriptBlocks,
  isComponentFile,
  languageOf,
  scriptBlocksOf,
  scriptsIn,
} from "@typerung/analysis/project";
import { nodeAround } from "@typerung/analysis/syntax";
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import ts from "typescript";

/** Where a part of the script stands in the file. Code that the parser made up stands nowhere. */
export type Locator = (at: ts.Node | ts.TextRange) => TSESTree.SourceLocation | undefined;

const locators = new WeakMap<ts.SourceFile, Locator>();

const inPlace = new WeakSet<ts.SourceFile>();

const TOP = { line: 1, column: 0 };

/** Whether types can be written in a file. Every fix writes some, and most messages ask for them. */
export function holdsTypeScript(filename: string, text: string): boolean {
  if (!hasScriptBlocks(filename)) return !/\.[cm]?jsx?$/i.test(filename);
  return languageOf(scriptBlocksOf(filename, text)) !== "js";
}

/** A component's scripts as they are written, at their own offsets, with no types. */
export function writtenScripts(path: string, text: string): ts.SourceFile {
  const blocks = scriptBlocksOf(path, text);
  const kind = languageOf(blocks) === "tsx" ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const code = hasScriptBlocks(path) ? scriptsIn(text, blocks) : text;
  return ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, kind);
}

/** A Vue or Svelte parser gives TypeScript a text of its own making, with other offsets. */
export function locateScript(
  sourceCode: Readonly<TSESLint.SourceCode>,
  { tsNodeToESTreeNodeMap: nodes }: ParserServicesWithTypeInformation,
  file: ts.SourceFile,
): Locator {
  const scripts = scriptBlocksOf(file.fileName, sourceCode.text);
  // Svelte's parser makes a statement of each value in the markup, which then looks unused.
  const isInMarkup = (offset: number): boolean =>
    hasScriptBlocks(file.fileName) &&
    !scripts.some(({ pos, end }) => pos <= offset && offset < end);

  const locate: Locator = (at) => {
    if (at.end === 0) return { start: TOP, end: TOP };
    const start = "kind" in at ? at.getStart() : at.pos;
    const text = file.text.slice(start, at.end);
    const innermost = "kind" in at ? at : nodeAround(file, { start });
    for (let node = innermost; !ts.isSourceFile(node); node = node.parent) {
      if (!nodes.has(node)) continue;
      const { range } = nodes.get(node);
      // The two trees can disagree on whether a node takes in a modifier or a type annotation.
      const offset = [start + range[0] - node.getStart(), start + range[1] - node.end].find(
        (each) => each >= 0 && sourceCode.text.startsWith(text, each),
      );
      if (offset === undefined) continue;
      return isInMarkup(offset) ? undefined : between(sourceCode, offset, offset + text.length);
    }
    // A comment can stand apart from all code.
    const offset = "kind" in at ? -1 : sourceCode.text.indexOf(text);
    return offset < 0 ? undefined : between(sourceCode, offset, offset + text.length);
  };
  locators.set(file, locate);
  return locate;
}

function between(
  sourceCode: Readonly<TSESLint.SourceCode>,
  start: number,
  end: number,
): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** Notes that each line of a component's script is on its own line in this text. */
export function keepLinesOf(file: ts.SourceFile): void {
  inPlace.add(file);
}

/** A node's line in its file. In a component that is known only once the component is linted. */
export function lineOf(node: ts.Node): number | undefined {
  const file = node.getSourceFile();
  const locate = locators.get(file);
  return locate || (isComponentFile(file) && !inPlace.has(file))
    ? locate?.(node)?.start.line
    : file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
}
