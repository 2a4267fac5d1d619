import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { hasExportKeyword, type Name, withNonNull, withoutNonNull } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { keepsPattern, referencesTo, unseenUserOf } from "../../uses/index.ts";
import { isMutation } from "./confinement.ts";
import { isBuiltIn } from "./effects.ts";
import { integerOf } from "./paths.ts";
import type { ConstantArray, Read } from "./safe-index.ts";

/** The constant array, if a read takes one of its elements by a literal index. */
export function constantArrayOf(program: ts.Program, read: Read): ConstantArray | undefined {
  if (integerOf(read.argumentExpression) === undefined || !ts.isIdentifier(read.expression))
    return undefined;
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(read.expression);
  const declaration = symbol && resolveAlias(checker, symbol).valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration)
    ? readArray(program, declaration)
    : undefined;
}

const readArray = cachedWithin(
  (program: ts.Program, declaration: ts.VariableDeclaration): ConstantArray | undefined => {
    const literal = declaration.initializer;
    if (
      !literal ||
      !ts.isArrayLiteralExpression(literal) ||
      declaration.type ||
      !(declaration.parent.flags & ts.NodeFlags.Const)
    )
      return undefined;
    if (literal.elements.some((each) => ts.isSpreadElement(each) || ts.isOmittedExpression(each)))
      return undefined;
    if (unseenUserOf(program, declaration)) return undefined;
    const uses = referencesTo(program, declaration).filter(
      ({ parent }) => !ts.isImportOrExportSpecifier(parent),
    );
    if (!uses.every((use) => onlyReads(program.getTypeChecker(), use))) return undefined;
    const reads = uses
      .map(({ parent }) => parent)
      .filter(ts.isElementAccessExpression)
      .filter(({ argumentExpression }) => integerOf(argumentExpression) !== undefined);
    if (
      reads.some(
        ({ argumentExpression }) => Number(argumentExpression.getText()) >= literal.elements.length,
      )
    )
      return undefined;

    const checker = program.getTypeChecker();
    const isExported =
      hasExportKeyword(declaration) || uses.length < referencesTo(program, declaration).length;
    const element = checker.getTypeAtLocation(declaration).getNumberIndexType();
    const isUniform =
      !!element && (!element.isUnion() || (element.flags & ts.TypeFlags.Boolean) !== 0);
    const isFlat = literal.elements.every((each) => !/^[[{]/.test(withoutNonNull(each).getText()));
    const keepsTypes = isUniform && isFlat && uses.every((use) => takesTuple(program, use));
    const fitsTuple = isUniform && !uses.some(restsOnArrayType);
    return {
      kind: "constantArray",
      literal,
      reads,
      keepsTypes,
      fitsTuple,
      isExported,
      isExact: true,
    };
  },
);

/** Whether a use gives the array's type to something else, or tests for a length. */
function restsOnArrayType(name: Name): boolean {
  const { parent } = withNonNull(name);
  if (ts.isPropertyAccessExpression(parent)) {
    const user = parent.parent;
    return (
      parent.name.text === "length" &&
      ts.isBinaryExpression(user) &&
      /^[!=]=/.test(user.operatorToken.getText())
    );
  }
  return (
    !ts.isElementAccessExpression(parent) &&
    !ts.isForOfStatement(parent) &&
    !ts.isSpreadElement(parent)
  );
}

/** Whether a use could be made of a readonly array of literals. */
function onlyReads(checker: ts.TypeChecker, name: Name): boolean {
  const use = withNonNull(name);
  const { parent } = use;
  if (isMutation(parent)) return false;
  if (ts.isPropertyAccessExpression(parent))
    return !/^(?:concat|includes|indexOf|lastIndexOf)$/.test(parent.name.text);
  if (ts.isSpreadElement(parent)) return true;
  const expected = checker.getContextualType(use)?.getNonNullableType();
  return !expected?.getProperty("push");
}

function takesTuple(program: ts.Program, name: Name): boolean {
  const { parent } = withNonNull(name);
  if (ts.isElementAccessExpression(parent)) return takesLiteral(program, parent);
  if (ts.isPropertyAccessExpression(parent)) {
    if (parent.name.text === "length") return takesLiteral(program, parent);
    return parent.name.text === "join";
  }
  if (!ts.isForOfStatement(parent) || !ts.isVariableDeclarationList(parent.initializer))
    return false;
  return parent.initializer.declarations.every((each) => holdsLiteral(program, each));
}

/** Whether code compiles alike when a value's type narrows from `string` to `"a"`. */
function takesLiteral(program: ts.Program, value: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  const use = withNonNull(value);
  const { parent } = use;
  if (ts.isTemplateSpan(parent)) {
    const template = parent.parent;
    return !ts.isTaggedTemplateExpression(template.parent) && !keepsPattern(checker, template);
  }
  if (ts.isExpressionStatement(parent) || ts.isPropertyAccessExpression(parent)) return true;
  if (ts.isVariableDeclaration(parent))
    return parent.type
      ? !checker.getTypeFromTypeNode(parent.type).isUnion()
      : holdsLiteral(program, parent);
  if (ts.isBinaryExpression(parent))
    return /^(?:[-+*/%]=?|\*\*|[<>]=?)$/.test(parent.operatorToken.getText());
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return !!ts.findAncestor(parent, ts.isFunctionLike)?.type;
  if (!ts.isCallExpression(parent) || parent.expression === use) return false;
  const signatures = checker.getTypeAtLocation(parent.expression).getCallSignatures();
  const isFixed = signatures.length === 1 || isBuiltIn(program, parent.expression);
  return isFixed && signatures.every(({ typeParameters }) => !typeParameters);
}

function holdsLiteral(program: ts.Program, variable: ts.VariableDeclaration): boolean {
  if (!(variable.parent.flags & ts.NodeFlags.Const) || !ts.isIdentifier(variable.name))
    return false;
  return referencesTo(program, variable).every(
    (use) => ts.isImportOrExportSpecifier(use.parent) || takesLiteral(program, use),
  );
}
