import { type Surroundings, surroundingsOf } from "@typerung/analysis/extraction/surroundings";
import { functionAround } from "@typerung/analysis/extraction/uses";
import { constantAt } from "@typerung/analysis/load-order/constants";
import { mayRunBeforeItsFile, moduleStatementOf } from "@typerung/analysis/load-order/early-uses";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import { isStrictCompilerOptionEnabled, isThenableType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Action, Dispatch, Entry } from "./dispatch.ts";
import { fixBlocker, reliesOnCompleteness, unknownKeyRisk } from "./fix-blocker.ts";
import { keyTypeText } from "./key-type.ts";
import { selfName } from "./names.ts";
import { genericsOf, type Parameter, parametersOf } from "./parameters.ts";
import { owningClass, type Placement, placementOf } from "./placement.ts";
import { isStable } from "./read-key.ts";
import { isRecursive, type Result, resultOf } from "./result-type.ts";
import type { Place } from "./type-names.ts";
import { NULLISH, type TypeText, typeText } from "./type-text.ts";
import { callerWidens } from "./widening.ts";
import { repeatsOverruling } from "./repeated-code.ts";
import { isUnchecked } from "./unchecked-key.ts";

/** All that was decided about a registry, short of its names and layout. */
export interface Plan {
  readonly program: ts.Program;
  readonly place: Place;
  readonly dispatch: Dispatch;
  readonly placement: Placement;
  /** The class that holds it, when its handlers use private members. */
  readonly owner: ts.ClassDeclaration | undefined;
  /** Whether it holds constants rather than handlers. */
  readonly isTable: boolean;
  /** Whether it is a table of the function's own variables, which stands beside the lookup. */
  readonly isLocal: boolean;
  /** Whether one of its constants can be `null`, which `??` would pass over. */
  readonly holdsNull: boolean;
  /** Whether the lookup takes over the arms' `await`. */
  readonly awaits: boolean;
  /** Whether the code compiles only if no key gets past the lookup. */
  readonly mustHit: boolean;
  readonly keyType: TypeText;
  /** The type that a guard narrows to `never` for the fallback, if that needs one. */
  readonly guarded: TypeText | undefined;
  readonly result: Result;
  readonly parameters: readonly Parameter[];
  readonly generics: { readonly names: string[]; readonly declarations: string[] };
  /** The arms' uses of `this`. */
  readonly self: readonly ts.Node[];
  /** How the rewrite could behave differently, which makes it a suggestion. */
  readonly risk: string | undefined;
}

/** The part of an arm that moves into the registry. An `await` around it stays behind. */
export function movedPart({ form, expression, argument }: Action): ts.Expression | undefined {
  if (argument) return argument;
  const inner = expression && withoutParentheses(expression);
  if (form === "throw") return expression;
  return inner && ts.isAwaitExpression(inner) ? inner.expression : inner;
}

