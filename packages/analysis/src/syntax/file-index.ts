import ts from "typescript";
import { firstIndexWhere } from "../base/index.ts";
import { walk } from "./walk.ts";

/** A token that can name a declaration: `a`, `#a`, or the string in `x["a"]`. */
export type Name = ts.Identifier | ts.PrivateIdentifier | ts.StringLiteralLike;

interface FileIndex {
  readonly byKind: (ts.Node[] | undefined)[];
  readonly byText: Map<string, Name[]>;
}

const { Identifier, NoSubstitutionTemplateLiteral, PrivateIdentifier, StringLiteral } =
  ts.SyntaxKind;

const NONE: readonly never[] = [];

const indexes = new WeakMap<ts.SourceFile, FileIndex>();

// Every node of the project passes through here, so it calls no helper and reads no getter twice.
function indexOf(file: ts.SourceFile): FileIndex {
  const known = indexes.get(file);
  if (known) return known;
  const byKind = new Array<ts.Node[] | undefined>(ts.SyntaxKind.Count).fill(undefined);
  const byText = new Map<string, Name[]>();
  walk(file, (node) => {
    const { kind } = node;
    (byKind[kind] ??= []).push(node);
    const isName =
      kind === Identifier ||
      kind === StringLiteral ||
      kind === PrivateIdentifier ||
      kind === NoSubstitutionTemplateLiteral;
    if (!isName) return true;
    const { text } = node as Name;
    const namesakes = byText.get(text);
    if (namesakes) namesakes.push(node as Name);
    else byText.set(text, [node as Name]);
    return false;
  });
  indexes.set(file, { byKind, byText });
  return { byKind, byText };
}

/**
 * The file's nodes of one kind, in source order. All callers share one walk of the file.
 * @example nodesOfKind<ts.SwitchStatement>(file, ts.SyntaxKind.SwitchStatement)
 */
export function nodesOfKind<Node extends ts.Node>(
  file: ts.SourceFile,
  kind: Node["kind"],
): readonly Node[] {
  return (indexOf(file).byKind[kind] ?? NONE) as readonly Node[];
}

/** The file's identifiers and strings that read `text`. A dependency without it is never walked. */
export function namesIn(file: ts.SourceFile, text: string): readonly Name[] {
  if (file.isDeclarationFile && !indexes.has(file) && !file.text.includes(text)) return NONE;
  return indexOf(file).byText.get(text) ?? NONE;
}

/** The same, in each of some files. */
export function namesInAll(files: Iterable<ts.SourceFile>, text: string): Name[] {
  const found: Name[] = [];
  for (const file of files) for (const name of namesIn(file, text)) found.push(name);
  return found;
}

/** The file's identifiers that read `text` within a range, in source order. */
export function identifiersIn(
  file: ts.SourceFile,
  text: string,
  { pos, end }: ts.TextRange,
): ts.Identifier[] {
  const names = namesIn(file, text);
  const firstPast = (offset: number): number => firstIndexWhere(names, (name) => name.end > offset);
  return names.slice(firstPast(pos), firstPast(end)).filter(ts.isIdentifier);
}
