import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { hasExportKeyword, isWritten, withNonNull, withoutNonNull } from "../../syntax/index.ts";
import { referencesTo } from "../../uses/index.ts";
import { isBuiltIn, MUTATORS } from "./effects.ts";

/** A new array or object in a `const` that is never handed to other code, so has no other name. */
export interface Confined {
  readonly origin: ts.Expression;
  /** The uses that change it: `xs[0] = …` as the access, `xs.push(…)` as `xs.push`. */
  readonly mutations: readonly (ts.PropertyAccessExpression | ts.ElementAccessExpression)[];
  /** Whether a function other than its own can change it. */
  readonly changesElsewhere: boolean;
}

const MAKES_NEW =
  /^(?:concat|entries|filter|flat|flatMap|from|fromEntries|keys|map|slice|split|toReversed|toSorted|values)$/;
const ONLY_READS =
  /^(?:Array\.(?:from|isArray)|JSON\.stringify|Object\.(?:entries|hasOwn|keys|values)|console\.\w+)$/;

export function confinementOf(
  program: ts.Program,
  expression: ts.Expression,
): Confined | undefined {
  const name = withoutNonNull(expression);
  const declaration = ts.isIdentifier(name)
    ? program.getTypeChecker().getSymbolAtLocation(name)?.valueDeclaration
    : undefined;
  return declaration && ts.isVariableDeclaration(declaration)
    ? confinementOfVariable(program, declaration)
    : undefined;
}

const confinementOfVariable = cachedWithin(
  (program: ts.Program, declaration: ts.VariableDeclaration): Confined | undefined => {
    const origin = declaration.initializer && withoutAssertions(declaration.initializer);
    const isExported = hasExportKeyword(declaration);
    if (
      !origin ||
      isExported ||
      !(declaration.parent.flags & ts.NodeFlags.Const) ||
      !isNew(program, origin)
    )
      return undefined;
    const home = ts.findAncestor(declaration, ts.isFunctionLike);
    const uses = referencesTo(program, declaration).map(withNonNull);
    if (!uses.every((use) => keepsHold(program, use, home))) return undefined;
    const mutations = uses.map(({ parent }) => parent).filter((parent) => isMutation(parent));
    const changesElsewhere = mutations.some(
      (each) => ts.findAncestor(each, ts.isFunctionLike) !== home,
    );
    return { origin, mutations, changesElsewhere };
  },
);

function withoutAssertions(expression: ts.Expression): ts.Expression {
  const inner = withoutNonNull(expression);
  return ts.isAsExpression(inner) || ts.isSatisfiesExpression(inner)
    ? withoutAssertions(inner.expression)
    : inner;
}

function isNew(program: ts.Program, origin: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(origin) || ts.isObjectLiteralExpression(origin)) return true;
  if (ts.isNewExpression(origin)) {
    // A typed array made from a buffer shares that buffer.
    const checker = program.getTypeChecker();
    const isSized = (origin.arguments ?? []).every(
      (each) => checker.getTypeAtLocation(each).flags & ts.TypeFlags.NumberLike,
    );
    return isSized && isBuiltIn(program, origin.expression);
  }
  if (!ts.isCallExpression(origin) || !ts.isPropertyAccessExpression(origin.expression))
    return false;
  return MAKES_NEW.test(origin.expression.name.text) && isBuiltIn(program, origin.expression);
}

function keepsHold(program: ts.Program, use: ts.Expression, home: ts.Node | undefined): boolean {
  const { parent } = use;
  if (ts.isElementAccessExpression(parent)) return parent.expression === use;
  if (ts.isPropertyAccessExpression(parent)) {
    const call = parent.parent;
    if (!ts.isCallExpression(call) || call.expression !== parent)
      return parent.name.text !== "buffer";
    const returnsItself = /^(?:copyWithin|fill|reverse|set|sort|subarray|valueOf)$/.test(
      parent.name.text,
    );
    // A callback's last parameter is the array itself.
    const most = parent.name.text.startsWith("reduce") ? 3 : 2;
    const isLent = call.arguments.some((each) =>
      program
        .getTypeChecker()
        .getTypeAtLocation(each)
        .getCallSignatures()
        .some(({ parameters }) => parameters.length > most),
    );
    return (
      isBuiltIn(program, parent) &&
      !isLent &&
      (!returnsItself || ts.isExpressionStatement(call.parent))
    );
  }
  if (ts.isCallExpression(parent)) return ONLY_READS.test(parent.expression.getText());
  if (ts.isReturnStatement(parent)) return ts.findAncestor(parent, ts.isFunctionLike) === home;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  return (
    ts.isForOfStatement(parent) ||
    ts.isForInStatement(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isTypeQueryNode(parent)
  );
}

export function isMutation(
  access: ts.Node,
): access is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  if (ts.isElementAccessExpression(access)) return isWritten(access);
  if (!ts.isPropertyAccessExpression(access)) return false;
  return isWritten(access) || access.name.text === "push" || MUTATORS.has(access.name.text);
}

const KEEPS_DENSE = /^(?:pop|push|reverse|shift|sort|splice|unshift)$/;

/** Whether an array is sure to have no holes, so that its length vouches for its elements. */
export function isDense(program: ts.Program, array: ts.Expression): boolean {
  const confined = confinementOf(program, array);
  if (!confined) return false;
  const { origin, mutations } = confined;
  const startsDense = ts.isArrayLiteralExpression(origin)
    ? origin.elements.every((each) => !ts.isOmittedExpression(each) && !ts.isSpreadElement(each))
    : ts.isCallExpression(origin) && yieldsNoHoles(program, origin);
  return (
    startsDense &&
    mutations.every(
      (each) => ts.isPropertyAccessExpression(each) && KEEPS_DENSE.test(each.name.text),
    )
  );
}

function yieldsNoHoles(program: ts.Program, call: ts.CallExpression): boolean {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || !isBuiltIn(program, callee)) return false;
  const { text } = callee.name;
  const [separator] = call.arguments;
  // A group in a pattern that did not take part comes out as `undefined`.
  if (text === "split")
    return (
      !!separator &&
      (ts.isStringLiteralLike(separator) ||
        (ts.isRegularExpressionLiteral(separator) && !separator.text.includes("(")))
    );
  if (/^(?:entries|filter|flat|flatMap|keys|values)$/.test(text)) return true;
  const source = withoutNonNull(callee.expression);
  return (
    /^(?:map|slice|toReversed|toSorted)$/.test(text) &&
    ts.isCallExpression(source) &&
    yieldsNoHoles(program, source)
  );
}
