import ts from "typescript";
import { append, cachedPer } from "../../base/index.ts";
import { walk } from "../../syntax/index.ts";
import { codeText } from "./code-text.ts";
import { scopeOf } from "./scope.ts";

const MOST_LEAD_WORDS = 4;

/** The statement or member that holds a node: the least that a person edits to change it. */
export function unitOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, (around) => isUnit(around) || isPart(around)) ?? node;
}

/** A unit's code. Part of an object or of JSX is led by its statement, and not by its siblings. */
export const contextOf = cachedPer((unit: ts.Node): string => {
  const whole = isPart(unit) ? ts.findAncestor(unit, isUnit) : undefined;
  if (!whole) return ts.isSourceFile(unit) ? "" : codeText(unit);
  return `${leadOf(whole)} ${codeText(unit, undefined, ts.isJsxAttributes)}`;
});

const leadOf = cachedPer((unit: ts.Node): string => codeText(unit, MOST_LEAD_WORDS, holdsParts));

/** The units of a file, by scope. */
export const outlineOf = cachedPer((file: ts.SourceFile): ReadonlyMap<string, ts.Node[]> => {
  const outline = new Map<string, ts.Node[]>([["", []]]);
  walk(file, (node) => {
    if (isUnit(node) || isPart(node)) append(outline, scopeOf(node), node);
  });
  return outline;
});

function isUnit(node: ts.Node): boolean {
  return (
    (ts.isStatement(node) && !ts.isBlock(node)) ||
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isEnumMember(node) ||
    ts.isCaseClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node)
  );
}

function isPart(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  return (
    ts.isObjectLiteralExpression(node.parent) ||
    ts.isJsxAttributes(node.parent) ||
    ts.isJsxOpeningLikeElement(node) ||
    (ts.isJsxExpression(node) && !ts.isJsxAttribute(node.parent))
  );
}

function holdsParts(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(node) ||
    ts.isJsxElement(node) ||
    ts.isJsxFragment(node) ||
    ts.isJsxSelfClosingElement(node)
  );
}
