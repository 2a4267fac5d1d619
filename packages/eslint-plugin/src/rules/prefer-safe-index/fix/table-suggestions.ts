import { includes, type LookupTable, type Read } from "@typerung/analysis/subjects/safe-index";
import { trailingComments } from "@typerung/analysis/syntax";
import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt, spansLines } from "../../../edits/lines.ts";
import { propertyKey, stringLiteral } from "../../../edits/literals.ts";
import { hasComments } from "../../../edits/safe-index/element-variable.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { MessageId } from "../messages.ts";

/** The ways to give a table its key type with which all its reads still compile. */
export function tableSuggestions(
  program: ts.Program,
  read: Read,
  table: LookupTable,
): Suggestion<MessageId>[] {
  const checker = program.getTypeChecker();
  const { declaration, type, missing, reads } = table;
  const value = valueTypeIn(type);
  const key = keyNameAt(checker, table);
  const isLocal = declaration.getSourceFile() === read.getSourceFile();
  if (!reads || !value || !key || !isLocal || hasComments(type)) return [];
  const valueType = checker.getTypeFromTypeNode(value);
  if (includes(valueType, ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Instantiable))
    return [];

  const record = `Record<${key}, ${value.getText()}>`;
  const assertions = reads.map(({ parent }) => parent).filter(ts.isNonNullExpression);
  const tied = [
    ...recordEdits(program, table, value, record),
    ...assertions
      .filter((each) => each.getSourceFile() === read.getSourceFile())
      .map(({ end }) => ({ start: end - 1, end, text: "" })),
  ];
  if (missing.length === 0) return [{ messageId: "useKeyType", data: { key }, edits: tied }];

  const suggestions: Suggestion<MessageId>[] = [];
  if (value.kind === ts.SyntaxKind.StringKeyword) {
    suggestions.push({
      messageId: "addEntries",
      data: { key },
      edits: [...placeholders(table), ...tied],
    });
  }
  if (assertions.length === reads.length) {
    suggestions.push({ messageId: "usePartial", edits: [replace(type, `Partial<${record}>`)] });
  }
  return suggestions;
}

/** The `V` of `Record<K, V>` or of `{ [key: string]: V }`. */
function valueTypeIn(type: ts.TypeNode): ts.TypeNode | undefined {
  if (ts.isTypeReferenceNode(type))
    return type.typeName.getText() === "Record" ? type.typeArguments?.[1] : undefined;
  const [only, second] = ts.isTypeLiteralNode(type) ? type.members : [];
  return only && !second && ts.isIndexSignatureDeclaration(only) ? only.type : undefined;
}

/** The key type's name if the table can see it, or else its members, unless they are an enum's. */
function keyNameAt(
  checker: ts.TypeChecker,
  { keyType, declaration }: LookupTable,
): string | undefined {
  const name = (keyType.aliasSymbol ?? keyType.getSymbol())?.name;
  const visible =
    name &&
    checker.resolveName(name, declaration, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, false);
  if (visible && checker.getDeclaredTypeOfSymbol(resolveAlias(checker, visible)) === keyType)
    return name;
  if (includes(keyType, ts.TypeFlags.EnumLiteral)) return undefined;
  const style = styleOf(declaration.getSourceFile());
  return keyType.types
    .map((each) =>
      each.isStringLiteral() ? stringLiteral(each.value, style) : checker.typeToString(each),
    )
    .join(" | ");
}

/** `satisfies` leaves each value its own type, which is the annotated one only for a primitive. */
function recordEdits(
  program: ts.Program,
  { declaration, literal, type }: LookupTable,
  value: ts.TypeNode,
  record: string,
): Edit[] {
  const isPrimitive =
    value.kind === ts.SyntaxKind.StringKeyword || value.kind === ts.SyntaxKind.NumberKeyword;
  const canInfer = isPrimitive && !program.getCompilerOptions().isolatedDeclarations;
  const annotation = {
    start: declaration.name.end,
    end: declaration.type?.end ?? declaration.name.end,
  };
  const cast = { start: literal.end, end: declaration.end };
  if (canInfer)
    return [
      { ...annotation, text: "" },
      { ...cast, text: ` satisfies ${record}` },
    ];
  return declaration.type
    ? [replace(type, record)]
    : [
        { ...annotation, text: `: ${record}` },
        { ...cast, text: "" },
      ];
}

function placeholders({ literal, missing }: LookupTable): Edit[] {
  const file = literal.getSourceFile();
  const style = styleOf(file);
  const { properties } = literal;
  const last = properties.at(-1);
  if (!last) return [];
  const entries = missing.map(
    ({ value }) => `${propertyKey(String(value), style)}: ${stringLiteral("TODO", style)}`,
  );
  if (!spansLines(file, last.end, literal.end))
    return [insertAfter(last, `, ${entries.join(", ")}`)];
  const newLine = style.eol + indentationAt(file, last.getStart());
  const lines = newLine + entries.join(`,${newLine}`);
  if (!properties.hasTrailingComma)
    return [insertAfter(last, ","), insertAt(endWithComments(last), lines)];
  return [
    insertAt(trailingComments(file, properties.end).at(-1)?.end ?? properties.end, `${lines},`),
  ];
}
