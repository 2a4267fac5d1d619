import type { TrustedText } from "@typerung/analysis/subjects/outside-data";
import { commentsBetween, isFallback, withParentheses } from "@typerung/analysis/syntax";
import { capitalized } from "@typerung/analysis/words";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { styleIn } from "../../../edits/file-style.ts";
import { nameSupply } from "../../../edits/fresh-name.ts";
import {
  firstOverload,
  insertAbove,
  topLevelStatement,
} from "../../../edits/insert-declaration.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { meansTheSameAt } from "./set-type.ts";

/** Puts a function that checks the text in place of a cast, where a fallback waits for other values. */
export function textGuard(program: ts.Program, { cast, values }: TrustedText): Edit[] | undefined {
  const checker = program.getTypeChecker();
  const file = cast.getSourceFile();
  const outer = withParentheses(cast);
  const { expression, type } = cast;
  const target = checker.getTypeFromTypeNode(type).getNonNullableType();
  const cuts = [
    { start: outer.getStart(), end: expression.getStart() },
    { start: expression.end, end: outer.end },
  ] as const;
  const canGuard =
    isFallback(outer.parent) &&
    outer.parent.left === outer &&
    !(target.flags & ts.TypeFlags.EnumLike) &&
    meansTheSameAt(program, type, file) &&
    cuts.every(({ start, end }) => commentsBetween(file, start, end).length === 0);
  if (!canGuard) return undefined;
  const name = nameSupply(checker, file)(`to${capitalized(target.aliasSymbol?.name ?? "Option")}`);
  const style = styleIn(program, file);
  const { indent, semicolon } = style;
  const result = `${type.getText().replace(/\s*\|\s*undefined\b/, "")} | undefined`;
  const test = values.map((value) => `value === ${stringLiteral(value, style)}`).join(" || ");
  const guard = [
    `function ${name}(value: unknown): ${result} {`,
    `${indent}return ${test} ? value : undefined${semicolon}`,
    "}",
  ];
  return [
    insertAbove(firstOverload(topLevelStatement(cast)), guard),
    { ...cuts[0], text: `${/\w/.test(file.text.charAt(cuts[0].start - 1)) ? " " : ""}${name}(` },
    { ...cuts[1], text: ")" },
  ];
}
