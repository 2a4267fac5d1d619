import { type ConfigTable, gridOf } from "@typerung/analysis/subjects/closed-sets";
import { stringsOfType } from "@typerung/analysis/types";
import { capitalized, spellingPartsOf } from "@typerung/analysis/words";
import ts from "typescript";
import { styleOf } from "../../../edits/file-style.ts";
import type { nameSupply } from "../../../edits/fresh-name.ts";
import { stringLiteral } from "../../../edits/literals.ts";

/** A new alias for a table's keys. */
export interface KeyType {
  readonly name: string;
  readonly lines: readonly string[];
}

/** An axis that is longer than this as text gets an alias of its own. */
const LONGEST_INLINE_AXIS = 50;

/** Declares the keys: as a template where they form a grid, and otherwise as a union. */
export function keyTypeOf(
  checker: ts.TypeChecker,
  { table, separator }: ConfigTable,
  freshName: ReturnType<typeof nameSupply>,
): KeyType {
  const file = table.name.getSourceFile();
  const style = styleOf(file);
  const stem = spellingPartsOf(table.name.text)
    .map(capitalized)
    .join("")
    .replace(/^(?=\d)/, "_");
  const name = freshName(`${stem}Key`);
  const quoted = (values: readonly string[]): string[] =>
    values.map((it) => stringLiteral(it, style));
  const union = (alias: string, values: readonly string[]): string[] => {
    const line = `type ${alias} = ${quoted(values).join(" | ")}${style.semicolon}`;
    if (line.length <= style.width) return [line];
    const members = quoted(values).map((member) => `${style.indent}| ${member}`);
    return [`type ${alias} =`, ...members.slice(0, -1), `${members.at(-1)}${style.semicolon}`];
  };

  const keys = [...table.entries.keys()];
  const axes = gridOf(keys, separator);
  if (!axes) return { name, lines: union(name, keys) };
  const lines: string[] = [];
  const pieces = axes.map((axis, index) => {
    const [only = ""] = axis;
    if (axis.length === 1 && /^[\w.:/-]*$/.test(only)) return only;
    const inline = aliasFor(checker, file, axis) ?? quoted(axis).join(" | ");
    if (inline.length <= LONGEST_INLINE_AXIS) return `\${${inline}}`;
    const alias = freshName(stem + (index === 0 ? "Scope" : "Name"), `${stem}Part`);
    lines.push(...union(alias, axis));
    return `\${${alias}}`;
  });
  return {
    name,
    lines: [...lines, `type ${name} = \`${pieces.join(separator)}\`${style.semicolon}`],
  };
}

/** The file's own alias for exactly these strings, if it writes them out. */
function aliasFor(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  axis: readonly string[],
): string | undefined {
  const wanted = new Set(axis);
  return file.statements.filter(ts.isTypeAliasDeclaration).find(({ type, typeParameters }) => {
    if (typeParameters || !ts.isUnionTypeNode(type) || type.types.length !== axis.length)
      return false;
    const values = type.types.every(ts.isLiteralTypeNode)
      ? stringsOfType(checker, checker.getTypeFromTypeNode(type))
      : undefined;
    return values?.length === wanted.size && values.every((value) => wanted.has(value));
  })?.name.text;
}
