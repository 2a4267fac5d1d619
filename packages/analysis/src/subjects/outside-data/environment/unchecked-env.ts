import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isFallback, withParentheses } from "../../../syntax/index.ts";
import { makesClaim } from "../../../types/index.ts";
import {
  assuranceOf,
  isAssured,
  isNumberConversion,
  isValidated,
  expressionsOf,
  withFallback,
} from "./env-checks.ts";
import type { EnvRead, EnvUses } from "./env-reads.ts";
import { startUpCheckOf } from "./start-up-checks.ts";

/** A use of a variable that takes more for granted than the environment promises. */
export interface UncheckedUse {
  readonly kind: "nonNull" | "cast" | "number";
  /** The `!`, the cast or the conversion. */
  readonly at: ts.Expression;
  /** The read, or the variable that holds its value. */
  readonly value: ts.Expression;
}

/** The first unchecked use of what a read gives. */
export function uncheckedUseOf(program: ts.Program, read: EnvRead): UncheckedUse | undefined {
  for (const value of expressionsOf(program.getTypeChecker(), read)) {
    const use = assumptionsAbout(program, value).findLast(({ kind, at }) => {
      if (isValidated(program, at) || isCheckedAtStartUp(program, read, { kind, at, value }))
        return false;
      if (kind === "number" && isNumberTested(program, at)) return false;
      const needed = kind === "nonNull" || assertsPresence(program, at) ? "set" : "valid";
      return !isAssured(program, at, read.name, needed);
    });
    if (use) return use;
  }
  return undefined;
}

function isCheckedAtStartUp(
  program: ts.Program,
  read: EnvRead,
  { kind, at, value }: UncheckedUse,
): boolean {
  const check = startUpCheckOf(program, read);
  if (!check) return false;
  if (assertsPresence(program, at)) return check.isRequired;
  const isSet =
    check.isRequired ||
    [value, at].some((it) => isFallback(withParentheses(it).parent)) ||
    isAssured(program, at, read.name, "set");
  return isSet && (kind === "number" ? check.isNumber : check.isListed);
}

/** What is assumed about a value, from the inside out: `Number(value!)` assumes two things. */
function assumptionsAbout(program: ts.Program, value: ts.Expression): UncheckedUse[] {
  const checker = program.getTypeChecker();
  const found: UncheckedUse[] = [];
  for (let node = value; ;) {
    const { parent } = node;
    if (isNumberConversion(program, parent)) {
      const isOperand = !ts.isCallExpression(parent) || parent.arguments[0] === node;
      // The conversion turns a missing value into NaN, so its check is the one that counts.
      return isOperand ? [{ kind: "number", at: parent, value }] : found;
    }
    if (ts.isNonNullExpression(parent)) found.push({ kind: "nonNull", at: parent, value });
    else if (ts.isAssertionExpression(parent)) {
      if (narrows(checker, parent, value)) found.push({ kind: "cast", at: parent, value });
    } else if (!ts.isParenthesizedExpression(parent) && !isFallback(parent)) return found;
    // A fallback makes an earlier `!` or `as string` harmless.
    if (isFallback(parent) && parent.left === node) {
      found.splice(0, Infinity, ...found.filter(({ at }) => !assertsPresence(program, at)));
    }
    node = parent;
  }
}

function narrows(checker: ts.TypeChecker, cast: ts.AssertionExpression, value: ts.Node): boolean {
  if (ts.isConstTypeReference(cast.type)) return false;
  const target = checker.getTypeFromTypeNode(cast.type);
  if (!makesClaim(checker, target)) return false;
  if (!checker.isTypeAssignableTo(checker.getStringType(), target)) {
    const own = checker.getTypeAtLocation(cast.expression);
    const isOpen = own.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
    return !!isOpen || !checker.isTypeAssignableTo(own, target);
  }
  const hasFallback = isFallback(withParentheses(value as ts.Expression).parent);
  return (
    !hasFallback && !unionConstituents(target).some(({ flags }) => flags & ts.TypeFlags.Undefined)
  );
}

/** Whether the expression claims only that the value is there, as `!` and `as string` do. */
export function assertsPresence(program: ts.Program, node: ts.Expression): boolean {
  if (!ts.isAssertionExpression(node)) return ts.isNonNullExpression(node);
  const checker = program.getTypeChecker();
  return checker.isTypeAssignableTo(
    checker.getStringType(),
    checker.getTypeFromTypeNode(node.type),
  );
}

/** Whether NaN is dealt with: by `|| fallback`, or by a test of the number. */
function isNumberTested(program: ts.Program, conversion: ts.Expression): boolean {
  let node = withParentheses(conversion);
  // `const port = raw ? Number(raw) : 80`
  while (ts.isConditionalExpression(node.parent) && node.parent.condition !== node) {
    node = withParentheses(node.parent);
  }
  return expressionsOf(program.getTypeChecker(), { node }).some((value) => {
    const outer = withParentheses(value);
    const { parent } = outer;
    const hasDefault =
      ts.isBinaryExpression(parent) &&
      parent.left === outer &&
      parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
    return hasDefault || assuranceOf(program, value) !== undefined;
  });
}

/** The cast that gives the whole environment a type of its own, such as `process.env as Env`. */
export function uncheckedCastOf(
  program: ts.Program,
  { node }: EnvUses["wholes"][number],
): ts.AssertionExpression | undefined {
  const checker = program.getTypeChecker();
  const cast = withFallback(node);
  const inner = ts.isParenthesizedExpression(cast) ? cast.expression : cast;
  if (!ts.isAssertionExpression(inner) || isValidated(program, inner)) return undefined;
  const fields = checker.getTypeFromTypeNode(inner.type).getProperties();
  const promisesMore = fields.some((field) => {
    const type = checker.getTypeOfSymbol(field);
    const isOptional =
      (field.flags & ts.SymbolFlags.Optional) !== 0 ||
      checker.isTypeAssignableTo(checker.getUndefinedType(), type);
    const isText = checker.isTypeAssignableTo(checker.getStringType(), type);
    const own = checker.getTypeAtLocation(node).getProperty(field.name);
    return (
      own !== field &&
      !(isOptional && isText) &&
      !isAssured(program, inner, field.name, isText ? "set" : "valid")
    );
  });
  return promisesMore ? inner : undefined;
}
