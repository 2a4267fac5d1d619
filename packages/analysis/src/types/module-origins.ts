import ts from "typescript";
import { LONGEST_ALIAS_CHAIN } from "../base/index.ts";
import { withoutParentheses } from "../syntax/index.ts";

/** Where a value comes from, when that is another module. */
export interface ModuleOrigin {
  /** Its specifier, without `node:`. */
  readonly module: string;
  /** The export or member, or "" for the module itself and its default export. */
  readonly name: string;
}

/** Follows a callee through imports, `require`, destructuring and constants to its module. */
export function moduleOriginOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  steps = 0,
): ModuleOrigin | undefined {
  const node = withoutParentheses(expression);
  if (steps > LONGEST_ALIAS_CHAIN) return undefined;
  const from = (inner: ts.Expression | undefined, name?: string): ModuleOrigin | undefined => {
    const origin = inner && moduleOriginOf(checker, inner, steps + 1);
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

function moduleNamed(specifier: ts.Expression | undefined, name: string): ModuleOrigin | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  return { module: specifier.text.replace(/^node:/, ""), name: name === "default" ? "" : name };
}
