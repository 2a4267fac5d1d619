import ts from "typescript";
import { cachedPer, DEEPEST_GENERIC, MOST_GENERICS } from "../../base/index.ts";
import { referencesToTypeParameter } from "../../syntax/index.ts";
import { isRuledOut } from "./conditions.ts";
import { visitInferred } from "./inferred.ts";
import {
  ANY_EFFECT,
  areAlike,
  type MemberKey,
  NO_EFFECT,
  type Outcome,
  type Position,
} from "./position.ts";
import { type Climb, stepOut, stepToOwner } from "./steps.ts";

// A brand and its primitive pass for each other, so only type-level code can tell them apart, or
// carry one to where no name leads. This works out whether some such code does.

type Effects = Map<ts.TypeParameterDeclaration, Map<string, Outcome>>;
type Store = Pick<WeakMap<ts.TypeParameterDeclaration, Map<string, Outcome>>, "get" | "set">;

/** An effect holds only nodes, and a dependency's types do not change with the project's. */
const dependencyEffects: Store = new WeakMap();
const projectEffects = cachedPer<ts.Program, Store>(() => new Map());

function storeFor(program: ts.Program, variable: ts.Node): Store {
  const isDependency = variable.getSourceFile().fileName.includes("/node_modules/");
  return isDependency ? dependencyEffects : projectEffects(program);
}

function remember(
  store: Store,
  variable: ts.TypeParameterDeclaration,
  key: string,
  effect: Outcome,
): void {
  store.set(variable, (store.get(variable) ?? new Map<string, Outcome>()).set(key, effect));
}

/** What a generic does with an argument for one of its type parameters. */
export function effectOfGeneric(
  program: ts.Program,
  variable: ts.TypeParameterDeclaration,
  position: Position,
): Outcome {
  const known = storeFor(program, variable).get(variable)?.get(keyOf(position));
  if (known) return known;
  // Generics refer to each other in circles, so their effects grow until a round adds nothing.
  const found: Effects = new Map();
  let round: Round;
  let effect: Outcome;
  do {
    round = { program, found, visited: new Map(), nesting: 0, isStable: true, isCut: false };
    effect = evaluate(round, variable, position);
  } while (!round.isStable && !round.isCut);

  if (round.isCut) effect = ANY_EFFECT;
  for (const [each, effects] of round.isCut ? [] : round.visited) {
    for (const [key, own] of effects) remember(storeFor(program, each), each, key, own);
  }
  remember(storeFor(program, variable), variable, keyOf(position), effect);
  return effect;
}

function keyOf({ depth, content }: Position): string {
  return `${depth} ${content}`;
}

interface Round {
  readonly program: ts.Program;
  /** The latest effects, from this round or the one before. */
  readonly found: Effects;
  readonly visited: Effects;
  nesting: number;
  isStable: boolean;
  isCut: boolean;
}

function evaluate(round: Round, variable: ts.TypeParameterDeclaration, given: Position): Outcome {
  const { program, found, visited } = round;
  const position = { depth: given.depth, content: given.content };
  const key = keyOf(position);
  const known =
    storeFor(program, variable).get(variable)?.get(key) ?? visited.get(variable)?.get(key);
  if (known) return known;
  round.isCut ||= visited.size > MOST_GENERICS || round.nesting > DEEPEST_GENERIC;
  if (round.isCut) return ANY_EFFECT;

  const before = found.get(variable)?.get(key) ?? NO_EFFECT;
  remember(visited, variable, key, before);
  round.nesting++;
  const effect = climbFrom(
    program,
    before,
    (inner, at) => evaluate(round, inner, at),
    (climb) => {
      const { parent } = variable;
      const isIntrinsic =
        ts.isTypeAliasDeclaration(parent) && parent.type.kind === ts.SyntaxKind.IntrinsicKeyword;
      if (isIntrinsic && parent.name.text === "NoInfer") climb.arrive(position);
      else if (isIntrinsic && position.depth === 0) climb.inspect(undefined);
      for (const use of referencesToTypeParameter(variable)) climb.go(use, position);
      visitInferred(climb, variable, position);
    },
  );
  round.nesting--;
  if (sizeOf(effect) > sizeOf(before)) round.isStable = false;
  for (const store of [found, visited]) remember(store, variable, key, effect);
  return effect;
}

function sizeOf({ inspected, results }: Outcome): number {
  return inspected.length + results.length;
}

/**
 * What the types that are written around a type do with it. With `isLocal`, the walk ends where
 * the changed type is back in a member that has its name.
 */
export function effectAround(
  program: ts.Program,
  type: ts.Node,
  position: Position,
  { isLocal = false } = {},
): Outcome {
  return climbFrom(
    program,
    NO_EFFECT,
    (variable, at) => effectOfGeneric(program, variable, at),
    (climb) => climb.go(type, position),
    (node, { depth, isDetached }) => !isLocal || node === type || depth === 0 || !!isDetached,
  );
}

function climbFrom(
  program: ts.Program,
  known: Outcome,
  effectOf: Climb["effectOf"],
  start: (climb: Climb) => void,
  goesOn: (node: ts.Node, position: Position) => boolean = () => true,
): Outcome {
  const inspected = new Set<MemberKey>(known.inspected);
  const results = [...known.results];
  const seen = new Map<ts.Node, Position[]>();
  const pending: [ts.Node, Position][] = [];
  const add = (list: Position[], position: Position): boolean =>
    !list.some((other) => areAlike(other, position)) && list.push(position) > 0;
  const climb: Climb = {
    program,
    effectOf,
    go(node, position) {
      const positions = seen.get(node) ?? [];
      seen.set(node, positions);
      if (goesOn(node, position) && add(positions, position)) pending.push([node, position]);
    },
    inspect: (key) => void inspected.add(key),
    arrive: (position) => void add(results, position),
  };
  start(climb);
  for (const [node, position] of pending) {
    // Nothing can be worse.
    if (inspected.has(undefined)) break;
    if (position.depth === 0 && isRuledOut(program.getTypeChecker(), node, position.content))
      continue;
    if (ts.isTypeElement(node) || ts.isClassElement(node)) stepToOwner(climb, node, position);
    else stepOut(climb, node, position);
  }
  return { inspected: [...inspected], results };
}
