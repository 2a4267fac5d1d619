import ts from "typescript";
import { FURTHEST_EXIT } from "../../base/index.ts";
import { canComplete, siblingOf, withoutNonNull } from "../../syntax/index.ts";
import { distanceFromEnd, integerOf, isSameElement, isSamePath, lengthOwner } from "./paths.ts";
import type { Check, Read } from "./safe-index.ts";

const Kind = ts.SyntaxKind;

/** A condition, and the value that it is known to have. */
type Known = readonly [condition: ts.Expression, value: boolean];

/** The checks that a read has passed within its function, nearest first. */
export function checksOf(checker: ts.TypeChecker, read: Read): Check[] {
  return knownBefore(read, (earlier) => !!fillIn(earlier)).flatMap(
    ([test, passes]) => checkIn(checker, test, passes, read) ?? [],
  );
}

/** Whether an `if` stores what its test found missing, so that the test is false below it. */
type Fills = (statement: ts.IfStatement) => boolean;

/** The conditions that hold at a node, from within its function, nearest first. */
export function knownBefore(place: ts.Node, fills: Fills): Known[] {
  const known: Known[] = [];
  for (
    let node = place;
    !ts.isSourceFile(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node);
    node = node.parent
  ) {
    known.push(...knownAt(node), ...exitsBefore(node, fills));
  }
  return known.flatMap(partsOf);
}

/** Whether only the truth of a test is used. `xs.length && …` can be the number 0. */
export function givesBoolean(test: ts.Expression): boolean {
  const { parent } = test;
  return (
    !ts.isPropertyAccessExpression(test) ||
    ts.isIfStatement(parent) ||
    ts.isConditionalExpression(parent)
  );
}

export function withoutNegations(test: ts.Expression, value: boolean): Known {
  let [core, holds] = [test, value];
  while (isNegation(core)) [core, holds] = [core.operand, !holds];
  return [core, holds];
}

function knownAt(node: ts.Node): Known[] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return [[parent.expression, node === parent.thenStatement]];
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return [[parent.condition, node === parent.whenTrue]];
  if (!ts.isBinaryExpression(parent) || node !== parent.right) return [];
  const { kind } = parent.operatorToken;
  const isLogical = kind === Kind.AmpersandAmpersandToken || kind === Kind.BarBarToken;
  return isLogical ? [[parent.left, kind === Kind.AmpersandAmpersandToken]] : [];
}

function exitsBefore(node: ts.Node, fills: Fills): Known[] {
  const known: Known[] = [];
  for (let distance = 1; ts.isStatement(node) && distance <= FURTHEST_EXIT; distance++) {
    const earlier = siblingOf(node, -distance);
    if (!earlier) break;
    if (!ts.isIfStatement(earlier) || earlier.elseStatement) continue;
    if (!canComplete([earlier.thenStatement]) || fills(earlier))
      known.push([earlier.expression, false]);
  }
  return known;
}

/** The assignment in `if (…) groups[key] = []`. */
export function fillIn({
  thenStatement,
  elseStatement,
}: ts.IfStatement): (ts.BinaryExpression & { left: Read }) | undefined {
  const [only, second] = ts.isBlock(thenStatement) ? thenStatement.statements : [thenStatement];
  if (!only || second || elseStatement || !ts.isExpressionStatement(only)) return undefined;
  const isFill = (each: ts.Expression): each is ts.BinaryExpression & { left: Read } =>
    ts.isBinaryExpression(each) &&
    each.operatorToken.kind === Kind.EqualsToken &&
    ts.isElementAccessExpression(each.left);
  return isFill(only.expression) ? only.expression : undefined;
}

/** A true `a && b` makes both true, and a false `a || b` makes both false. */
function partsOf(whole: Known): Known[] {
  const parts: Known[] = [];
  const pending = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [condition, value] = next;
    const joiner = value ? Kind.AmpersandAmpersandToken : Kind.BarBarToken;
    if (ts.isParenthesizedExpression(condition)) pending.push([condition.expression, value]);
    else if (isNegation(condition) && ts.isParenthesizedExpression(condition.operand))
      pending.push([condition.operand, !value]);
    else if (ts.isBinaryExpression(condition) && condition.operatorToken.kind === joiner) {
      pending.push([condition.left, value], [condition.right, value]);
    } else parts.push(next);
  }
  return parts;
}

function isNegation(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken;
}

