import { statementsAfter } from "@typerung/analysis/branches/statement-lists";
import ts from "typescript";

/** The statements of the same function that stand below one, at its depth or further out. */
export function codeAfter(statement: ts.Statement): ts.Statement[] {
  const lists: (readonly ts.Statement[])[] = [];
  let inner: ts.Node = statement;
  for (; !ts.isFunctionLike(inner) && !ts.isSourceFile(inner); inner = inner.parent) {
    if (ts.isStatement(inner)) lists.push(statementsAfter(inner));
  }
  return lists.flat().filter((each) => !ts.isFunctionDeclaration(each));
}
