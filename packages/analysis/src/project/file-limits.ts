import fs from "node:fs";
import ts from "typescript";
import { DEEPEST_FILE, DEPENDENCY_ALLOWANCE, LARGEST_FILE, MOST_TOKENS } from "../base/index.ts";
import { isMemberAccess } from "../syntax/index.ts";

/** Why a file is not read. It completes "src/a.ts was skipped: …". */
export type Excess = string;

const MEGABYTE = 1_000_000;

/** Of a file that is too large, this much is searched for imports. */
const MOST_SKIMMED = 64 * MEGABYTE;
const MOST_SKIMMED_IMPORTS = 1_000;

const TOO_DEEP = `its code nests more than ${DEEPEST_FILE} levels deep`;

function allowanceOf(path: string): number {
  return path.includes("/node_modules/") ? DEPENDENCY_ALLOWANCE : 1;
}

/** Whether a file on disk is too large to be read at all. */
export function excessOfSize(path: string): Excess | undefined {
  const most = LARGEST_FILE * allowanceOf(path);
  return sizeOf(path) > most ? `it is larger than ${most / MEGABYTE} MB` : undefined;
}

/** Whoever goes on to read the file tells of a failure. */
function sizeOf(path: string): number {
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  } catch {
    return 0;
  }
}

/** These are most of a program. As in `tsc`, their JSDoc stays unparsed, and binding links their nodes. */
const DEPENDENCY_TYPES = /\/node_modules\/.*\.d\.[cm]?ts$/;

function withoutDocs(
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.CreateSourceFileOptions {
  const options = typeof language === "object" ? language : { languageVersion: language };
  return { ...options, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
}

/** Parses a text, unless its tree would exhaust the heap, or the stack of whoever walks it. */
export function parseWithinLimits(
  path: string,
  text: string,
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
  kind?: ts.ScriptKind,
): ts.SourceFile | Excess {
  const most = MOST_TOKENS * allowanceOf(path);
  if (hasMoreTokens(text, most)) return `it has more than ${most.toLocaleString("en")} tokens`;
  try {
    const file = DEPENDENCY_TYPES.test(path)
      ? ts.createSourceFile(path, text, withoutDocs(language), false, kind)
      : ts.createSourceFile(path, text, language, true, kind);
    return isDeeper(file, DEEPEST_FILE) ? TOO_DEEP : file;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The parser clears its state only at the end of a file, and would misread the next one.
    ts.createSourceFile("empty.ts", "", language);
    return TOO_DEEP;
  }
}

/** Without the parser a regular expression or JSX text counts as code, which is close enough. */
function hasMoreTokens(text: string, most: number): boolean {
  if (text.length <= most) return false;
  const { CloseBraceToken, EndOfFileToken, OpenBraceToken, TemplateHead, TemplateMiddle } =
    ts.SyntaxKind;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  const open: ts.SyntaxKind[] = [];
  for (let count = 0; count <= most; count++) {
    let token = scanner.scan();
    if (token === EndOfFileToken) return false;
    if (token === CloseBraceToken && open.pop() === TemplateHead) {
      token = scanner.reScanTemplateToken(false);
    }
    if (token === OpenBraceToken) open.push(token);
    else if (token === TemplateHead || token === TemplateMiddle) open.push(TemplateHead);
  }
  return true;
}

function isDeeper(node: ts.Node, levels: number): boolean {
  if (levels < 0) return true;
  if (ts.isRegularExpressionLiteral(node)) return nestingOfPattern(node.text) > levels;
  const link = nextInChain(node);
  return (
    ts.forEachChild(node, (child) => isDeeper(child, levels - (child === link ? 0.5 : 1))) ?? false
  );
}

/** People write longer chains than they nest brackets, and a link takes less of the compiler's stack. */
function nextInChain(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node)) return node.left;
  if (ts.isIfStatement(node)) return node.elseStatement;
  if (ts.isConditionalExpression(node)) return node.whenFalse;
  return isMemberAccess(node) || ts.isCallExpression(node) ? node.expression : undefined;
}

/** The compiler checks a regular expression's groups, and with the `v` flag its sets, by recursion. */
function nestingOfPattern(literal: string): number {
  const nestsSets = /v[a-z]*$/.test(literal);
  const plain = literal.replace(nestsSets ? /\\./g : /\\.|\[(?:\\.|[^\\\]])*\]/g, "");
  let [depth, deepest] = [0, 0];
  for (const character of plain) {
    if (character === "(" || character === "[") deepest = Math.max(deepest, ++depth);
    else if (character === ")" || character === "]") depth--;
  }
  return deepest;
}

/** What can be told of a file that is past the limits, with no parser. */
export interface Skimmed {
  readonly specifiers: readonly string[];
  /** Whether it may declare names that other files use without importing them. */
  readonly hasGlobals: boolean;
}

const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\s\\]{1,300})["']/g;

export function skim(path: string): Skimmed {
  const text = startOf(path);
  const specifiers = new Set<string>();
  for (const [, specifier = ""] of text.matchAll(SPECIFIER)) {
    // A copy, since a slice would keep the whole text alive.
    if (specifiers.add(Buffer.from(specifier).toString()).size >= MOST_SKIMMED_IMPORTS) break;
  }
  const isModule = /^(?:import|export)\b/m.test(text) && !text.includes("declare global");
  return { specifiers: [...specifiers], hasGlobals: /\.d\.[cm]?ts$/.test(path) && !isModule };
}

function startOf(path: string): string {
  const bytes = Buffer.alloc(Math.min(sizeOf(path), MOST_SKIMMED));
  if (bytes.length === 0) return "";
  const handle = fs.openSync(path, "r");
  try {
    return bytes.toString("utf8", 0, fs.readSync(handle, bytes));
  } finally {
    fs.closeSync(handle);
  }
}
