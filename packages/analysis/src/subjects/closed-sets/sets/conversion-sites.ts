import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { LIBRARIES } from "../../../libraries/index.ts";
import { isAmbient, isCall, outcomesOf, storesOperand, walk } from "../../../syntax/index.ts";
import { mentions } from "../retyping/stored-uses.ts";

/** A place where a value of one type is taken for another. */
export interface Conversion {
  readonly at: ts.Node;
  readonly from: ts.Type;
  readonly to: ts.Type;
}

/** The conversions in a statement or a class member. */
export const conversionsIn = cachedWithin(
  (program: ts.Program, region: ts.Node): readonly Conversion[] => {
    const checker = program.getTypeChecker();
    const conversions: Conversion[] = [];
    const convert = (at: ts.Node, from: ts.Type, to: ts.Type): void => {
      if (from !== to) conversions.push({ at, from, to });
    };
    const give = (value: ts.Expression | undefined, wanted?: ts.Type): void => {
      const outcomes = value ? outcomesOf(value) : [];
      for (const at of outcomes.filter((outcome) => !ts.isLiteralExpression(outcome))) {
        const to =
          wanted ??
          checker.getContextualType(at) ??
          (value && foldedType(checker, value, outcomes.length > 1));
        if (to) convert(at, checker.getTypeAtLocation(at), to);
      }
    };
    // A cast, a type guard or a declared result takes a value on trust.
    const claim = (at: ts.Node, to: ts.Type): void => convert(at, checker.getAnyType(), to);

    walk(region, (node) => {
      if (isCall(node)) {
        const declaration = checker.getResolvedSignature(node)?.declaration;
        const isWrapper = !!declaration && LIBRARIES.some((it) => it.keepsProps?.(declaration));
        node.arguments?.forEach((argument, index) => {
          give(argument);
          if (isWrapper) return;
          // The context of a generic parameter is the argument's own type; its constraint is the check.
          const parameter = declaration?.typeParameters ? declaration.parameters[index] : undefined;
          if (parameter) give(argument, checker.getTypeAtLocation(parameter));
        });
        if (ts.isCallExpression(node) && declaration && claimsResult(declaration)) {
          claim(node, checker.getTypeAtLocation(node));
        }
      } else if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
        const to = checker.getTypeFromTypeNode(node.type);
        if (isWrittenOut(node.expression)) give(node.expression, to);
        else claim(node, to);
      } else if (ts.isTypePredicateNode(node) && node.type) {
        const parameter = ts.isFunctionLike(node.parent) ? node.parent.parameters[0] : undefined;
        if (!parameter || !checker.getTypeAtLocation(parameter).isUnion())
          claim(node, checker.getTypeFromTypeNode(node.type));
      } else if (ts.isHeritageClause(node)) {
        for (const base of node.types)
          convert(base, checker.getTypeAtLocation(node.parent), checker.getTypeAtLocation(base));
      } else if (ts.isTypeReferenceNode(node) && isSuppliedFromOutside(node)) {
        claim(node, checker.getTypeFromTypeNode(node));
      } else if (ts.isArrayLiteralExpression(node)) {
        for (const element of node.elements) give(element);
      } else give(valueGivenBy(node));
    });
    return conversions;
  },
);

/** The one type that the checker infers for a value and its alternatives, where it has some. */
function foldedType(
  checker: ts.TypeChecker,
  value: ts.Expression,
  isChoice: boolean,
): ts.Type | undefined {
  const { parent } = value;
  if (ts.isArrayLiteralExpression(parent))
    return checker.getTypeAtLocation(parent).getNumberIndexType();
  const owner = ts.isReturnStatement(parent)
    ? ts.findAncestor(parent, ts.isFunctionLike)
    : undefined;
  const result = owner && checker.getSignatureFromDeclaration(owner)?.getReturnType();
  if (result) return checker.getAwaitedType(result);
  return isChoice ? checker.getTypeAtLocation(value) : undefined;
}

function valueGivenBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) return storesOperand(node) ? node.right : undefined;
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? undefined : node.body;
  if (ts.hasOnlyExpressionInitializer(node)) return node.initializer;
  const gives =
    ts.isReturnStatement(node) ||
    ts.isYieldExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isJsxSpreadAttribute(node) ||
    ts.isJsxExpression(node);
  return gives ? node.expression : undefined;
}

function isWrittenOut(expression: ts.Expression): boolean {
  return outcomesOf(expression).every(
    (it) => ts.isObjectLiteralExpression(it) || ts.isArrayLiteralExpression(it),
  );
}

/** Whether a function, such as `get<T>(url: string): T`, returns a type that no argument supplies. */
function claimsResult({
  typeParameters,
  parameters,
  type,
}: ts.SignatureDeclaration | ts.JSDocSignature): boolean {
  return [...(typeParameters ?? [])].some(
    (parameter) =>
      ts.isTypeParameterDeclaration(parameter) &&
      parameters.length > 0 &&
      mentions(type, parameter.name.text) &&
      !parameters.some((it) => ts.isParameter(it) && mentions(it.type, parameter.name.text)),
  );
}

/** Whether a type describes what a framework or undeclared code hands over. */
function isSuppliedFromOutside(type: ts.TypeReferenceNode): boolean {
  const holder = ts.findAncestor(type, (node) => !ts.isTypeNode(node));
  if (!holder) return false;
  if (ts.isParameter(holder)) return ts.getDecorators(holder) !== undefined;
  return isAmbient(holder) && !ts.isTypeElement(holder) && !ts.isTypeAliasDeclaration(holder);
}
