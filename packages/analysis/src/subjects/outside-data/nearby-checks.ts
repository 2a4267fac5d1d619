import ts from "typescript";
import { calleeName, isChoice } from "../../syntax/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { type Validation, covers, readAt, validates, type Validators } from "./checks.ts";

export interface CheckFinder extends Validators {
  readonly checksOf: (variable: ts.Identifier) => readonly Validation[];
}

/** Whether typed data goes straight into a variable that is then checked, or into a validator. */
export function isCheckedNext(search: CheckFinder, typed: ts.Node): boolean {
  let value = typed;
  while (isWrapper(value.parent) || isChoice(value.parent)) value = value.parent;
  if (ts.isExpression(value) && ts.isCallExpression(value.parent)) {
    const isArgument = value.parent.arguments.includes(value);
    return isArgument && validates(search, value.parent, value);
  }
  const holder = ts.isParameter(value) ? value : value.parent;
  let name: ts.Node | undefined;
  if (ts.isVariableDeclaration(holder) || ts.isParameter(holder)) name = holder.name;
  else if (ts.isBinaryExpression(holder)) name = holder.left;
  return (name ? variablesOf(name) : [])
    .flatMap((each) => [each, ...namesakeOutside(each)])
    .some((each) => isCheckedFirst(search, each, typed.end));
}

/** In `const { user } = await retry(() => { const user = …; return { user } })`, the outer `user`. */
function namesakeOutside(variable: ts.Identifier): ts.Identifier[] {
  const call = ts.findAncestor(variable, ts.isFunctionLike)?.parent;
  if (!call || !ts.isCallExpression(call)) return [];
  const holder = ts.findAncestor(call.parent, (node) => !isWrapper(node));
  return holder && ts.isVariableDeclaration(holder)
    ? variablesOf(holder.name).filter(({ text }) => text === variable.text)
    : [];
}

/** Whether a variable is checked before any code relies on a field of it, from some offset on. */
function isCheckedFirst(search: CheckFinder, variable: ts.Identifier, from: number): boolean {
  const checks = search.checksOf(variable).filter((each) => each.node.pos >= from);
  const check = checks.find((each) => !each.isComparison);
  if (!check) return false;
  const comparisons = checks.filter((each) => each.isComparison && each.node.pos < check.node.pos);
  return usesInFile(search.program.getTypeChecker(), variable).every((use) => {
    if (use.pos < from || use.pos >= check.node.pos) return true;
    const { node, path } = readAt(use);
    const statement = ts.findAncestor(node, ts.isStatement);
    const isTested =
      !!statement && (ts.isIfStatement(statement) || statement.end >= check.node.end);
    if (path.length === 0 || isTested || ts.isVariableDeclaration(node.parent)) return true;
    // Within `switch (message.type)`, the tag is known.
    return comparisons.some((each) => each.node.pos <= node.pos && covers(each, { path }));
  });
}

function variablesOf(name: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) return [];
  return [...name.elements]
    .filter(ts.isBindingElement)
    .flatMap((element) => variablesOf(element.name));
}

function isWrapper(node: ts.Node): boolean {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node)
  );
}

/** `request.body` is read anew each time, so a check of one read speaks for the later ones. */
export function isCheckedInPlace(search: CheckFinder, body: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(body)) return false;
  let root: ts.Expression = body;
  let depth = 0;
  for (; ts.isPropertyAccessExpression(root); root = root.expression) depth++;
  if (!ts.isIdentifier(root)) return false;
  const read = readAt(root);
  return search
    .checksOf(root)
    .some(
      (check) =>
        check.node.pos <= read.node.pos &&
        (check.path.length > depth || !isShallow(check.node.parent)) &&
        covers(check, read),
    );
}

function isShallow(test: ts.Node): boolean {
  return (
    ts.isTypeOfExpression(test) || (ts.isCallExpression(test) && calleeName(test) === "isArray")
  );
}
