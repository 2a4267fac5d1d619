import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { apiCallsIn, argumentNamed, LIBRARIES } from "../../libraries/index.ts";
import { outcomesOf, resultsOf, withoutCasts } from "../../syntax/index.ts";
import { callsOneOf, payloadsOf, resultTypeOf, signaturesAt } from "../../types/index.ts";
import { nestedUsesOf } from "./nested-uses.ts";

/** A Result that a callback returns to a library, which wraps it in another. */
export interface WrappedReturn {
  readonly call: ts.CallExpression;
  readonly callback: ts.Expression;
  /** The Result that an executor written in place returns, or else the callback. */
  readonly at: ts.Expression;
  readonly isExecutor: boolean;
}

const WRAPPERS = LIBRARIES.flatMap(({ resultWrappers }) => resultWrappers ?? []);
const SUCCESS_MAKERS = LIBRARIES.flatMap(({ successMakers }) => successMakers ?? []);

export function wrappedReturnsIn(program: ts.Program, file: ts.SourceFile): WrappedReturn[] {
  const checker = program.getTypeChecker();
  return apiCallsIn(program, file, WRAPPERS).flatMap(({ call, meaning }) => {
    const callback = argumentNamed(checker, call, meaning.callback);
    if (!callback) return [];
    const { isExecutor = false } = meaning;
    const culprits = culpritsIn(checker, callback, isExecutor);
    if (culprits.length === 0 || isMeant(program, call)) return [];
    return culprits.map((at) => ({ call, callback, at, isExecutor }));
  });
}

/** The `value` of `ok(value)`. */
export function successValueOf(
  checker: ts.TypeChecker,
  result: ts.Expression,
): ts.Expression | undefined {
  if (!ts.isCallExpression(result) || !callsOneOf(checker, result, SUCCESS_MAKERS))
    return undefined;
  const [value] = result.arguments;
  return value && !ts.isSpreadElement(value) ? value : undefined;
}

function culpritsIn(
  checker: ts.TypeChecker,
  callback: ts.Expression,
  isExecutor: boolean,
): ts.Expression[] {
  const returns = signaturesAt(checker, callback).map((signature) => signature.getReturnType());
  if (!returns.some((type) => mayBeResult(checker, type))) return [];
  const inPlace = isExecutor ? resultsOf(withoutCasts(callback)).flatMap(outcomesOf) : [];
  const results = inPlace.filter((each) => mayBeResult(checker, checker.getTypeAtLocation(each)));
  return results.length > 0 ? results : [callback];
}

/** `{ success: true }` and `{ ok: true }` are answers that a workflow may well give. */
function mayBeResult(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(checker.getAwaitedType(type) ?? type).some((part) => {
    const result = resultTypeOf(checker, part);
    if (result?.tag !== "ok") return result?.tag === "isErr";
    return !!part.getProperty(result.successes.length > 0 ? "value" : "error");
  });
}

/** Whether a written type spells the nesting out, or some code deals with the inner Result. */
function isMeant(program: ts.Program, call: ts.CallExpression): boolean {
  const checker = program.getTypeChecker();
  const { isOpened, expected } = nestedUsesOf(program, call);
  const written = [
    ...(call.typeArguments ?? []).map((node) => checker.getTypeFromTypeNode(node)),
    ...expected.flatMap((type) => payloadsOf(checker, type)),
  ];
  return isOpened || written.some((type) => mayBeResult(checker, type));
}
