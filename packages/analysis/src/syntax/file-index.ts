import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { append } from "../multimap.ts";
import { walk } from "./walk.ts";

/** A token that can name a declaration: `a`, `#a`, or the string in `x["a"]`. */
export type Name = ts.Identifier | ts.PrivateIdentifier | ts.StringLiteralLike;

interface FileIndex {
  byKind: Map<ts.SyntaxKind, ts.Node[]>;
  byText: Map<string, Name[]>;
}

const indexOf = cachedPer((file: ts.SourceFile): FileIndex => {
  const index: FileIndex = { byKind: new Map(), byText: new Map() };
  walk(file, (node) => {
    append(index.byKind, node.kind, node);
    if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) {
      append(index.byText, node.text, node);
    }
  });
  return index;
});

/**
 * The file's nodes of one kind, in source order. All callers share one walk of the file.
 * @example nodesOfKind<ts.SwitchStatement>(file, ts.SyntaxKind.SwitchStatement)
 */
export function nodesOfKind<Node extends ts.Node>(
  file: ts.SourceFile,
  kind: Node["kind"],
): readonly Node[] {
  return (indexOf(file).byKind.get(kind) ?? []) as Node[];
}

/** The file's identifiers and strings that read `text`. A file without it is never walked. */
export const namesIn = cachedWithin((file: ts.SourceFile, text: string): readonly Name[] =>
  file.text.includes(text) ? (indexOf(file).byText.get(text) ?? []) : [],
);
