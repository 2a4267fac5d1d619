import ts from "typescript";
import { reachable } from "../base/index.ts";
import { isMemberAccess, walk } from "../syntax/index.ts";
import { resolveAlias } from "./declarations.ts";

/** Whether `strictNullChecks` is off, so that any value may be `undefined` or `null`. */
export function hidesAbsence(checker: ts.TypeChecker): boolean {
  return checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType());
}

/**
 * Whether part of a value would be `any` if its type were inferred. With `strictNullChecks` off,
 * that is so for `null`, `undefined` and `[]`.
 */
export function widensToAny(checker: ts.TypeChecker, value: ts.Node): boolean {
  if (!hidesAbsence(checker)) return false;
  let widens = false;
  walk(value, (node) => {
    const isEmptyList = ts.isArrayLiteralExpression(node) && node.elements.length === 0;
    const isAbsent = ts.isIdentifier(node)
      ? node.text === "undefined"
      : node.kind === ts.SyntaxKind.NullKeyword || ts.isVoidExpression(node);
    widens ||= isEmptyList || isAbsent;
    return !ts.isCallLikeExpression(node) && !ts.isTypeNode(node);
  });
  return widens;
}

/**
 * Whether the source says that a value may be `undefined` or `null`, as with `size?: Size`. With
 * `strictNullChecks` off, its type does not.
 */
export function isWrittenAsAbsent(checker: ts.TypeChecker, value: ts.Expression): boolean {
  return [
    ...reachable<ts.Node>([value], (node) => (saysAbsent(node) ? [] : sourcesOf(checker, node))),
  ].some(saysAbsent);
}

function saysAbsent(node: ts.Node): boolean {
  const { NullKeyword, UndefinedKeyword, VoidKeyword } = ts.SyntaxKind;
  if ([NullKeyword, UndefinedKeyword, VoidKeyword].includes(node.kind)) return true;
  if (ts.isIdentifier(node)) return node.text === "undefined";
  const isOptional = ts.isParameter(node) && !!node.questionToken;
  return isOptional || ts.isOptionalChain(node);
}

/** The declarations, types and expressions that a node takes its type from. */
function sourcesOf(checker: ts.TypeChecker, node: ts.Node): readonly (ts.Node | undefined)[] {
  const declarationsOf = (symbol: ts.Symbol | undefined): (ts.Node | undefined)[] => {
    const target = symbol && resolveAlias(checker, symbol);
    // `Partial<T>` makes a property optional with no `?` in its declaration.
    const isOptional = target && target.flags & ts.SymbolFlags.Optional;
    return isOptional ? [ts.factory.createNull()] : (target?.declarations ?? []);
  };
  if (ts.isIdentifier(node) || isMemberAccess(node)) {
    return declarationsOf(checker.getSymbolAtLocation(node));
  }
  if (ts.isBindingElement(node)) {
    const key = (node.propertyName ?? node.name).getText();
    const owner = checker.getTypeAtLocation(node.parent);
    return node.initializer ? [node.initializer] : declarationsOf(owner.getProperty(key));
  }
  if (ts.isTypeReferenceNode(node)) {
    const promised = node.typeName.getText() === "Promise" ? node.typeArguments : undefined;
    return promised ?? declarationsOf(checker.getSymbolAtLocation(node.typeName));
  }
  if (ts.isCallExpression(node)) return [checker.getResolvedSignature(node)?.declaration?.type];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isParenthesizedExpression(node) || ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isUnionTypeNode(node)) return node.types;
  if (ts.isLiteralTypeNode(node)) return [node.literal];
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node)) {
    return [node.type, node.initializer];
  }
  const isTyped =
    ts.isPropertySignature(node) ||
    ts.isGetAccessor(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isParenthesizedTypeNode(node);
  return isTyped ? [node.type] : [];
}
