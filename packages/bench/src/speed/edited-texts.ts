import { nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";

/** Where an edit is made. One in a signature can change types anywhere in the project. */
export type EditKind = "body" | "signature";

/** So many versions of a file, each with one edit at another place. The last is the file as it was. */
export function editedTexts(text: string, kind: EditKind, count: number): string[] {
  const file = ts.createSourceFile("edited.ts", text, ts.ScriptTarget.Latest, true);
  const insertions = kind === "body" ? repeatedStatements(file) : widenedParameters(file);
  const edited = Array.from({ length: count - 1 }, (_, index) => {
    const place = Math.floor((insertions.length * (index + 0.5)) / (count - 1));
    const [at, added] = insertions[place] ?? [text.length, `\nvoid ${index};`];
    // The comment keeps two edits at one place apart.
    return `${text.slice(0, at)}${added} /* ${index} */${text.slice(at)}`;
  });
  return [...edited, text];
}

type Insertion = readonly [offset: number, text: string];

function repeatedStatements(file: ts.SourceFile): Insertion[] {
  return nodesOfKind<ts.ExpressionStatement>(file, ts.SyntaxKind.ExpressionStatement)
    .filter(({ parent }) => ts.isBlock(parent))
    .map((statement) => [statement.end, `\n${statement.getText()};`]);
}

function widenedParameters(file: ts.SourceFile): Insertion[] {
  return nodesOfKind<ts.ParameterDeclaration>(file, ts.SyntaxKind.Parameter).flatMap(
    ({ type, parent, dotDotDotToken }) =>
      type && !dotDotDotToken && !ts.isIndexSignatureDeclaration(parent)
        ? [[type.end, " | undefined"] as const]
        : [],
  );
}
