import type { Primitive } from "@typerung/analysis/types";
import { type Edit, insertAfter, insertBefore, replace } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { insertBelow } from "@typerung/plugin/edits/insert-declaration";
import ts from "typescript";
import { isExportedByName } from "./local-aliases.ts";

export interface Constructor {
  readonly alias: ts.TypeAliasDeclaration;
  readonly name: string;
  readonly primitive: Primitive;
}

/** Declares a brand's constructor, with an overload for each further form that it is given. */
export function constructorEdit(
  { alias, name, primitive }: Constructor,
  forms: readonly string[],
  neighbours: readonly ts.SourceFile[],
): Edit {
  const file = alias.getSourceFile();
  const { semicolon } = styleOf(file);
  // A file of aliases has no indentation to go by.
  const { indent } = styleOf(
    [file, ...neighbours].find(({ text }) => /\{\r?\n[ \t]/.test(text)) ?? file,
  );
  const brand = alias.name.text;
  const head = `${isExportedByName(alias) ? "export " : ""}function ${name}`;
  const signature = (form: string): string =>
    `${head}(value: ${form}): ${form.replaceAll(primitive, brand)}`;
  const further = [...new Set(forms)]
    .filter((form) => form !== primitive)
    .sort((a, b) => a.length - b.length);
  const body =
    further.length === 0
      ? [`${signature(primitive)} {`, `${indent}return value as ${brand}${semicolon}`, "}"]
      : [
          ...[primitive, ...further].map((form) => signature(form) + semicolon),
          `${head}(value: unknown): unknown {`,
          `${indent}return value${semicolon}`,
          "}",
        ];
  // A block of aliases stays in one piece.
  const rest = file.statements.slice(file.statements.indexOf(alias));
  const last = rest.find((_, at) => !ts.isTypeAliasDeclaration(rest[at + 1] ?? file)) ?? alias;
  return insertBelow(last, [
    `/** Makes a plain ${primitive} a \`${brand}\`. Any check of its form belongs here. */`,
    ...body,
  ]);
}

/** Passes a value through a constructor. */
export function wrapEdits(value: ts.Expression, name: string): Edit[] {
  const { parent } = value;
  if (ts.isShorthandPropertyAssignment(parent))
    return [insertAfter(value, `: ${name}(${value.getText()})`)];
  if (ts.isJsxAttribute(parent) && ts.isStringLiteral(value)) {
    // Backslashes and line breaks are plain text in an attribute.
    return [
      replace(
        value,
        `{${name}(${/[\\\n]/.test(value.text) ? JSON.stringify(value.text) : value.getText()})}`,
      ),
    ];
  }
  const isSequence =
    ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return [
    insertBefore(value, `${name}(${isSequence ? "(" : ""}`),
    insertAfter(value, isSequence ? "))" : ")"),
  ];
}

/** Joins insertions at one offset, since equal edits are made only once. */
export function joinInsertions(edits: readonly Edit[]): Edit[] {
  const joined = new Map<string, Edit>();
  for (const edit of edits) {
    const key = `${edit.start} ${edit.end}`;
    joined.set(key, { ...edit, text: (joined.get(key)?.text ?? "") + edit.text });
  }
  return [...joined.values()];
}
