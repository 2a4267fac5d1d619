import {
  isTakenOnTrust,
  type LookupTable,
  lookupTableOf,
  type Read,
} from "@typerung/analysis/subjects/safe-index";
import { nodesOfKind } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { wordList } from "../../rule/word-list.ts";
import type { MessageId } from "./messages.ts";
import { tableSuggestions } from "./fix/table-suggestions.ts";

/** Reads of a table that lacks some of their keys, or whose `!` hides that it could come to. */
export function findLookupTables({ file, program }: Subject): Finding<MessageId>[] {
  return nodesOfKind<Read>(file, ts.SyntaxKind.ElementAccessExpression).flatMap((read) => {
    const table = lookupTableOf(program, read);
    return (table && findingFor(program, read, table)) ?? [];
  });
}

function findingFor(
  program: ts.Program,
  read: Read,
  table: LookupTable,
): Finding<MessageId> | undefined {
  const checker = program.getTypeChecker();
  const data = { read: read.getText(), table: read.expression.getText() };
  if (table.missing.length > 0) {
    if (!isTakenOnTrust(program, read)) return undefined;
    const missing = wordList(
      table.missing.map((key) => checker.typeToString(key)),
      "or",
    );
    return {
      at: read,
      messageId: "partialTable",
      data: { ...data, missing },
      suggestions: tableSuggestions(program, read, table),
    };
  }
  const takesAnyKey =
    checker.getIndexInfosOfType(checker.getTypeAtLocation(read.expression)).length > 0;
  const suggestions =
    takesAnyKey && ts.isNonNullExpression(read.parent)
      ? tableSuggestions(program, read, table)
      : [];
  return suggestions.length > 0
    ? { at: read.parent, messageId: "looseTable", data, suggestions }
    : undefined;
}