/** Decides how a dispatch becomes a registry, or says why it cannot. */
export function planRegistry(program: ts.Program, dispatch: Dispatch): Plan | string {
  const checker = program.getTypeChecker();
  const blocker = fixBlocker(checker, dispatch);
  if (blocker) return blocker;
  const { branching, entries, isRecord } = dispatch;
  const site = branching.node;
  const statement = moduleStatementOf(site);
  const place = { checker, statement };
  if (!isRecord && !checker.resolveName("Map", undefined, ts.SymbolFlags.Value, false)) {
    return "the project's `lib` has no `Map`";
  }
  const isGlobal = ts.isSourceFile(statement.parent) && !ts.isExternalModule(statement.parent);
  if (isGlobal && program.getCompilerOptions().isolatedDeclarations) {
    return "a script's constants need annotations under `isolatedDeclarations`";
  }

  const labels = entries.flatMap((entry) => entry.labels.map((l) => constantAt(program, l.node)));
  if (!labels.every((label) => label !== undefined))
    return "a label is not a module-level constant";
  const moved = entries.flatMap(({ action }) => movedPart(action) ?? []);
  const picking = entries.filter(({ action }) => action.expression && action.form !== "throw");
  const values = picking.flatMap(({ action }) => movedPart(action) ?? []);
  const awaits = picking.some(isAwaited);
  const awaitsSome = awaits && !entries.every((e) => isAwaited(e) || e.action.form === "throw");
  const startsPromise = (entry: Entry): boolean =>
    !isAwaited(entry) &&
    !!entry.action.expression &&
    isThenableType(checker, entry.action.expression);
  if (awaitsSome && dispatch.form !== "return" && picking.some(startsPromise)) {
    return "it awaits some promises and not others";
  }

  const surroundings = surroundingsOf(checker, moved);
  if (surroundings.isAnchored) {
    return "an arm uses `await`, `yield`, `super`, `arguments`, a hook or a local type";
  }
  const owner = surroundings.usesPrivate ? owningClass(program, site, statement) : undefined;
  if (surroundings.usesPrivate && !owner) return "an arm uses a private member";

  const constants = values.flatMap((value) => constantAt(program, value) ?? []);
  const mayBe = (flags: ts.TypeFlags): boolean =>
    values.some((value) => mayHold(program, value, flags));
  const canTabulate =
    !awaits &&
    entries.every(({ action }) => action.form !== "throw") &&
    // A Map says `undefined` for a key that it lacks.
    (isRecord || (values.length === entries.length && !mayBe(ts.TypeFlags.Undefined)));
  const isLocal =
    canTabulate &&
    isStable(checker, dispatch.key) &&
    picksVariables(dispatch, surroundings, values.length - constants.length) &&
    placementOf(site, statement, [...labels, ...constants])?.side === "above";
  const isEager =
    canTabulate && constants.length === values.length && !constants.some(({ cyclic }) => cyclic);
  const early = isEager ? placementOf(site, statement, [...labels, ...constants]) : undefined;
  const placement: Placement | undefined = isLocal
    ? { side: "above", statement: site }
    : (early ?? placementOf(site, statement, labels));
  if (!placement || (owner && placement.side === "below")) {
    return "it can run before one of its labels is defined";
  }

  const parameters = isLocal
    ? []
    : parametersOf(place, dispatch, moved, surroundings, selfName(place, moved));
  if (!parameters) return "its arms use locals that cannot be passed to a handler";
  const keyType = keyTypeText(place, dispatch);
  const result = resultOf(place, dispatch, values, { awaits, isTable: !!early || isLocal });
  const types = result && !isLocal ? [result.type, ...parameters.map(({ type }) => type)] : [];
  const generics = genericsOf(place, types);
  const { exhausted, key } = dispatch;
  const guarded =
    exhausted &&
    (exhausted === key ? keyType : typeText(place, checker.getTypeAtLocation(exhausted)));
  const isConcrete = (type: TypeText | undefined): type is TypeText => type?.generics.length === 0;
  // An entry's own type is of no use where it speaks of a handler's `this` or type parameters.
  const isLost = result?.isUnnamed && (generics?.names.length || surroundings.self.length > 0);
  if (
    !isConcrete(keyType) ||
    (exhausted && !isConcrete(guarded)) ||
    !result ||
    !generics ||
    isLost
  ) {
    return "one of its types has no name at module level";
  }
  if (!isRecord && isRecursive(dispatch, values)) {
    return "its function calls itself and has no return type";
  }
  if (callerWidens(program, dispatch)) {
    return "a caller relies on how its inferred return type widens";
  }
  const isTable = isLocal || (!!early && generics.names.length === 0);
  if (repeatsOverruling(dispatch, !isTable && !owner)) {
    return "an arm with a `!`, a cast or `any` would be written twice";
  }
  const mustHit = reliesOnCompleteness(checker, dispatch);
  const risks = [
    unknownKeyRisk(checker, dispatch),
    isTable &&
      mustHit &&
      isUnchecked(program, key) &&
      'its key is unchecked data, and a table would answer to "toString". Give it a `default` first',
    awaitsSome && "every arm would be awaited",
    (labels.some(({ cyclic }) => cyclic) || mayRunBeforeItsFile(program, statement)) &&
      "an import cycle could reach the registry, or its labels, before they are defined",
  ];
  return {
    ...{ place, dispatch, placement, owner, awaits, keyType, result, parameters, generics },
    program,
    guarded,
    isLocal,
    isTable,
    holdsNull: mayBe(NULLISH),
    mustHit,
    self: surroundings.self,
    risk: risks.find((risk) => typeof risk === "string"),
  };
}

/** Handlers that each hand back one of their parameters would only obscure a plain table. */
function picksVariables(dispatch: Dispatch, { locals }: Surroundings, unfixed: number): boolean {
  const { branching, entries, narrowables, host } = dispatch;
  const picked = new Set(entries.map(({ action }) => movedPart(action)));
  const isReady = (declaration: ts.Declaration): boolean =>
    declaration.end <= branching.node.pos &&
    functionAround(declaration) === host &&
    !(ts.isVariableDeclaration(declaration) && !declaration.initializer);
  const uses = [...locals.values()].flat();
  return (
    locals.size > 1 &&
    uses.length === unfixed &&
    uses.every((use) => picked.has(use) && !narrowables.has(use.text)) &&
    [...locals.keys()].every(isReady) &&
    ts.isBlock(branching.node.parent)
  );
}

function isAwaited({ action: { expression } }: Entry): boolean {
  return !!expression && ts.isAwaitExpression(withoutParentheses(expression));
}

function mayHold(program: ts.Program, value: ts.Expression, flags: ts.TypeFlags): boolean {
  const typesTell = isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
  const { Any, Literal, TypeParameter, Unknown, Void } = ts.TypeFlags;
  return unionConstituents(program.getTypeChecker().getTypeAtLocation(value)).some(
    (part) =>
      part.flags & (flags | Any | TypeParameter | Unknown | Void) ||
      (!typesTell && !(part.flags & Literal)),
  );
}
