import { assertsOnlyPresence, type Read } from "@typerung/analysis/subjects/safe-index";
import { commentsBetween, walk, withNonNull, withParentheses } from "@typerung/analysis/syntax";
import { referentOf } from "@typerung/analysis/types";
import ts from "typescript";
import { type Edit, replace } from "../edit.ts";
import { lineStart, opensLine } from "../lines.ts";
import { mentionsIn } from "./local-names.ts";

/** The `const user = users[i]` whose name a rewrite can take over, so that the statement goes. */
export interface Alias extends Constant {
  readonly read: Read;
}

export interface Constant {
  readonly name: ts.BindingName;
  readonly statement: ts.VariableStatement;
}

export function aliasOf(program: ts.Program, read: Read): Alias | undefined {
  const constant = constantHolding(read);
  const keepsAssertion =
    constant && withNonNull(read) !== read && !assertsOnlyPresence(program, read);
  return constant && !keepsAssertion ? { ...constant, read } : undefined;
}

/** The statement that does nothing but put a value in a constant. */
export function constantHolding(value: ts.Expression): Constant | undefined {
  const declaration = withNonNull(value).parent;
  if (!ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  const list = declaration.parent;
  const statement = list.parent;
  if (
    !ts.isVariableDeclarationList(list) ||
    !ts.isVariableStatement(statement) ||
    statement.modifiers
  )
    return undefined;
  const isLoneConstant =
    list.declarations.length === 1 &&
    (list.flags & ts.NodeFlags.BlockScoped) === Number(ts.NodeFlags.Const);
  if (!isLoneConstant || hasComments(statement)) return undefined;
  return { name: declaration.name, statement };
}

/** Whether a name means one variable throughout a scope: nothing else there declares it. */
export function isDeclaredOnce(program: ts.Program, scope: ts.Node, name: ts.Identifier): boolean {
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(name);
  return mentionsIn(scope, name.text).every((mention) => referentOf(checker, mention) === symbol);
}

/** Whether a pattern only names parts, and so runs no code of its own. */
export function isPlainPattern(pattern: ts.BindingName): boolean {
  let isPlain = true;
  walk(pattern, (node) => {
    if (ts.isComputedPropertyName(node) || (ts.isBindingElement(node) && node.initializer))
      isPlain = false;
  });
  return isPlain;
}

/** Puts a variable in place of each read, and drops the statement that it takes over. */
export function readReplacements(
  program: ts.Program,
  reads: readonly Read[],
  name: string,
  alias: Alias | undefined,
): Edit[] {
  return reads.flatMap((read) =>
    read === alias?.read
      ? removal(alias.statement)
      : [replace(read, name), ...assertionRemoval(program, read)],
  );
}

export function assertionRemoval(program: ts.Program, read: Read): Edit[] {
  const { parent } = withParentheses(read);
  const isNeedless = ts.isNonNullExpression(parent) && assertsOnlyPresence(program, read);
  return isNeedless ? [{ start: parent.end - 1, end: parent.end, text: "" }] : [];
}

export function removal(statement: ts.Statement): Edit {
  const file = statement.getSourceFile();
  const start = statement.getStart();
  const opensBlock = /\{\s*$/.test(file.text.slice(Math.max(0, statement.pos - 1), start));
  const gap = opensBlock ? /[ \t]*(?:\r?\n(?:[ \t]*\r?\n)*)?/y : /[ \t]*(?:\r?\n)?/y;
  gap.lastIndex = statement.end;
  const rest = gap.exec(file.text)?.[0] ?? "";
  const takesLine = rest.endsWith("\n") && opensLine(file, start);
  if (takesLine)
    return { start: lineStart(file, start), end: statement.end + rest.length, text: "" };
  if (!rest.endsWith("\n")) return { start, end: statement.end + rest.length, text: "" };
  return { start: file.text.slice(0, start).trimEnd().length, end: statement.end, text: "" };
}

export function hasComments(node: ts.Node): boolean {
  return commentsBetween(node.getSourceFile(), node.getStart(), node.end).length > 0;
}
