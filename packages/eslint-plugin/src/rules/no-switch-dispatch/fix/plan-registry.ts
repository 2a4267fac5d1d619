import { constantAt } from "@typerung/analysis/subjects/extraction";
import { siblingOf } from "@typerung/analysis/syntax";
import { isNullish, promisesValue } from "@typerung/analysis/types";
import { mayRunBeforeItsFile, moduleStatementOf } from "@typerung/analysis/uses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Dispatch, Entry } from "../dispatch.ts";
import { type Callee, calleeOf, type Parameter, parametersOf } from "./handlers.ts";
import { enumOfLabels, keyTypeText } from "./key-type.ts";
import { isInherited, obstacleTo } from "./obstacles.ts";
import { type Placement, placementOf } from "./placement.ts";
import { type Result, resultOf } from "./result-type.ts";
import { type Target, targetOf } from "./target.ts";
import type { Place } from "./type-names.ts";
import { NULLISH, plain, type TypeText } from "./type-text.ts";

/** All that was decided about a registry, short of its names and layout. */
export interface Plan {
  readonly place: Place;
  readonly dispatch: Dispatch;
  readonly placement: Placement;
  readonly keyType: TypeText;
  /** The enum that an open key is checked against, in place of a new type. */
  readonly keyEnum: string | undefined;
  readonly result: Result;
  readonly parameters: readonly Parameter[];
  /** The entries that are a function's name, and need no wrapper. */
  readonly callees: ReadonlyMap<Entry, Callee>;
  readonly target: Target | undefined;
  /** Whether the lookup has no test, and counts on an entry for every key. */
  readonly mustHit: boolean;
  /** How the rewrite could behave differently, which makes it a suggestion. */
  readonly risk: string | undefined;
}

const NO_NAME = "one of its types has no name at module level";

/** Decides how a dispatch becomes a registry, or says why it cannot. */
export function planRegistry(program: ts.Program, dispatch: Dispatch): Plan | string {
  const obstacle = obstacleTo(program, dispatch);
  if (obstacle) return obstacle;
  const checker = program.getTypeChecker();
  const { branching, entries, values, members, picks } = dispatch;
  const site = branching.node;
  const statement = moduleStatementOf(site);
  const place = { checker, statement };
  const isGlobal = ts.isSourceFile(statement.parent) && !ts.isExternalModule(statement.parent);
  if (isGlobal && program.getCompilerOptions().isolatedDeclarations) {
    return "a script's constants need annotations under `isolatedDeclarations`";
  }

  const labels = entries.flatMap((entry) => entry.labels.map(({ node }) => node));
  const constants = [...labels, ...(picks === "values" ? values : [])].map((node) =>
    constantAt(program, node),
  );
  if (!constants.every((each) => each !== undefined))
    return "a label is not a module-level constant";
  const placement = placementOf(site, statement, constants);
  if (!placement) return "it can run before one of its constants is defined";
  const parameters = parametersOf(place, dispatch);
  if (!parameters || !parameters.every(isTakenInOrder))
    return "its arms use variables that cannot be passed to a handler";
  // Under an index signature, such a key takes its type from `Object`.
  if (!members && parameters.length > 0 && entries.some((each) => each.labels.some(isInherited)))
    return "a key is named like a member of `Object`, which would leave its handler untyped";
  // A function that is defined below the registry's place is only there once its arm runs.
  const readyBy = placement.side === "above" ? placement.statement.pos : placement.statement.end;
  const callees = new Map(
    entries.flatMap((entry) => {
      const callee = calleeOf(program, entry, parameters);
      return callee && (callee.after?.end ?? 0) <= readyBy ? [[entry, callee] as const] : [];
    }),
  );

  const target = targetOf(checker, dispatch);
  const mustHit = mustAlwaysHit(checker, dispatch, target);
  const gap = lookupObstacle(checker, dispatch, target, mustHit);
  if (gap) return gap;
  const keyType = members
    ? keyTypeText(place, dispatch)
    : plain(typeof entries[0]?.labels[0]?.value);
  const result = resultOf(program, place, dispatch, target);
  if (!result) return "other code relies on the exact types of its arms";
  // An entry that only names something has a type of its own, which a partial registry would hide.
  const onlyNames =
    picks === "values"
      ? dispatch.form === "return" && !dispatch.host?.type
      : callees.size === entries.length;
  const isNamed = result.type && parameters.every(({ type }) => type);
  if (!keyType || !(isNamed || (onlyNames && (dispatch.isComplete || !members)))) return NO_NAME;

  const risks = [
    (constants.some(({ cyclic }) => cyclic) || mayRunBeforeItsFile(program, statement)) &&
      "an import cycle could reach the registry, or its constants, before they are defined",
    mustHit &&
      picks !== "values" &&
      !mayThrow(checker, dispatch) &&
      "a value outside the key's type would no longer skip it",
    picks === "logic" && parameters.length > 0 && "its arms work on the function's variables",
  ];
  const risk = risks.find((each) => typeof each === "string");
  return {
    place,
    dispatch,
    placement,
    keyType,
    keyEnum: members ? undefined : enumOfLabels(place, dispatch),
    result,
    parameters,
    callees,
    target,
    mustHit,
    risk,
  };
}

