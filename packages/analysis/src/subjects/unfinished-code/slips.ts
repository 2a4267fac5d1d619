import { isIntrinsicErrorType, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { overloadsOf } from "../../types/index.ts";

const PRIMITIVE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;
const LITERAL = ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral;
const VAGUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never | ts.TypeFlags.Void;

/**
 * Whether a node looks half-typed: a name that resolves to nothing, a part that is not written yet,
 * or a value that does not fit. The compiler checks only whole files, which is too slow for every
 * keystroke. A possible `undefined` and a missing case do not count, since fixes mend those.
 */
export function isSlip(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  return (
    isUnresolved(checker, node) ||
    lacksPart(checker, node) ||
    isStrayLabel(checker, node) ||
    isMisfit(checker, node)
  );
}

function isUnresolved(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return isReference(node) && !checker.getSymbolAtLocation(node);
  if (ts.isShorthandPropertyAssignment(node)) {
    return !checker.getShorthandAssignmentValueSymbol(node);
  }
  if (ts.isTypeReferenceNode(node)) {
    return !ts.isConstTypeReference(node) && isIntrinsicErrorType(checker.getTypeAtLocation(node));
  }
  return (
    ts.isPropertyAccessExpression(node) &&
    !checker.getSymbolAtLocation(node.name) &&
    isIntrinsicErrorType(checker.getTypeAtLocation(node)) &&
    !isTypeFlagSet(checker.getTypeAtLocation(node.expression), ts.TypeFlags.Any)
  );
}

function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  const { name, propertyName, label, tagName } = parent as Partial<
    ts.BindingElement & ts.LabeledStatement & ts.JsxOpeningElement
  >;
  const isName = [name, propertyName, label, tagName].some((part) => part === node);
  return !isName && !ts.isTypeNode(parent) && !ts.isQualifiedName(parent);
}

function lacksPart(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isPropertySignature(node)) return !node.type;
  if (ts.isVariableStatement(node)) {
    const { flags, declarations } = node.declarationList;
    const isBare = declarations.some(({ type, initializer }) => !type && !initializer);
    return isBare && (flags & ts.NodeFlags.Const) !== 0;
  }
  if (ts.isFunctionDeclaration(node))
    return !node.body && !node.type && !isOverloaded(checker, node);
  if (ts.isReturnStatement(node)) return !node.expression && promisesValue(checker, node);
  if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) {
    return endsInEmptyArm(node) && promisesValue(checker, node);
  }
  if (ts.isObjectLiteralExpression(node)) return lacksProperty(checker, node);
  if (!ts.isCallExpression(node) || node.arguments.some(ts.isSpreadElement)) return false;
  // Resolving a call checks all its arguments, so the count alone clears most.
  const count = node.arguments.length;
  if (overloadsOf(checker, node)?.some((each) => isComplete(checker, each, count))) return false;
  const next = checker.getResolvedSignature(node)?.parameters[node.arguments.length];
  const declaration = next?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || declaration.dotDotDotToken) return false;
  return !checker.isOptionalParameter(declaration) && needsValue(checker.getTypeOfSymbol(next));
}

function isComplete(checker: ts.TypeChecker, { parameters }: ts.Signature, count: number): boolean {
  const next = parameters[count]?.valueDeclaration;
  if (!next || !ts.isParameter(next)) return count === parameters.length;
  return checker.isOptionalParameter(next);
}

function isOverloaded(checker: ts.TypeChecker, { name }: ts.FunctionDeclaration): boolean {
  return ((name && checker.getSymbolAtLocation(name))?.declarations?.length ?? 0) > 1;
}

function endsInEmptyArm({ statements }: ts.Block): boolean {
  const last = statements.at(-1);
  return (
    !!last && ts.isSwitchStatement(last) && last.caseBlock.clauses.at(-1)?.statements.length === 0
  );
}

function promisesValue(checker: ts.TypeChecker, node: ts.Node): boolean {
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  if (!owner?.type || ("asteriskToken" in owner && owner.asteriskToken)) return false;
  const type = checker.getAwaitedType(checker.getTypeFromTypeNode(owner.type));
  return type !== undefined && needsValue(type);
}

function needsValue(type: ts.Type): boolean {
  return !unionConstituents(type).some((part) =>
    isTypeFlagSet(part, VAGUE | ts.TypeFlags.Undefined),
  );
}

function lacksProperty(checker: ts.TypeChecker, node: ts.ObjectLiteralExpression): boolean {
  const wanted = expectedType(checker, node);
  if (!wanted || wanted.isUnion()) return false;
  const given = checker.getTypeAtLocation(node);
  return (
    !isTypeFlagSet(given, VAGUE) &&
    wanted
      .getProperties()
      .some(
        ({ name, flags }) =>
          (flags & ts.SymbolFlags.Optional) === 0 &&
          !name.startsWith("__@") &&
          !given.getProperty(name),
      ) &&
    !checker.isTypeAssignableTo(given, wanted)
  );
}

/** A literal that is tested for, and that the tested value can never be. */
function isStrayLabel(checker: ts.TypeChecker, node: ts.Node): boolean {
  const subject = testedAgainst(node);
  const label = subject && checker.getTypeAtLocation(node);
  if (!subject || !(label?.isStringLiteral() || label?.isNumberLiteral())) return false;
  const members = literalsOf(checker, checker.getTypeAtLocation(subject));
  return members !== undefined && !members.has(label.value);
}

function testedAgainst(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isCaseClause(parent) && parent.expression === node) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || parent.operatorToken === node) return undefined;
  const isTest = /^[!=]==?$/.test(ts.tokenToString(parent.operatorToken.kind) ?? "");
  return isTest ? (parent.left === node ? parent.right : parent.left) : undefined;
}

const literalsOf = cachedWithin((checker: ts.TypeChecker, type: ts.Type) => {
  const parts = unionConstituents(checker.getNonNullableType(type));
  if (!parts.every((part) => isTypeFlagSet(part, LITERAL))) return undefined;
  return new Set(parts.map((part) => (part as ts.LiteralType).value));
});

/** Only where a primitive is wanted: in a larger type, a possible `undefined` may be to blame. */
function isMisfit(checker: ts.TypeChecker, node: ts.Node): boolean {
  const wanted = ts.isExpression(node) ? expectedType(checker, node) : undefined;
  if (!wanted || !unionConstituents(wanted).every((part) => isTypeFlagSet(part, PRIMITIVE))) {
    return false;
  }
  const given = checker.getNonNullableType(checker.getTypeAtLocation(node));
  // A `string` where a union is wanted is what `no-raw-string-config` mends.
  if (isTypeFlagSet(given, ts.TypeFlags.String | ts.TypeFlags.Number)) return false;
  return !checker.isTypeAssignableTo(given, wanted);
}

/** The type that a returned, passed or assigned value has to have. */
function expectedType(checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined {
  const { parent } = node;
  const isGiven =
    ts.isReturnStatement(parent) ||
    (ts.isCallExpression(parent) && parent.expression !== node && !ts.isSpreadElement(node)) ||
    (ts.isVariableDeclaration(parent) && parent.type && parent.initializer === node) ||
    (ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      parent.right === node);
  const type = isGiven ? checker.getContextualType(node) : undefined;
  return type && checker.getNonNullableType(type);
}