function checkIn(
  checker: ts.TypeChecker,
  test: ts.Expression,
  passes: boolean,
  read: Read,
): Check | undefined {
  const [core, holds] = withoutNegations(test, passes);

  const present = shownPresent(core, holds);
  if (present && ts.isElementAccessExpression(present)) {
    return !present.questionDotToken && isSameElement(checker, present, read)
      ? { test, passes, kind: "lookup", lookup: present, isOnlyPresence: true }
      : undefined;
  }
  const holder = present && holderOf(checker, present, read);
  if (holder) return { test, passes, kind: "lookup", holder, isOnlyPresence: true };

  const [object, key] = holds ? keyTestIn(core) : [];
  if (object && key) {
    const isSameKey = isSamePath(checker, key, read.argumentExpression);
    const isOnlyPresence = ts.isBinaryExpression(core);
    return isSameKey && isSamePath(checker, object, read.expression)
      ? { test, passes, kind: "key", isOnlyPresence }
      : undefined;
  }

  const length = leastLength(core, holds);
  if (!length || !isSamePath(checker, length.array, read.expression)) return undefined;
  const position = integerOf(read.argumentExpression);
  const needed = position === undefined ? distanceFromEnd(checker, read) : position + 1;
  if (needed === undefined || needed > length.least) return undefined;
  return {
    test,
    passes,
    kind: "length",
    isOnlyPresence: needed === length.least && !length.isExactly,
  };
}

/** The name in `const first = xs[0]` or `const [first] = xs`, if it means the element at a read. */
function holderOf(
  checker: ts.TypeChecker,
  name: ts.Expression,
  read: Read,
): ts.Identifier | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  const symbol = checker.resolveName(name.text, read, ts.SymbolFlags.Value, true);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || symbol !== checker.getSymbolAtLocation(name)) return undefined;
  const part = ts.isBindingElement(declaration) ? declaration : undefined;
  const variable = part ? part.parent.parent : declaration;
  const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  if (!isConstant || !ts.isVariableDeclaration(variable) || variable.type) return undefined;
  const value = variable.initializer;
  if (!value || !ts.isVariableStatement(variable.parent.parent)) return undefined;
  const isSame = part
    ? ts.isArrayBindingPattern(part.parent) &&
      !part.initializer &&
      !part.dotDotDotToken &&
      part.parent.elements.indexOf(part) === integerOf(read.argumentExpression) &&
      checker.isArrayType(checker.getTypeAtLocation(value)) &&
      isSamePath(checker, value, read.expression)
    : ts.isElementAccessExpression(value) && isSameElement(checker, value, read);
  const own = (part ?? variable).name;
  return isSame && ts.isIdentifier(own) ? own : undefined;
}

/** The value that a test shows to be truthy, or to be other than `undefined`. */
function shownPresent(test: ts.Expression, holds: boolean): ts.Expression | undefined {
  const isComparison = ts.isBinaryExpression(test);
  const subject = isComparison ? test.left : test;
  if (!isComparison) return holds ? subject : undefined;
  const comparison = `${test.operatorToken.getText()} ${test.right.getText()}`;
  const pattern = holds ? /^(?:!==? undefined|!= null)$/ : /^(?:===? undefined|== null)$/;
  return pattern.test(comparison) ? subject : undefined;
}

function keyTestIn(test: ts.Expression): readonly ts.Expression[] {
  if (ts.isBinaryExpression(test))
    return test.operatorToken.kind === Kind.InKeyword ? [test.right, test.left] : [];
  const isOwnTest =
    ts.isCallExpression(test) &&
    /^Object\.(?:hasOwn|prototype\.hasOwnProperty\.call)$/.test(test.expression.getText());
  return isOwnTest ? test.arguments : [];
}

const OPPOSITES = new Map([
  ["<", ">="],
  ["<=", ">"],
  ["===", "!=="],
  ["==", "!=="],
  ["!==", "==="],
  ["!=", "==="],
]);

function leastLength(
  test: ts.Expression,
  holds: boolean,
): { array: ts.Expression; least: number; isExactly: boolean } | undefined {
  const comparison = ts.isBinaryExpression(test) ? test : undefined;
  const array = lengthOwner(comparison?.left ?? withoutNonNull(test));
  if (!array) return undefined;
  if (!comparison) return holds ? { array, least: 1, isExactly: false } : undefined;
  const bound = integerOf(comparison.right);
  const written = comparison.operatorToken.getText();
  const operator = (holds ? written : OPPOSITES.get(written)) ?? "";
  if (bound === undefined) return undefined;
  if (operator === ">" || (operator.startsWith("!=") && bound === 0))
    return { array, least: bound + 1, isExactly: false };
  return /^(?:>=|===?)$/.test(operator)
    ? { array, least: bound, isExactly: operator !== ">=" }
    : undefined;
}
