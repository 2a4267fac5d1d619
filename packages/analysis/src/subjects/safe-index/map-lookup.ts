import { isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import {
  contains,
  keyText,
  namesInAll,
  nodesOfKind,
  withoutBraces,
  withoutParentheses,
} from "../../syntax/index.ts";
import { hidesAbsence } from "../../types/index.ts";
import { effectsThrough } from "./checked-lookup.ts";
import { knownBefore, withoutNegations } from "./checks.ts";
import { isBuiltIn } from "./effects.ts";
import { includes } from "./element-types.ts";
import { canReadBefore, statementAround } from "./hoisting.ts";
import { wouldNarrow } from "./narrowing-reads.ts";
import { isSamePath, plainStepsOf } from "./paths.ts";
import type { Check } from "./safe-index.ts";
import { canPrecede, isPlainPath, threatsToContents, threatsToPath } from "./threats.ts";

/** A call of a method with a key as its first argument. */
export interface KeyedCall {
  readonly call: ts.CallExpression;
  readonly map: ts.Expression;
  readonly key: ts.Expression;
}

/** Each `map.get(key)!` after one `map.has(key)`. A variable can stand for them all. */
export interface MapLookup {
  readonly get: KeyedCall;
  readonly assertions: readonly ts.NonNullExpression[];
  readonly check: Pick<Check, "test" | "passes">;
  /** The statement that holds the check. */
  readonly statement: ts.Statement;
  /** The `set`, where that statement is `if (!map.has(key)) map.set(key, [])`. */
  readonly filler: KeyedCall | undefined;
  /** Whether the rewrite is proven to behave the same. */
  readonly isExact: boolean;
}

const { Any, Instantiable, Never, Null, Undefined, Unknown, Void } = ts.TypeFlags;

export function mapLookupsIn(program: ts.Program, file: ts.SourceFile): MapLookup[] {
  if (!file.text.includes(".has(")) return [];
  const checked = nodesOfKind<ts.NonNullExpression>(file, ts.SyntaxKind.NonNullExpression).flatMap(
    (assertion) => {
      const check = checkOf(program.getTypeChecker(), assertion);
      return check ? { assertion, check } : [];
    },
  );
  return [...groupBy(checked, ({ check }) => check.test).values()].flatMap((group) => {
    const assertions = group.map(({ assertion }) => assertion);
    return (group[0] && readLookup(program, assertions, group[0].check)) ?? [];
  });
}

function keyedCall(node: ts.Expression, method: "get" | "has" | "set"): KeyedCall | undefined {
  const call = withoutParentheses(node);
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return undefined;
  const { expression: callee, arguments: given } = call;
  const isIt =
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === method &&
    given.length === (method === "set" ? 2 : 1) &&
    !given.some(ts.isSpreadElement);
  return isIt && given[0] ? { call, map: callee.expression, key: given[0] } : undefined;
}

function isSameEntry(checker: ts.TypeChecker, a: KeyedCall, b: KeyedCall | undefined): boolean {
  if (!b || !isSamePath(checker, a.map, b.map)) return false;
  const isLiteral = ts.isStringLiteral(a.key) || ts.isNumericLiteral(a.key);
  return isLiteral ? a.key.getText() === b.key.getText() : isSamePath(checker, a.key, b.key);
}

function isTestFor(
  checker: ts.TypeChecker,
  get: KeyedCall,
  test: ts.Expression,
  value: boolean,
): boolean {
  const [core, holds] = withoutNegations(test, value);
  return holds && isSameEntry(checker, get, keyedCall(core, "has"));
}

function fillerIn(
  checker: ts.TypeChecker,
  statement: ts.Node,
  get: KeyedCall,
): KeyedCall | undefined {
  if (!ts.isIfStatement(statement) || statement.elseStatement) return undefined;
  const [only, second] = withoutBraces([statement.thenStatement]);
  const set =
    only && !second && ts.isExpressionStatement(only) && keyedCall(only.expression, "set");
  const fills =
    set && isSameEntry(checker, get, set) && isTestFor(checker, get, statement.expression, false);
  return fills ? set : undefined;
}

function checkOf(
  checker: ts.TypeChecker,
  assertion: ts.NonNullExpression,
): MapLookup["check"] | undefined {
  const get = keyedCall(assertion.expression, "get");
  const found =
    get &&
    knownBefore(assertion, (earlier) => !!fillerIn(checker, earlier, get)).find(([test, value]) =>
      isTestFor(checker, get, test, value),
    );
  return found && { test: found[0], passes: found[1] };
}

function readLookup(
  program: ts.Program,
  assertions: readonly ts.NonNullExpression[],
  check: MapLookup["check"],
): MapLookup | undefined {
  const checker = program.getTypeChecker();
  const get = assertions[0] && keyedCall(assertions[0].expression, "get");
  const last = assertions.at(-1);
  const statement = statementAround(check.test);
  if (!get || !last || !statement || !holdsOnlyValues(program, get)) return undefined;
  if (assertions.slice(0, -1).some((each) => wouldNarrow(checker, each))) return undefined;
  const paths = [get.map, get.key].filter((each) => plainStepsOf(each).length > 0);
  const canHoist =
    paths.every((path) => isPlainPath(checker, path)) &&
    canReadBefore(checker, statement, check.test, paths);
  if (!canHoist) return undefined;

  const filler = fillerIn(checker, statement, get);
  // Assigning `any` would leave the variable as wide as it was declared.
  const stored = filler?.call.arguments[1];
  if (stored && checker.getTypeAtLocation(stored).flags & Any) return undefined;
  const effects = effectsThrough(program, statement, last);
  const later = effects.filter(({ at }) => !filler || !contains(statement, at));
  const threats = [
    ...paths.flatMap((path) => threatsToPath(program, effects, path)),
    ...threatsToContents(program, later, get.map, false),
  ].filter((threat) => assertions.some((each) => canPrecede(threat, each, statement.parent)));
  if (threats.some(({ isDirect }) => isDirect)) return undefined;
  // Without null checks, no type says whether the map stores `undefined`.
  const typesTell = !hidesAbsence(checker);
  const isExact =
    typesTell && threats.length === 0 && !(stored && takesName(stored)) && !overridesMap(program);
  return { get, assertions, check, statement, filler, isExact };
}

/** A subclass passes for a `Map`, and its own `get` may fill in a missing key, or count the call. */
const overridesMap = cachedPer((program: ts.Program): boolean =>
  ["Map", "WeakMap"]
    .flatMap((name) => namesInAll(projectFiles(program), name))
    .map(({ parent }) => parent.parent)
    .filter(ts.isHeritageClause)
    .some(
      ({ parent: heir }) =>
        ts.isClassLike(heir) &&
        heir.members.some(({ name }) => /^(?:get|has|set)$/.test(keyText(name) ?? "")),
    ),
);

/** A function or class with no name takes that of the variable that it is assigned to. */
function takesName(value: ts.Expression): boolean {
  const core = withoutParentheses(value);
  if (ts.isAssertionExpression(core) || ts.isSatisfiesExpression(core)) {
    return takesName(core.expression);
  }
  const mayHaveName = ts.isFunctionExpression(core) || ts.isClassExpression(core);
  return ts.isArrowFunction(core) || (mayHaveName && !core.name);
}

/** Whether it is the language's own map, and gives `undefined` only for a key that it lacks. */
function holdsOnlyValues(program: ts.Program, { call, map }: KeyedCall): boolean {
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(map);
  const isMap = /^(?:Readonly|Weak)?Map$/.test(type.getSymbol()?.name ?? "");
  const value = isMap && isTypeReference(type) && checker.getTypeArguments(type)[1];
  return (
    !!value &&
    isBuiltIn(program, call.expression) &&
    !includes(value, Any | Instantiable | Never | Null | Undefined | Unknown | Void)
  );
}
