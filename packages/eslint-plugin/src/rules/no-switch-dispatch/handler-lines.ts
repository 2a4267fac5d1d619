import { contains } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import type { Entry } from "./dispatch.ts";
import type { Draft } from "./draft.ts";
import { ownParameters } from "./handler-signature.ts";
import { movedPart } from "./plan-registry.ts";
import { indented, type Lines, nodeLines, surround } from "./source-lines.ts";
import { bracesVoidArrows, isVoidCall } from "./void-arrows.ts";

/** Code from an arm, with a parameter in the place of `this`. */
export function movedLines(
  { self, parameters }: Draft,
  moved: ts.Node | undefined,
): string[] | undefined {
  const name = parameters.find(({ argument }) => argument === "this")?.name ?? "";
  const own = moved ? usesWithin(self, moved) : [];
  return (
    moved &&
    nodeLines(
      moved,
      own.map((use) => replace(use, name)),
    )
  );
}

function usesWithin(uses: readonly ts.Node[], code: ts.Node): ts.Node[] {
  return code.getText().includes("this") ? uses.filter((use) => contains(code, use)) : [];
}

function needsBraces({ program, place }: Draft, { action }: Entry): boolean {
  const isCall = action.form === "call" && isVoidCall(place.checker, action.expression);
  return isCall && bracesVoidArrows(program);
}

/** An arm as an arrow function, between two texts. */
export function handlerLines(
  draft: Draft,
  entry: Entry,
  before: string,
  after: string,
  fits: Draft["fits"],
): Lines {
  const { style } = draft;
  const moved = movedPart(entry.action);
  const body = movedLines(draft, moved);
  const head = `${before}(${ownParameters(draft, entry)}) =>`;
  if (!moved || !body) return [`${head} undefined${after}`];
  if (entry.action.form === "throw" || needsBraces(draft, entry)) {
    const statement = surround(
      entry.action.form === "throw" ? "throw " : "",
      body,
      style.semicolon,
    );
    return [`${head} {`, ...indented(statement, style.indent), `}${after}`];
  }
  const isSequence = ts.isBinaryExpression(moved) && moved.operatorToken.getText() === ",";
  const lines = isSequence || body[0]?.startsWith("{") ? surround("(", body, ")") : body;
  const joined = surround(`${head} `, lines, after);
  const hugs = ts.isObjectLiteralExpression(moved) || ts.isArrayLiteralExpression(moved);
  if ((lines.length === 1 || hugs) && fits(joined[0] ?? "")) return joined;
  if (ts.isObjectLiteralExpression(moved) && body.length === 1 && !/\/[/*]/.test(moved.getText())) {
    const rows = moved.properties.flatMap((property, at, all) =>
      surround(
        "",
        movedLines(draft, property) ?? [],
        at < all.length - 1 ? "," : style.trailingComma,
      ),
    );
    return [`${head} ({`, ...indented(rows, style.indent), `})${after}`];
  }
  const isJsx =
    ts.isJsxElement(moved) || ts.isJsxSelfClosingElement(moved) || ts.isJsxFragment(moved);
  if (isJsx) return [`${head} (`, ...indented(body, style.indent), `)${after}`];
  return [head, ...indented(surround("", lines, after), style.indent)];
}
