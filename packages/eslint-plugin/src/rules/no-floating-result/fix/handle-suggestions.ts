import type { DroppedResult } from "@typerung/analysis/subjects/results";
import {
  calleeName,
  holderOf,
  importBindingsOf,
  isInAsyncFunction,
  siblingOf,
} from "@typerung/analysis/syntax";
import { errorOf, errorsFit, resultReturnedBy, resultTypeOf } from "@typerung/analysis/types";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, insertBefore } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { isVisibleAt } from "../../../edits/reach-constant.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { Subject } from "../../../rule/subject.ts";
import { promisedType } from "./promised-type.ts";

export type HandleId = "returnFailure" | "throwFailure" | "ignore";

/** The ways to deal with a dropped Result that compile where it stands. */
export function handleSuggestions(
  subject: Subject,
  dropped: DroppedResult,
  ignoreVoid: boolean,
): Suggestion<HandleId>[] {
  const { at, producer } = dropped;
  const canVoid = ignoreVoid && (ts.isCallExpression(producer) || at !== producer);
  const ways: [HandleId, Edit[] | undefined][] = [
    ["returnFailure", returning(subject, dropped)],
    ["throwFailure", throwing(subject, dropped)],
    ["ignore", canVoid ? [insertBefore(at, "void ")] : undefined],
  ];
  return ways.flatMap(([messageId, edits]) => (edits ? [{ messageId, edits }] : []));
}

function returning(subject: Subject, dropped: DroppedResult): Edit[] | undefined {
  const { checker } = subject;
  const { at, result } = dropped;
  const promised = promisedType(checker, at);
  const fits = (failure: ts.Type): boolean =>
    !!promised && checker.isTypeAssignableTo(failure, promised);
  if (!result.failures.every(fits)) {
    const maker = promised && failureMaker(subject, dropped, promised);
    return maker
      ? checking(subject, dropped, (name) => `return ${maker}(${name}.error)`)
      : undefined;
  }
  if (result.successes.length > 0) return checking(subject, dropped, (name) => `return ${name}`);
  const statement = at.parent;
  if (!ts.isExpressionStatement(statement) || dropped.isList || dropped.isPromised) return;
  // Code after a new `return` would be unreachable.
  const next = siblingOf(statement, 1);
  const isInBranch = [statement.parent, statement.parent.parent].some(
    (node) => ts.isIfStatement(node) && !node.elseStatement,
  );
  const isLast = !next && (isInBranch || ts.isFunctionLike(statement.parent.parent));
  return isLast && !result.isOptional ? [insertBefore(at, "return ")] : undefined;
}

/** The file's `err`, where a failure also carries the type of its value and must be made anew. */
function failureMaker(
  { checker, file }: Subject,
  { at, result }: DroppedResult,
  promised: ts.Type,
): string | undefined {
  const expected = resultTypeOf(checker, promised);
  if (!expected || result.successes.length === 0 || !errorsFit(checker, result, expected))
    return undefined;
  const symbols = expected.failures.map((failure) => failure.getSymbol());
  return importBindingsOf(file).find((binding) => {
    const made = ts.isImportSpecifier(binding.parent) && resultReturnedBy(checker, binding);
    const isMaker = made && !made.isPromised && made.result.successes.length === 0;
    return (
      isMaker &&
      made.result.failures.every((failure) => symbols.includes(failure.getSymbol())) &&
      !ts.isTypeOnlyImportDeclaration(binding.parent) &&
      isVisibleAt(checker, at, binding)
    );
  })?.text;
}

function throwing(subject: Subject, dropped: DroppedResult): Edit[] | undefined {
  const { checker, file } = subject;
  const { result, producer } = dropped;
  if (result.successes.length === 0) return undefined;
  const errors = result.failures.map((failure) => errorOf(checker, failure));
  const isError = (type: ts.Type | undefined): boolean =>
    !!type?.getProperty("stack") && !!type.getProperty("message");
  if (errors.every(isError)) return checking(subject, dropped, (name) => `throw ${name}.error`);

  const what = (ts.isCallExpression(producer) && calleeName(producer)) || "The operation";
  const message = stringLiteral(`${what} failed`, styleOf(file));
  const takesCause = !!checker.resolveName("ErrorOptions", undefined, ts.SymbolFlags.Type, false);
  const pad = styleOf(file).bracePadding;
  return checking(subject, dropped, (name) => {
    const cause = errors.every((error) => error) ? `${name}.error` : name;
    return `throw new Error(${message}${takesCause ? `, {${pad}cause: ${cause}${pad}}` : ""})`;
  });
}

/** Keeps the Result in a constant, and leaves by `exit` where it is a failure. */
function checking(
  { checker, file, program }: Subject,
  { at, result, isList, isPromised }: DroppedResult,
  exit: (name: string) => string,
): Edit[] | undefined {
  const statement = at.parent;
  if (!ts.isExpressionStatement(statement) || isList || result.isOptional) return undefined;
  if (isPromised && !isInAsyncFunction(at)) return undefined;
  const name = freeNameAt(checker, at);
  if (!name) return undefined;
  // Without null checks, only a comparison narrows a boolean field.
  const narrows = isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
  const flag = `${name}.${result.tag}`;
  const byField = narrows ? `!${flag}` : `${flag} === false`;
  const isMethod = result.failures.some((failure) => {
    const field = failure.getProperty(result.tag);
    return field && checker.getTypeOfSymbol(field).getCallSignatures().length > 0;
  });
  const failed = result.tag === "isErr" ? `${flag}${isMethod ? "()" : ""}` : byField;

  const { eol, semicolon } = styleOf(file);
  const keep = `const ${name} = ${isPromised ? "await " : ""}`;
  const check = `if (${failed}) ${exit(name)}${semicolon}`;
  const separator = statement.getText().endsWith(";") ? "" : ";";
  const holder = holderOf(statement);
  if (!holder || ts.isCaseOrDefaultClause(holder)) {
    return [insertBefore(at, `{ ${keep}`), insertAfter(statement, `${separator} ${check} }`)];
  }
  const end = endWithComments(statement);
  const closesLine = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end, end + 200));
  const margin = indentationAt(file, statement.getStart());
  return [
    insertBefore(at, keep),
    closesLine
      ? insertAt(end, eol + margin + check)
      : insertAfter(statement, `${separator} ${check}${semicolon ? "" : ";"}`),
  ];
}

function freeNameAt(checker: ts.TypeChecker, at: ts.Node): string | undefined {
  const names = ["result", "outcome", ...[2, 3, 4, 5, 6, 7, 8, 9].map((count) => `result${count}`)];
  return names.find(
    (name) => !checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false),
  );
}