/** Whether every arm that uses a parameter uses the one before it, so that no handler skips one. */
function isTakenInOrder({ users }: Parameter, index: number, all: readonly Parameter[]): boolean {
  return [...users].every((user) => all[index - 1]?.users.has(user) ?? true);
}

function mustAlwaysHit(
  checker: ts.TypeChecker,
  dispatch: Dispatch,
  target: Target | undefined,
): boolean {
  const { isComplete, fallback, form, host, picks, isTail } = dispatch;
  if (!isComplete || fallback) return false;
  if (form === "assign") return !!target?.canMerge;
  return (
    form === "return" && isTail && !!host && (picks === "values" || promisesValue(checker, host))
  );
}

/** Why a closed key's plain lookup could not stand in for the arms. An open key's guard always can. */
function lookupObstacle(
  checker: ts.TypeChecker,
  dispatch: Dispatch,
  target: Target | undefined,
  mustHit: boolean,
): string | undefined {
  const { members, fallback, form, picks, entries, values, isTail } = dispatch;
  if (!members || mustHit) return undefined;
  const getsBy =
    form === "assign"
      ? picks === "values" && !target?.isEmpty
      : form === "call" || (isTail && !entries.some(({ isAwaited }) => isAwaited));
  if (!fallback && !getsBy) return "the code below it counts on an arm having run";
  if (picks !== "values" && !members.some(isNullish)) return undefined;
  const types = picks === "values" ? values.map((value) => checker.getTypeAtLocation(value)) : [];
  const { TypeParameter, Unknown, Void } = ts.TypeFlags;
  const isAbsent = ({ flags }: ts.Type): boolean =>
    !!(flags & (NULLISH | TypeParameter | Unknown | Void));
  const givesNull = fallback?.action?.value?.kind === ts.SyntaxKind.NullKeyword;
  const parts = types
    .flatMap(unionConstituents)
    .filter(({ flags }) => !givesNull || !(flags & ts.TypeFlags.Null));
  // A key that may be missing is tested with `&&`.
  const isClear = members.some(isNullish)
    ? members.every((member) => isNullish(member) || member.value) && parts.every(isTruthy)
    : !parts.some(isAbsent);
  return isClear ? undefined : "a lookup could not tell one of its entries from none";
}

function isTruthy(type: ts.Type): boolean {
  return type.isLiteral() ? !!type.value : !!(type.flags & ts.TypeFlags.Object);
}

/** The fix contract's exception: the arms give what the function promises, and nothing catches. */
function mayThrow(checker: ts.TypeChecker, { last, host, target }: Dispatch): boolean {
  const isCaught = ts.findAncestor(last, (node) => {
    if (ts.isFunctionLike(node) || ts.isSourceFile(node)) return "quit";
    const { parent } = node;
    return ts.isTryStatement(parent) && parent.tryBlock === node && !!parent.catchClause;
  });
  if (isCaught || !host || !promisesValue(checker, host)) return false;
  const next = siblingOf(last, 1);
  return (
    !target || (!!next && ts.isReturnStatement(next) && next.expression?.getText() === target.text)
  );
}
