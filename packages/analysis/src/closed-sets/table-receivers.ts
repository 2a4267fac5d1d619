import ts from "typescript";
import { cachedPer } from "../cache.ts";
import { stringsOf, tablesIn } from "../constant-tables/tables.ts";
import { keyText, lastName, wrapped } from "../literal-flow/expressions.ts";
import { append } from "../multimap.ts";
import { projectFiles } from "../project/files.ts";
import { nodesOfKind } from "../syntax/file-index.ts";
import { isOptionLike } from "./slots.ts";

const { SyntaxKind } = ts;

/** The names of the fields, variables and functions that are given an entry of a table of options. */
export const fedFromTables = cachedPer((program: ts.Program): ReadonlySet<string | undefined> => {
  const files = projectFiles(program);
  const tables = new Set(files.flatMap(optionTablesIn));
  if (tables.size === 0) return new Set();
  return new Set(
    files.flatMap((file) => {
      const receivers = receiversByObject(file);
      return [...receivers.keys()].flatMap((name) =>
        tables.has(name) ? (receivers.get(name) ?? []) : [],
      );
    }),
  );
});

const optionTablesIn = cachedPer((file: ts.SourceFile): string[] =>
  tablesIn(file)
    .filter((table) => table.entries.size > 1 && stringsOf(table)?.every(isOptionLike))
    .map(({ name }) => name.text),
);

const receiversByObject = cachedPer((file: ts.SourceFile): ReadonlyMap<string, string[]> => {
  const receivers = new Map<string, string[]>();
  for (const access of nodesOfKind<ts.PropertyAccessExpression>(
    file,
    SyntaxKind.PropertyAccessExpression,
  )) {
    const object = lastName(access.expression)?.text;
    const receiver = object === undefined ? undefined : receiverName(access);
    if (object !== undefined && receiver !== undefined) append(receivers, object, receiver);
  }
  return receivers;
});

function receiverName(read: ts.Expression): string | undefined {
  let value: ts.Node = wrapped(read);
  while (ts.isConditionalExpression(value.parent) || ts.isJsxExpression(value.parent))
    value = value.parent;
  const { parent } = value;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression === value ? undefined : lastName(parent.expression)?.text;
  }
  if (ts.isBinaryExpression(parent))
    return parent.right === value ? lastName(parent.left)?.text : undefined;
  return ts.hasOnlyExpressionInitializer(parent) || ts.isJsxAttribute(parent)
    ? keyText(parent.name)
    : undefined;
}
