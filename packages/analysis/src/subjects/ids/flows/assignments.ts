import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import type { Path } from "../../../flow/index.ts";
import { methodCallOn, storesOperand, withoutParentheses } from "../../../syntax/index.ts";
import { usesInFile } from "../../../uses/index.ts";
import { keyStep } from "./paths.ts";

/** What an assignment writes to, and the rest of the path within that. */
interface Target {
  readonly node: ts.Expression;
  readonly path: Path;
  /** Not so in an array pattern, whose elements share one path. */
  readonly sure: boolean;
}

/** The targets, on the left of `=`, that take what lies along a path on its right. */
export function targetsIn(checker: ts.TypeChecker, left: ts.Expression, path: Path): Target[] {
  const targets: Target[] = [];
  const pending: Target[] = [{ node: left, path, sure: true }];
  for (const target of pending) {
    const node = withoutParentheses(target.node);
    const [step, ...rest] = target.path;
    if (ts.isArrayLiteralExpression(node)) {
      pending.push(...node.elements.map((element) => ({ ...target, node: element, sure: false })));
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const property of node.properties) {
        if (ts.isSpreadAssignment(property)) pending.push({ ...target, node: property.expression });
        else if (step === undefined || keyStep(checker, property.name) !== step) continue;
        else if (ts.isPropertyAssignment(property))
          pending.push({ ...target, node: property.initializer, path: rest });
        else if (ts.isShorthandPropertyAssignment(property))
          pending.push({ ...target, node: property.name, path: rest });
      }
    } else if (ts.isSpreadElement(node)) pending.push({ ...target, node: node.expression });
    else if (ts.isBinaryExpression(node)) pending.push({ ...target, node: node.left });
    else targets.push({ ...target, node });
  }
  return targets;
}

/** The values and properties from which a variable that evolves takes its types. */
export const givenTo = cachedWithin((checker: ts.TypeChecker, name: ts.Identifier): ts.Node[] =>
  usesInFile(checker, name).flatMap((use): readonly ts.Node[] => {
    const call = methodCallOn(use);
    if (call) return /\.(?:push|unshift)$/.test(call.expression.getText()) ? call.arguments : [];
    const { parent } = use;
    const key =
      ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)
        ? parent.name
        : undefined;
    const target = ts.findAncestor(use, (node) => !isPartOfTarget(node.parent, node));
    const assignment = target?.parent;
    if (!assignment || !ts.isBinaryExpression(assignment) || assignment.left !== target) return [];
    if (!storesOperand(assignment)) return [];
    if (!key || !ts.isIdentifier(key)) return [assignment.right];
    return checker.getPropertySymbolOfDestructuringAssignment(key)?.declarations ?? [];
  }),
);

function isPartOfTarget(parent: ts.Node, child: ts.Node): boolean {
  return (
    (ts.isElementAccessExpression(parent) && parent.expression === child) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent)
  );
}
