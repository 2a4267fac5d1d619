import type { Edit } from "@typerung/plugin/edits/edit";
import ts from "typescript";

export const KINDS = ["deleted case", "swapped ID", "misspelt literal", "misspelt key"] as const;

export type Kind = (typeof KINDS)[number];

/** A mistake, and the node to make it at: a case's label, a call, a string or a key. */
export type Mistake = { readonly node: ts.Node } & (
  | { readonly kind: "deleted case" }
  | { readonly kind: "swapped ID"; readonly positions: readonly [number, number] }
  | { readonly kind: "misspelt literal" | "misspelt key"; readonly misspelt: string }
);

/** What a node says, whether or not it is in quotes. */
export function spellingOf(node: ts.Node): string {
  const isPlain = ts.isIdentifier(node) || ts.isStringLiteralLike(node);
  return isPlain ? node.text : node.getText().replace(/\s+/g, "");
}

/** The class member or top-level statement around a node. */
export function regionOf(node: ts.Node): ts.Node {
  const holdsRegions = (each: ts.Node): boolean =>
    ts.isSourceFile(each) || ts.isModuleBlock(each) || ts.isClassDeclaration(each);
  return ts.findAncestor(node, ({ parent }) => holdsRegions(parent)) ?? node;
}

/** The edits that make a mistake. They keep the number of lines, so that reports can be compared. */
export function editsFor(mistake: Mistake): Edit[] {
  const { node } = mistake;
  const over = (target: ts.Node, text: string): Edit => ({
    start: target.getStart(),
    end: target.end,
    text,
  });
  if (mistake.kind === "deleted case") return [caseDeletion(node)];
  if (mistake.kind !== "swapped ID") {
    return [
      over(
        node,
        node.getText().replace(spellingOf(node), () => mistake.misspelt),
      ),
    ];
  }
  const [first, second] = mistake.positions.map((at) => (node as ts.CallExpression).arguments[at]);
  return first && second ? [over(first, second.getText()), over(second, first.getText())] : [];
}

/** The case of a label, or the entry that it has become in a registry. */
export function armOf(label: ts.Node): ts.Node | undefined {
  const key = ts.isComputedPropertyName(label.parent) ? label.parent : label;
  const { parent } = key;
  if (ts.isCaseClause(parent)) return parent;
  if (ts.isObjectLiteralElement(parent) && parent.name === key) return parent;
  const isPair = ts.isArrayLiteralExpression(parent) && parent.elements.length === 2;
  return isPair && parent.elements[0] === key ? parent : undefined;
}

function caseDeletion(label: ts.Node): Edit {
  const arm = armOf(label) ?? label;
  const { text } = arm.getSourceFile();
  const start = arm.getStart();
  const end = sharesBody(arm) ? text.indexOf(":", label.end) + 1 : arm.end;
  const withComma = text[end] === "," ? end + 1 : end;
  return { start, end: withComma, text: text.slice(start, withComma).replace(/[^\r\n]/g, "") };
}

function sharesBody(arm: ts.Node): boolean {
  if (!ts.isCaseClause(arm)) return false;
  const { clauses } = arm.parent;
  return clauses[clauses.indexOf(arm) - 1]?.statements.length === 0;
}
