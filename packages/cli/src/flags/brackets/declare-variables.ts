import { groupBy } from "@typerung/analysis/base";
import { isJavaScript } from "@typerung/analysis/project";
import { picksOperand, withParentheses } from "@typerung/analysis/syntax";
import { hidesAbsence } from "@typerung/analysis/types";
import { usesIn } from "@typerung/analysis/uses";
import { type Edit, insertAfter, insertAt } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { endWithComments } from "@typerung/plugin/edits/insert-declaration";
import { indentationAt, spansLines } from "@typerung/plugin/edits/lines";
import { isIntrinsicAnyType, isIntrinsicUndefinedType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { type Change, type FileEdit, inFile } from "../../migration/change.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { augmentGlobal, globalPathOf } from "./global-interface.ts";

type Read = ts.PropertyAccessExpression;

/** Declares the variables of `process.env` and `import.meta.env` that are read with a dot. */
export function declareVariables(context: PlanContext, reads: readonly Read[]): Change[] {
  const { checker } = context;
  const byType = groupBy(reads, ({ expression }) =>
    checker.getNonNullableType(checker.getTypeAtLocation(expression)),
  );
  const changes = [...byType].flatMap(([type, group]) => {
    const members = [...groupBy(group, ({ name }) => name.text)]
      .flatMap(([name, uses]) => memberFor(checker, type, name, uses) ?? [])
      .sort();
    const [read] = group;
    if (!read || members.length === 0) return [];
    return {
      summary: `declaring the variables of ${read.expression.getText()}`,
      edits: declare(context, type, group, members),
    };
  });
  // The change that creates a file goes alone, and the others add to that file in the next round.
  const creating = changes.find(({ edits }) =>
    edits.some(({ path }) => context.snapshot.textOf(path) === undefined),
  );
  return creating ? [creating] : changes;
}

/** The variable keeps the type that the index signature gave it, or `string` in place of `any`. */
function memberFor(
  checker: ts.TypeChecker,
  holder: ts.Type,
  name: string,
  uses: readonly Read[],
): string | undefined {
  const type = holder.getStringIndexType();
  if (!type) return undefined;
  if (isIntrinsicAnyType(type)) {
    return uses.every((use) => takesString(checker, use)) ? `${name}: string` : undefined;
  }
  const isOptional = unionConstituents(type).some(isIntrinsicUndefinedType);
  const canBeAbsent = isOptional || (type === checker.getStringType() && hidesAbsence(checker));
  return `${name}${canBeAbsent ? "?" : ""}: ${checker.typeToString(type)}`;
}

/** Whether code that took a value as `any` also takes it as a `string`. */
function takesString(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const use = withParentheses(value);
  const { parent } = use;
  const isTextual = (type: ts.Type): boolean =>
    !(type.flags & (ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike));
  if (ts.isAssertionExpression(parent)) return isTextual(checker.getTypeFromTypeNode(parent.type));
  if (ts.isVariableDeclaration(parent) && !parent.type && ts.isIdentifier(parent.name)) {
    const uses = usesIn(checker, parent.name, { pos: parent.end, end: parent.getSourceFile().end });
    return uses.every((each) => takesString(checker, each));
  }
  if (ts.isBinaryExpression(parent)) {
    if (picksOperand(parent)) return takesString(checker, parent);
    if (/^(?:[!=]==?|[-*/%]|[<>]=?)$/.test(parent.operatorToken.getText())) {
      return isTextual(checker.getTypeAtLocation(parent.left === use ? parent.right : parent.left));
    }
  }
  const expected = checker.getContextualType(use);
  return !expected || checker.isTypeAssignableTo(checker.getStringType(), expected);
}

function declare(
  context: PlanContext,
  type: ts.Type,
  reads: readonly Read[],
  members: readonly string[],
): FileEdit[] {
  const isOwn = (node: ts.Node): boolean =>
    context.canEdit(node.getSourceFile()) && !isJavaScript(node.getSourceFile());
  const declarations = type.getSymbol()?.declarations ?? [];
  const body = declarations
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node))
    .find(isOwn);
  if (body) return inFile(body.getSourceFile(), [addMembers(body, members)]);

  const path = declarations.map(globalPathOf).find(Boolean);
  if (path) return augmentGlobal(context, path, members, reads);

  // As in `declare const process: { env: Record<string, string> }`.
  const env =
    reads[0] && context.checker.getSymbolAtLocation(reads[0].expression)?.valueDeclaration;
  if (!env || !ts.isPropertySignature(env) || !env.type || !isOwn(env)) return [];
  return inFile(env.getSourceFile(), [insertAfter(env.type, ` & { ${members.join("; ")} }`)]);
}

function addMembers(
  body: ts.InterfaceDeclaration | ts.TypeLiteralNode,
  members: readonly string[],
): Edit {
  const file = body.getSourceFile();
  const { eol, indent, semicolon } = styleOf(file);
  const last = body.members.at(-1);
  const end = last ? endWithComments(last) : body.members.pos;
  if (!spansLines(file, end, body.end)) {
    const separator = !last || /[;,]$/.test(last.getText()) ? "" : ";";
    return insertAt(last?.end ?? end, `${separator} ${members.join("; ")}${last ? "" : " "}`);
  }
  const margin = indentationAt(file, body.end - 1) + indent;
  return insertAt(end, members.map((member) => eol + margin + member + semicolon).join(""));
}
