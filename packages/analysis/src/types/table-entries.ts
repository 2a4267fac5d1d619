import ts from "typescript";
import {
  entriesOf,
  isMemberAccess,
  lastName,
  stringsOf,
  type Table,
  tableOf,
  unwrapped,
} from "../syntax/index.ts";
import { declarationsRead } from "./declarations.ts";

/** A string that is read from a table. */
export interface EntryRead {
  readonly table: Table;
  /** One value, or all of the table's where the key is not written out. */
  readonly values: string[];
  /** Whether the string is the table's own value, rather than part of one. */
  readonly isDirect: boolean;
}

/** The table that an expression names. */
export function tableRead(checker: ts.TypeChecker, expression: ts.Expression): Table | undefined {
  const [declaration] = declarationsRead(checker, expression);
  return declaration && tableOf(declaration);
}

/** What `TABLE.a`, `TABLE[key]` or `TABLE.a.b` reads, if that is a string written in a table. */
export function entriesRead(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): EntryRead | undefined {
  const keys: (string | undefined)[] = [];
  let object = unwrapped(expression);
  while (isMemberAccess(object)) {
    keys.unshift(lastName(object)?.text);
    object = unwrapped(object.expression);
    const table = tableRead(checker, object);
    if (!table) continue;
    const isDirect = keys.length === 1;
    const values = isDirect && keys[0] === undefined ? stringsOf(table) : stringAt(table, keys);
    return values && { table, values, isDirect };
  }
  return undefined;
}

function stringAt({ literal }: Table, keys: readonly (string | undefined)[]): string[] | undefined {
  let value: ts.Node | undefined = literal;
  for (const key of keys) {
    if (key === undefined || !value || !ts.isObjectLiteralExpression(value)) return undefined;
    value = entriesOf(value)?.get(key);
  }
  return value && ts.isStringLiteralLike(value) ? [value.text] : undefined;
}
