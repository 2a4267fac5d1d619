import ts from "typescript";
import { append, cachedPer, groupBy } from "../../../base/index.ts";
import { projectFiles } from "../../../project/index.ts";
import {
  isCall,
  isTopLevel,
  keyText,
  lastName,
  nodesOfKind,
  stringsOf,
  type Table,
  tablesIn,
  wrapped,
} from "../../../syntax/index.ts";
import { singularOf, wordsOf } from "../../../words/index.ts";
import { isOptionLike, type StringSlot } from "./slots.ts";

const { SyntaxKind } = ts;

/** The names of the fields, variables and functions that are given an entry of a table of options. */
export const fedFromTables = cachedPer((program: ts.Program): ReadonlySet<string | undefined> => {
  const files = projectFiles(program);
  const tables = new Set(files.flatMap(optionTablesIn).map(({ name }) => name.text));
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

/** The table of options in the slot's file that is named for it, as `AWS_REGIONS` is for `region`. */
export function namesakeTable(slot: StringSlot): Table | undefined {
  const [table, ...others] =
    tablesByNoun(slot.declaration.getSourceFile()).get(stemOf(slot.name)) ?? [];
  return others.length === 0 ? table : undefined;
}

const tablesByNoun = cachedPer((file: ts.SourceFile) =>
  groupBy(optionTablesIn(file).filter(isTopLevel), ({ name }) => stemOf(name.text)),
);

/** The last word of a name, in the singular. */
function stemOf(name: string): string {
  return singularOf(wordsOf(name).at(-1) ?? "");
}

const optionTablesIn = cachedPer((file: ts.SourceFile): Table[] =>
  tablesIn(file).filter((table) => table.entries.size > 1 && stringsOf(table)?.every(isOptionLike)),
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
  if (isCall(parent)) {
    return parent.expression === value ? undefined : lastName(parent.expression)?.text;
  }
  if (ts.isBinaryExpression(parent))
    return parent.right === value ? lastName(parent.left)?.text : undefined;
  return ts.hasOnlyExpressionInitializer(parent) || ts.isJsxAttribute(parent)
    ? keyText(parent.name)
    : undefined;
}
