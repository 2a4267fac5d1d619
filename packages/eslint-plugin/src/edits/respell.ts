import ts from "typescript";
import { type Edit, replace } from "./edit.ts";
import { styleOf } from "./file-style.ts";
import { stringLiteral } from "./literals.ts";

/** Gives a string literal another value, in its own quotes where they can hold it. */
export function respell(literal: ts.StringLiteralLike, value: string): Edit {
  if (/^[\w .:/@+-]*$/.test(value)) {
    return { start: literal.getStart() + 1, end: literal.end - 1, text: value };
  }
  const text = stringLiteral(value, styleOf(literal.getSourceFile()));
  // A JSX attribute's string knows no escapes.
  return replace(literal, ts.isJsxAttribute(literal.parent) ? `{${text}}` : text);
}
