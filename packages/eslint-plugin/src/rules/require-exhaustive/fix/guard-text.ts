import { append } from "@typerung/analysis/base";
import {
  canNameSubject,
  type Coverage,
  guardTargetOf,
  type StatementBranching,
} from "@typerung/analysis/subjects/branches";
import {
  contains,
  holderOf,
  isMemberAccess,
  leadingComments,
  namesIn,
} from "@typerung/analysis/syntax";
import { meansSameAt } from "@typerung/analysis/uses";
import { decapitalized } from "@typerung/analysis/words";
import ts from "typescript";
import { type Edit, insertBefore, replace } from "../../../edits/edit.ts";
import { styleIn, styleOf } from "../../../edits/file-style.ts";
import { isReservedWord } from "../../../edits/fresh-name.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { isPlainName, stringLiteral } from "../../../edits/literals.ts";
import { oneLine } from "../messages.ts";

/** What a guard checks. */
export interface Guarded {
  /** An expression that is `never` once every member is ruled out. */
  readonly text: string;
  /** That expression, unless it is a new variable. */
  readonly target?: ts.Expression;
  /** The edits that declare the new variable. */
  readonly edits: readonly Edit[];
}

/** A statement that starts `type satisfies` declares a type named "satisfies". */
const OPENS_DECLARATION =
  /^(?:abstract|async|await|declare|global|interface|let|module|namespace|type|using|yield)$/;

/** The names of the new variables in each block, so that no two fixes declare the same. */
export type NewNames = Map<ts.Node, string[]>;

export function guardedIn(
  checker: ts.TypeChecker,
  branching: StatementBranching,
  coverage: Coverage,
  newNames: NewNames,
): Guarded | undefined {
  const target = guardTargetOf(checker, branching, coverage);
  if (target) {
    const isSame = meansSameAt(checker, target, placeIn(branching));
    return isSame && !/\/[/*]/.test(target.getText())
      ? { text: oneLine(target), target, edits: [] }
      : undefined;
  }
  if (branching.kind !== "switch" || !canNameSubject(checker, branching, coverage))
    return undefined;

  const { node, subject } = branching;
  const file = node.getSourceFile();
  const holder = holderOf(node);
  const isInClause = !holder || ts.isCaseOrDefaultClause(holder);
  if (isInClause || (holder === file && !ts.isExternalModule(file))) return undefined;
  if (leadingComments(node).some(({ text }) => /@ts-|-next-line|-ignore/.test(text))) {
    return undefined;
  }
  const name = namesFor(subject).find(
    (wish) =>
      !newNames.get(holder)?.includes(wish) &&
      !checker.resolveName(wish, node, ts.SymbolFlags.Value, true) &&
      !namesIn(file, wish).some((use) => contains(holder, use) && isVariableName(use)),
  );
  if (name === undefined) return undefined;
  append(newNames, holder, name);
  const { eol, semicolon } = styleOf(file);
  const declaration = `const ${name} = ${subject.getText()}${semicolon}`;
  return {
    text: name,
    edits: [
      insertBefore(node, declaration + eol + indentationAt(file, node.getStart())),
      replace(subject, name),
    ],
  };
}

/** A node in the scope where the guard will stand. */
function placeIn(branching: StatementBranching): ts.Node {
  const inside = branching.kind === "switch" ? branching.node.caseBlock : branching.node;
  return branching.fallback?.body[0]?.parent ?? inside;
}

function isVariableName(name: ts.Node): boolean {
  const { parent } = name;
  const isKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
  return ts.isIdentifier(name) && !(isKey && parent.name === name);
}

/** `kind` and then `eventKind`, for `event.getKind()`. */
function namesFor(subject: ts.Expression): string[] {
  const words: string[] = [];
  for (let step: ts.Expression | undefined = subject; step; step = innerOf(step)) {
    if (ts.isIdentifier(step)) words.push(step.text);
    if (ts.isPropertyAccessExpression(step)) words.push(step.name.text);
    if (ts.isElementAccessExpression(step) && words.length === 0) words.push("item");
  }
  const [own = "value", owner = "current"] = words.map((word) =>
    word.replace(/^[#_]+/, "").replace(/^(?:get|read|load|fetch|parse|to)(?=[A-Z])|(?<=.)Of$/g, ""),
  );
  const lower = decapitalized(own);
  const upper = own.replace(/^./, (start) => start.toUpperCase());
  return [
    lower,
    owner.replace(/^./, (start) => start.toLowerCase()) + upper,
    `${lower}Result`,
  ].filter((name) => isPlainName(name) && !isReservedWord(name) && !OPENS_DECLARATION.test(name));
}

function innerOf(step: ts.Expression): ts.Expression | undefined {
  if (ts.isBinaryExpression(step)) return step.left;
  const wraps =
    isMemberAccess(step) ||
    ts.isCallExpression(step) ||
    ts.isAwaitExpression(step) ||
    ts.isAssertionExpression(step) ||
    ts.isParenthesizedExpression(step);
  return wraps ? step.expression : undefined;
}

/** The statement `x satisfies never`, which does nothing at run time, if it needs no parentheses. */
export function guardLine(file: ts.SourceFile, value: string, type = "never"): string | undefined {
  const isPlain = !OPENS_DECLARATION.test(value) && !value.startsWith("(");
  return isPlain ? `${value} satisfies ${type}${styleOf(file).semicolon}` : undefined;
}

/** A statement that throws an `Error` with a fixed message, and the value of `detail` after it. */
export function throwLine(
  program: ts.Program,
  place: ts.Node,
  message: string,
  detail?: string,
): string {
  const checker = program.getTypeChecker();
  const style = styleIn(program, place.getSourceFile());
  const global = (name: string): string =>
    checker.resolveName(name, place, ts.SymbolFlags.Value, true) ? `globalThis.${name}` : name;
  const text = detail
    ? `\`${message.replace(/[\\`$]/g, "\\$&")}: \${${global("String")}(${detail})}\``
    : stringLiteral(message, style);
  return `throw new ${global("Error")}(${text})${style.semicolon}`;
}
