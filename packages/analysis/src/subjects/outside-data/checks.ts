import ts from "typescript";
import { mayHaveSchemas, schemaTypeOf } from "../../libraries/index.ts";
import { calleeName, isMemberAccess, keyOf, receiverOf } from "../../syntax/index.ts";
import { callsBuiltIn, callsOneOf, makesClaim } from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { CHECKS_ANYTHING, CHECKS_TYPED } from "../../words/index.ts";

/** What decides whether a call validates its argument. */
export interface Validators {
  readonly program: ts.Program;
  /** Further functions that validate, as `callsOneOf` reads them. */
  readonly validators: readonly string[];
}

/** A use of a variable, with the fields that it reads: `data.user.name`. */
export interface FieldRead {
  /** The whole access, with any casts and parentheses around it. */
  readonly node: ts.Expression;
  /** A key that is computed is `undefined`. */
  readonly path: readonly (string | undefined)[];
}

export function isSchemaValue(checker: ts.TypeChecker, node: ts.Node): boolean {
  return schemaTypeOf(checker, checker.getTypeAtLocation(node)) !== undefined;
}

/** Whether the call checks one of its arguments. */
export function validates(
  { program, validators }: Validators,
  call: ts.CallExpression,
  argument: ts.Expression,
): boolean {
  const checker = program.getTypeChecker();
  if (callsOneOf(checker, call, validators)) return true;
  if (callsBuiltIn(program, call)) return false;
  if (mayHaveSchemas(program)) {
    const receiver = receiverOf(call);
    const owner =
      receiver && isMemberAccess(receiver) && keyOf(receiver) === "~standard"
        ? receiver.expression
        : receiver;
    const parts = [call.expression, ...(owner ? [owner] : []), ...call.arguments];
    if (parts.some((part) => part !== argument && isSchemaValue(checker, part))) return true;
  }

  const signature = checker.getResolvedSignature(call);
  const index = call.arguments.indexOf(argument);
  const parameter = signature?.parameters[index];
  if (!signature || !parameter) return false;
  const takesAnything = !makesClaim(checker, checker.getTypeOfSymbol(parameter));
  const predicate = checker.getTypePredicateOfSignature(signature);
  if (predicate?.type && predicate.parameterIndex === index) {
    const isGeneric = !!signature.declaration?.typeParameters;
    return (
      (takesAnything || isGeneric) &&
      makesClaim(checker, predicate.type) &&
      !isOwnType(checker, predicate.type, argument, isGeneric)
    );
  }
  // A function that throws, or returns a plain boolean, has only its name to show what it does.
  const name = calleeName(call);
  const named = takesAnything ? CHECKS_ANYTHING : CHECKS_TYPED;
  return named.test(name) && !predicate;
}

/** `assertDefined(user)` narrows to the type that the value claims already, and checks none of it. */
function isOwnType(
  checker: ts.TypeChecker,
  narrowed: ts.Type,
  argument: ts.Node,
  isGeneric: boolean,
): boolean {
  return isGeneric && narrowed === checker.getTypeAtLocation(argument).getNonNullableType();
}

/** Follows a use of a variable outward through the fields that are read from it. */
export function readAt(use: ts.Expression): FieldRead {
  const path: (string | undefined)[] = [];
  let node = use;
  for (let { parent } = node; ; { parent } = node) {
    if (isMemberAccess(parent) && parent.expression === node) path.push(keyOf(parent));
    else if (!isTransparent(parent)) return { node, path };
    node = parent;
  }
}

export function isTransparent(
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.NonNullExpression | ts.AssertionExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node)
  );
}

/** A test of some part of a variable. */
export interface Validation extends FieldRead {
  /** A comparison with one value speaks for that field alone, not for what holds it. */
  readonly isComparison: boolean;
}

/** The places where a variable, or a field of it, is tested for its type. */
export function checksOn(context: Validators, variable: ts.Identifier): Validation[] {
  const checker = context.program.getTypeChecker();
  const found: Validation[] = [];
  const pending = [{ name: variable, base: [] as FieldRead["path"] }];
  for (const { name, base } of pending) {
    for (const use of usesInFile(checker, name)) {
      const { node, path: own } = readAt(use);
      const path = [...base, ...own];
      const kind = checkKind(context, node, path);
      const isMethod = ts.isCallExpression(node.parent) && node.parent.expression === node;
      const isComparison = kind === "comparison";
      if (kind) found.push({ node, path: isMethod ? path.slice(0, -1) : path, isComparison });
      if (name !== variable || !ts.isVariableDeclaration(node.parent)) continue;
      // `const { id } = data` is a step towards `typeof id`.
      for (const [part, keys] of namesBoundBy(node.parent.name)) {
        pending.push({ name: part, base: [...path, ...keys] });
      }
    }
  }
  return found;
}

function namesBoundBy(name: ts.BindingName): [ts.Identifier, FieldRead["path"]][] {
  if (ts.isIdentifier(name)) return [[name, []]];
  return [...name.elements].filter(ts.isBindingElement).flatMap((element) => {
    const key = element.propertyName ?? element.name;
    const isNamed = ts.isObjectBindingPattern(name) && ts.isIdentifier(key);
    return ts.isIdentifier(element.name) ? [[element.name, [isNamed ? key.text : undefined]]] : [];
  });
}

function checkKind(
  context: Validators,
  node: ts.Expression,
  path: FieldRead["path"],
): "type" | "comparison" | undefined {
  const { parent } = node;
  // That the whole is an object or an array says nothing of what is in it.
  const isField = path.length > 0;
  if (ts.isTypeOfExpression(parent)) {
    const test = parent.parent;
    const asksForObject =
      ts.isBinaryExpression(test) &&
      [test.left, test.right].some(
        (side) => ts.isStringLiteralLike(side) && /^(?:object|undefined)$/.test(side.text),
      );
    return isField || !asksForObject ? "type" : undefined;
  }
  if (ts.isSwitchStatement(parent)) return "comparison";
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (kind === ts.SyntaxKind.InKeyword) return parent.right === node ? "type" : "comparison";
    const other = parent.left === node ? parent.right : parent.left;
    const isValue = ts.isLiteralExpression(other) || ts.isPropertyAccessExpression(other);
    return isValue && /^[!=]==?$/.test(ts.tokenToString(kind) ?? "") ? "comparison" : undefined;
  }
  if (!ts.isCallExpression(parent)) return undefined;
  const name = calleeName(parent);
  if (parent.expression === node) return name === "every" ? "type" : undefined;
  if (validates(context, parent, node)) return "type";
  if (!callsBuiltIn(context.program, parent)) return undefined;
  if (/^(?:includes|has|test)$/.test(name)) return "comparison";
  const isTypeTest =
    /^is(?:Integer|SafeInteger|Finite)$/.test(name) || (isField && name === "isArray");
  return isTypeTest ? "type" : undefined;
}

/** Whether a check speaks for a read: it tests that field, something in it, or what holds it. */
export function covers(check: Validation, { path }: Pick<FieldRead, "path">): boolean {
  if (check.isComparison && check.path.length !== path.length) return false;
  return path.every((key, index) => {
    const tested = check.path[index];
    return key === undefined || tested === undefined || key === tested;
  });
}
