import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { type Call, isCall } from "../../syntax/index.ts";
import { propertiesNamed, resolveAlias } from "../../types/index.ts";
import { type Gap, gapsBetween } from "./gaps.ts";
import { isGap, isGapBetween } from "./undefined-values.ts";

/**
 * The gaps behind a compiler error. The compiler underlines a name, a keyword or one part of a
 * value, so the search goes outwards from there to the statement.
 */
export function gapsAt(checker: ts.TypeChecker, underlined: ts.Node): Gap[] {
  const gaps: Gap[] = [];
  for (let node = underlined; !ts.isSourceFile(node) && !ts.isBlock(node); node = node.parent) {
    gaps.push(...gapsOfNode(checker, node));
    // An argument's error hides those of the later arguments, so its call is looked at too.
    const isDone = gaps.length > 0 && ts.isCallLikeExpression(node);
    if (isDone || ts.isStatement(node)) break;
  }
  return gaps;
}

function gapsOfNode(checker: ts.TypeChecker, node: ts.Node): readonly Gap[] {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return heritageGaps(checker, node);
  if (isCall(node)) {
    return [...argumentGaps(checker, node), ...valueGaps(checker, node)];
  }
  if (ts.isJsxOpeningLikeElement(node)) return attributeGaps(checker, node.attributes);
  if (ts.isBinaryExpression(node) && isAssignmentKind(node.operatorToken.kind)) {
    return [...writeGaps(checker, node), ...valueGaps(checker, node.right)];
  }
  if (ts.isSatisfiesExpression(node) || ts.isAssertionExpression(node)) {
    const [value, type] = [
      checker.getTypeAtLocation(node.expression),
      checker.getTypeFromTypeNode(node.type),
    ];
    const isUpcast = ts.isSatisfiesExpression(node) || !checker.isTypeAssignableTo(type, value);
    return [...(isUpcast ? gapsBetween(checker, value, [type]) : []), ...valueGaps(checker, node)];
  }
  if (ts.isReturnStatement(node) || ts.isYieldExpression(node)) {
    return valueGaps(checker, node.expression);
  }
  if (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  ) {
    return valueGaps(checker, node.initializer);
  }
  if (ts.isTypeNode(node)) return constraintGaps(checker, node);
  const isPartOfWhole = ts.isSpreadAssignment(node.parent) || isArgument(node);
  return ts.isExpression(node) && !isPartOfWhole ? valueGaps(checker, node) : [];
}

function isArgument(node: ts.Node): boolean {
  return isCall(node.parent);
}

function valueGaps(checker: ts.TypeChecker, value: ts.Expression | undefined): readonly Gap[] {
  const expected = value && checker.getContextualType(value);
  return expected ? gapsBetween(checker, checker.getTypeAtLocation(value), [expected]) : [];
}

/** A call that fails has no chosen overload, so each argument is held against them all. */
function argumentGaps(checker: ts.TypeChecker, call: Call): Gap[] {
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const isNew = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  const overloads = isNew ? callee.getConstructSignatures() : callee.getCallSignatures();
  return (call.arguments ?? []).flatMap((argument, index) => {
    const gaps = valueGaps(checker, argument);
    if (gaps.length > 0 || overloads.length < 2) return gaps;
    const expected = overloads.flatMap(({ parameters }) => parameters[index] ?? []);
    const types = expected.map((parameter) => checker.getTypeOfSymbol(parameter));
    return gapsBetween(checker, checker.getTypeAtLocation(argument), types);
  });
}

function writeGaps(checker: ts.TypeChecker, { left, right }: ts.BinaryExpression): Gap[] {
  if (ts.isPropertyAccessExpression(left)) {
    return storeGaps(checker, right, [checker.getSymbolAtLocation(left)]);
  }
  if (!ts.isElementAccessExpression(left)) return [];
  const key = checker.getTypeAtLocation(left.argumentExpression);
  const holder = checker.getTypeAtLocation(left.expression);
  const names = (key.isUnion() ? key.types : [key]).filter((each) => each.isStringLiteral());
  return storeGaps(
    checker,
    right,
    names.flatMap(({ value }) => propertiesNamed(checker, holder, value)),
  );
}

function storeGaps(
  checker: ts.TypeChecker,
  value: ts.Expression,
  targets: readonly (ts.Symbol | undefined)[],
): Gap[] {
  const type = checker.getTypeAtLocation(value);
  const source = ts.isPropertyAccessExpression(value)
    ? checker.getSymbolAtLocation(value)
    : undefined;
  return targets.flatMap((target) =>
    target && isGap(checker, type, target)
      ? { source: source && source.flags & ts.SymbolFlags.Optional ? undefined : source, target }
      : [],
  );
}

function attributeGaps(checker: ts.TypeChecker, attributes: ts.JsxAttributes): Gap[] {
  const props = checker.getContextualType(attributes);
  const offered = attributes.properties.flatMap((attribute) =>
    ts.isJsxSpreadAttribute(attribute)
      ? checker.getTypeAtLocation(attribute.expression).getProperties()
      : (checker.getSymbolAtLocation(attribute.name) ?? []),
  );
  return offered.flatMap((source) => {
    const defined = checker.getNonNullableType(checker.getTypeOfSymbol(source));
    return propertiesNamed(checker, props, source.name).flatMap((target) => [
      ...(isGapBetween(checker, source, target) ? [{ source, target }] : []),
      ...gapsBetween(checker, defined, [checker.getTypeOfSymbol(target)]),
    ]);
  });
}

function heritageGaps(
  checker: ts.TypeChecker,
  declaration: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): Gap[] {
  const own = checker.getTypeAtLocation(declaration);
  return (declaration.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .flatMap((base) => gapsBetween(checker, own, [checker.getTypeAtLocation(base)]));
}

/** A type argument against the constraint of its parameter. */
function constraintGaps(checker: ts.TypeChecker, argument: ts.TypeNode): readonly Gap[] {
  const { parent } = argument;
  const isReference = ts.isTypeReferenceNode(parent);
  const takesArguments =
    isReference ||
    ts.isExpressionWithTypeArguments(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNewExpression(parent);
  if (!takesArguments) return [];
  const index = parent.typeArguments?.indexOf(argument) ?? -1;
  const symbol = checker.getSymbolAtLocation(isReference ? parent.typeName : parent.expression);
  const constraints = ((symbol && resolveAlias(checker, symbol).declarations) ?? []).flatMap(
    (declaration) => {
      const isGeneric =
        ts.isFunctionLike(declaration) ||
        ts.isClassLike(declaration) ||
        ts.isInterfaceDeclaration(declaration) ||
        ts.isTypeAliasDeclaration(declaration);
      const constraint = isGeneric ? declaration.typeParameters?.[index]?.constraint : undefined;
      return constraint ? checker.getTypeFromTypeNode(constraint) : [];
    },
  );
  return gapsBetween(checker, checker.getTypeFromTypeNode(argument), constraints);
}
