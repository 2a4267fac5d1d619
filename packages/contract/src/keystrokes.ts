import ts from "typescript";

/** A file on the way to its finished text: `typed` stands where `start` to `end` will be. */
export interface Draft {
  readonly start: number;
  readonly end: number;
  readonly typed: string;
}

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ['"', '"'],
  ["'", "'"],
  ["`", "`"],
]);

export function textOf(finished: string, { start, end, typed }: Draft): string {
  return finished.slice(0, start) + typed + finished.slice(end);
}

/**
 * The states that a typist passes through: each prefix of each line, with and without the brackets
 * and quotes that an editor closes; each name and string cut short; each statement, arm, member
 * and argument not yet written.
 */
export function draftsOf(finished: string): Draft[] {
  const drafts = [...linePrefixes(finished), ...unfinishedNodes(finished)];
  const byText = new Map(drafts.map((draft) => [textOf(finished, draft), draft]));
  byText.delete(finished);
  return [...byText.values()];
}

function linePrefixes(text: string): Draft[] {
  return [...text.matchAll(/\S.*/g)].flatMap(({ 0: line, index }) =>
    Array.from(line, (_, length) => line.slice(0, length)).flatMap((prefix) =>
      ["", closersFor(prefix)].map((typed) => ({
        start: index + prefix.length,
        end: index + line.length,
        typed,
      })),
    ),
  );
}

function closersFor(prefix: string): string {
  const open: string[] = [];
  for (const character of prefix) {
    const closer = CLOSERS.get(character);
    if (character === open[0]) open.shift();
    else if (closer && !/["'`]/.test(open[0] ?? "")) open.unshift(closer);
  }
  return open.join("");
}

function unfinishedNodes(text: string): Draft[] {
  const drafts: Draft[] = [];
  const cut = (start: number, end: number): void => void drafts.push({ start, end, typed: "" });
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) || ts.isStringLiteral(node)) {
      const end = ts.isIdentifier(node) ? node.end : node.end - 1;
      for (const missing of [1, node.text.length >> 1, node.text.length]) cut(end - missing, end);
    }
    ts.forEachChild(node, visit, (list) =>
      list.forEach((item, index) => {
        cut(item.getStart(), list[index + 1]?.getStart() ?? item.end);
        visit(item);
      }),
    );
  };
  visit(ts.createSourceFile("draft.ts", text, ts.ScriptTarget.Latest, true));
  return drafts;
}
