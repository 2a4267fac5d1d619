import ts from "typescript";
import { cachedPer, groupBy } from "../../../base/index.ts";
import {
  calleeName,
  comparedWith,
  isCall,
  lastName,
  type Name,
  nodesOfKind,
  picksOperand,
  receiverOf,
  returnerOf,
  storesOperand,
  unwrapped,
  wrapped,
} from "../../../syntax/index.ts";
import { SEEKS_NAME, SUPPLIES_NAME } from "../../../words/index.ts";

/** A string with the name of what it belongs to: `status` in `order.status === "paid"`. */
export interface Role {
  readonly literal: ts.StringLiteral;
  /** The variable, field, function or collection that holds it or is asked for it. */
  readonly owner: Name;
  /** Whether the code looks for the string, rather than supplies it. */
  readonly isSought: boolean;
}

/** The name of an option, a key or an event, and no sentence, path or address. */
const NAME = /^\p{L}[\p{L}\d_:.-]{3,63}$/u;

/** The file's strings that name something, by the name of their owner. Syntax only. */
export const rolesIn = cachedPer((file: ts.SourceFile): ReadonlyMap<string, readonly Role[]> =>
  groupBy(
    nodesOfKind<ts.StringLiteral>(file, ts.SyntaxKind.StringLiteral).flatMap(
      (literal) => (NAME.test(literal.text) && roleOf(literal)) || [],
    ),
    ({ owner }) => owner.text,
  ),
);

export function roleOf(literal: ts.StringLiteral): Role | undefined {
  const value = outermost(literal);
  const { parent } = value;
  const subject = comparedWith(value);
  const owner = subject ? nameOfValue(subject) : holderOf(value);
  const isSought =
    subject !== undefined || (ts.isCallExpression(parent) && SEEKS_NAME.test(calleeName(parent)));
  return owner && { literal, owner, isSought };
}

/** The largest expression that gives the string, or a list, set or map that has it. */
function outermost(literal: ts.Expression): ts.Expression {
  for (let value = wrapped(literal); ;) {
    const { parent } = value;
    const passesOn =
      (ts.isConditionalExpression(parent) && parent.condition !== value) ||
      (ts.isBinaryExpression(parent) && picksOperand(parent)) ||
      (ts.isArrayLiteralExpression(parent) && !isValueOfPair(value, parent)) ||
      (ts.isNewExpression(parent) && /^(?:Map|Set)$/.test(calleeName(parent)));
    if (!passesOn) return value;
    value = wrapped(parent);
  }
}

function isValueOfPair(element: ts.Expression, list: ts.ArrayLiteralExpression): boolean {
  return ts.isArrayLiteralExpression(list.parent) && list.elements[0] !== element;
}

function nameOfValue(value: ts.Expression): Name | undefined {
  const inner = unwrapped(value);
  return lastName(ts.isCallExpression(inner) ? inner.expression : inner);
}

function holderOf(value: ts.Expression): Name | undefined {
  const { parent } = value;
  if (ts.isBinaryExpression(parent))
    return storesOperand(parent) ? lastName(parent.left) : undefined;
  if (isCall(parent)) {
    const method = calleeName(parent);
    const receiver = ts.isCallExpression(parent) ? receiverOf(parent) : undefined;
    if (!receiver || !(SEEKS_NAME.test(method) || SUPPLIES_NAME.test(method)))
      return lastName(parent.expression);
    return parent.arguments?.[0] === value ? nameOfValue(receiver) : undefined;
  }
  const returner = returnerOf(value);
  const holder = returner && !returner.name ? returner.parent : (returner ?? parent);
  const isNamed =
    holder === returner || ts.isJsxAttribute(holder) || ts.hasOnlyExpressionInitializer(holder);
  const name = isNamed ? (holder as ts.NamedDeclaration).name : undefined;
  return name && name !== value && ts.isMemberName(name) ? name : undefined;
}

/** The list, switch or condition that has the string. One that has both spellings means both. */
export function groupOf(literal: ts.Node): ts.Node {
  let group = literal;
  for (let node = literal.parent; ; node = node.parent) {
    if (ts.isCaseClause(node)) return node.parent;
    if (!ts.isExpression(node) || ts.isFunctionLike(node) || ts.isCallExpression(node))
      return group;
    group = node;
  }
}
