import ts from "typescript";
import { withoutParentheses } from "../syntax/parentheses.ts";

/** Where a value comes from, when that is another module. */
export interface Origin {
  /** Its specifier, without `node:`. */
  readonly module: string;
  /** The export or member, or "" for the module itself and its default export. */
  readonly name: string;
}

const MOST_STEPS = 8;

/** Follows a callee through imports, `require`, destructuring and constants to its module. */
export function originOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  steps = 0,
): Origin | undefined {
  const node = withoutParentheses(expression);
  if (steps > MOST_STEPS) return undefined;
  const from = (inner: ts.Expression | undefined, name?: string): Origin | undefined => {
    const origin = inner && originOf(checker, inner, steps + 1);
    return origin && name !== undefined
      ? { ...origin, name: name === "default" ? "" : name }
      : origin;
  };
  if (ts.isAwaitExpression(node) || ts.isAsExpression(node)) return from(node.expression);
  if (ts.isPropertyAccessExpression(node)) return from(node.expression, node.name.text);
  if (ts.isCallExpression(node)) {
    const loads = ["import", "require"].includes(node.expression.getText());
    return loads ? moduleNamed(node.arguments[0], "") : undefined;
  }
  const declaration = ts.isIdentifier(node)
    ? checker.getSymbolAtLocation(node)?.declarations?.[0]
    : undefined;
  if (!declaration) return undefined;
  if (ts.isVariableDeclaration(declaration)) return from(declaration.initializer);
  if (ts.isBindingElement(declaration)) {
    return from(
      declaration.parent.parent.initializer,
      (declaration.propertyName ?? declaration.name).getText(),
    );
  }
  if (
    ts.isImportEqualsDeclaration(declaration) &&
    ts.isExternalModuleReference(declaration.moduleReference)
  ) {
    return moduleNamed(declaration.moduleReference.expression, "");
  }
  const name = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : "";
  return moduleNamed(ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier, name);
}

function moduleNamed(specifier: ts.Expression | undefined, name: string): Origin | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  return { module: specifier.text.replace(/^node:/, ""), name: name === "default" ? "" : name };
}
