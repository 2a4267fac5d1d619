import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { withoutParentheses } from "../../syntax/index.ts";
import { codeText } from "./code-text.ts";
import { titleOf } from "./scope.ts";

const MOST_LABELS = 2;
const MOST_LABEL_WORDS = 8;

/** The innermost conditions, callbacks, properties and tags around a node: `case 1 > if on`. */
export function branchOf(node: ts.Node): string {
  return joined(labelsAround(node));
}

/** The innermost label around a node, and the branch that the node would be in without it. */
export function guardOf(node: ts.Node): { guard: string; branch: string } {
  const [guard = "", ...outer] = labelsAround(node);
  return { guard, branch: joined(outer) };
}

function joined(labels: readonly string[]): string {
  return labels.slice(0, MOST_LABELS).reverse().join(" > ");
}

const labelsAround = cachedPer((node: ts.Node): readonly string[] => {
  const labels: string[] = [];
  for (let part = node; !ts.isSourceFile(part); part = part.parent) {
    const label = labelOf(part);
    if (label !== undefined && labels.push(label) > MOST_LABELS) break;
  }
  return labels;
});

/** What tells a part from its parent's other parts, and from like parts nearby. */
const labelOf = cachedPer((part: ts.Node): string | undefined => {
  const { parent } = part;
  if (ts.isIfStatement(parent) && part !== parent.expression) {
    return `${part === parent.thenStatement ? "if" : "else of"} ${brief(parent.expression)}`;
  }
  if (ts.isCaseClause(parent)) return `case ${brief(parent.expression)}`;
  if (ts.isDefaultClause(parent)) return "default";
  if (ts.isTryStatement(parent)) {
    if (ts.isCatchClause(part)) return "catch";
    return part === parent.tryBlock ? "try" : "finally";
  }
  if (ts.isIterationStatement(parent, false) && part === parent.statement) return brief(parent);
  const isFunction = ts.isExpression(part) && ts.isFunctionLike(withoutParentheses(part));
  if (ts.isCallExpression(parent) && isFunction && part !== parent.expression) {
    return titleOf(parent) === undefined ? brief(parent) : undefined;
  }
  if (ts.isPropertyAssignment(parent) && !isFunction) return brief(parent.name);
  if (ts.isObjectLiteralExpression(parent)) return firstConstant(parent.properties);
  if (ts.isJsxOpeningLikeElement(parent)) return tagOf(parent);
  return ts.isJsxElement(parent) && part !== parent.openingElement
    ? tagOf(parent.openingElement)
    : undefined;
});

function tagOf({ tagName, attributes }: ts.JsxOpeningLikeElement): string {
  return [`<${brief(tagName)}`, firstConstant(attributes.properties) ?? []].flat().join(" ");
}

/** Rows of a table and repeated tags mostly start with what names them: `id: 1`, `name="city"`. */
function firstConstant([first]: readonly ts.Node[]): string | undefined {
  const isValued = first && (ts.isPropertyAssignment(first) || ts.isJsxAttribute(first));
  const value = isValued ? first.initializer : undefined;
  return first && value && ts.isLiteralExpression(value) ? brief(first) : undefined;
}

const brief = cachedPer((node: ts.Node): string =>
  codeText(node, MOST_LABEL_WORDS, ts.isFunctionLike),
);
