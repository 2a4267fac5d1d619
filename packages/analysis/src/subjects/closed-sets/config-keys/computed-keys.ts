import ts from "typescript";
import { MOST_COMPUTED_KEYS } from "../../../base/index.ts";
import { unwrapped } from "../../../syntax/index.ts";
import { constantBehind, stringsOfType } from "../../../types/index.ts";

/** What a key can be: some strings, or whatever fits a pattern, as `${env}.api.url` does. */
export type KeyRange =
  | { readonly keys: readonly string[]; readonly isTyped: boolean }
  | { readonly pieces: readonly (string | undefined)[] };

/** The range of a key, unless it can be any string. `isTyped`: the checker can know it too. */
export function rangeOf(checker: ts.TypeChecker, key: ts.Expression): KeyRange | undefined {
  const own = stringsAt(checker, key);
  if (own) return { keys: own, isTyped: true };
  const built = unwrapped(constantBehind(checker, unwrapped(key)) ?? key);
  const choices = piecesOf(built).map((piece) =>
    typeof piece === "string" ? [piece] : stringsAt(checker, piece),
  );
  const count = choices.reduce((product, choice) => product * (choice?.length ?? Infinity), 1);
  if (count <= MOST_COMPUTED_KEYS) {
    const keys = choices.reduce<string[]>(
      (heads, choice = []) => heads.flatMap((head) => choice.map((piece) => head + piece)),
      [""],
    );
    return { keys, isTyped: built === key && ts.isTemplateExpression(key) };
  }
  const pieces = choices.map((choice) => (choice?.length === 1 ? choice[0] : undefined));
  return pieces.some((piece) => /\w/.test(piece ?? "")) ? { pieces } : undefined;
}

/** Whether a key has a pattern's written pieces, in order. */
export function fitsPattern(key: string, pieces: readonly (string | undefined)[]): boolean {
  const written = pieces.reduce<string[]>(
    (runs, piece) =>
      piece === undefined ? [...runs, ""] : [...runs.slice(0, -1), `${runs.at(-1)}${piece}`],
    [""],
  );
  let at = 0;
  const inOrder = written.every((run) => {
    const found = key.indexOf(run, at);
    at = found + run.length;
    return found >= 0;
  });
  return inOrder && key.startsWith(written[0] ?? "") && key.endsWith(written.at(-1) ?? "");
}

function stringsAt(checker: ts.TypeChecker, node: ts.Expression): string[] | undefined {
  return stringsOfType(checker, checker.getTypeAtLocation(node));
}

function piecesOf(key: ts.Expression): (string | ts.Expression)[] {
  if (ts.isTemplateExpression(key)) {
    return [
      key.head.text,
      ...key.templateSpans.flatMap((span) => [span.expression, span.literal.text]),
    ];
  }
  const pieces: ts.Expression[] = [];
  let left = key;
  while (ts.isBinaryExpression(left) && left.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    pieces.push(left.right);
    left = left.left;
  }
  return [left, ...pieces.reverse()];
}
