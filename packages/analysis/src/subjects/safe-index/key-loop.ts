import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isWritten, withoutNonNull } from "../../syntax/index.ts";
import { usesIn } from "../../uses/index.ts";
import { confinementOf } from "./confinement.ts";
import { effectsIn, isBuiltIn } from "./effects.ts";
import { elementTypeOf } from "./element-types.ts";
import { accessesBy, isCalled, isDeferred } from "./paths.ts";
import type { KeyLoop, Read } from "./safe-index.ts";
import {
  canPrecede,
  isPlainPath,
  type Threat,
  threatsToContents,
  threatsToPath,
} from "./threats.ts";

type Key = ts.VariableDeclaration | ts.ParameterDeclaration;

/** The methods whose result does not hold the keys, and where their callback takes the key. */
const KEY_POSITIONS = new Map([
  ["every", 0],
  ["flatMap", 0],
  ["forEach", 0],
  ["map", 0],
  ["reduce", 1],
  ["some", 0],
]);

/** The loop or callback over `Object.keys`, if a read's key comes from one. */
export function keyLoopOf(program: ts.Program, read: Read): KeyLoop | undefined {
  if (!ts.isIdentifier(read.argumentExpression)) return undefined;
  const key = program
    .getTypeChecker()
    .getSymbolAtLocation(read.argumentExpression)?.valueDeclaration;
  return key && (ts.isVariableDeclaration(key) || ts.isParameter(key))
    ? readLoop(program, key)
    : undefined;
}

const readLoop = cachedWithin((program: ts.Program, key: Key): KeyLoop | undefined => {
  const checker = program.getTypeChecker();
  const iteration = iterationOf(key);
  if (!iteration || !ts.isIdentifier(key.name) || !ts.isCallExpression(iteration.source))
    return undefined;
  const { source, scope, body, region } = iteration;
  const keys = source.expression;
  const [object] = source.arguments;
  if (!object || !ts.isPropertyAccessExpression(keys) || keys.getText() !== "Object.keys")
    return undefined;
  const hasEntries = checker.getTypeAtLocation(keys.expression).getProperty("entries");
  if (
    !isBuiltIn(program, keys) ||
    !hasEntries ||
    !isPlainPath(checker, object) ||
    hasGetters(checker, object)
  )
    return undefined;

  const uses = usesIn(checker, key.name, scope);
  const accesses = accessesBy(checker, uses, object);
  const [sample] = accesses;
  if (!sample || uses.some(isWritten) || !elementTypeOf(checker, sample)) return undefined;

  // The entries are read before the first step. Only a step's own key may change after that.
  const effects = effectsIn(program, region);
  const changes = threatsToContents(program, effects, object, true);
  const isOwn = ({ change, at }: Threat): boolean =>
    change.kind === "store" &&
    accesses.some((access) => access === change.target) &&
    !isDeferred(at, body);
  const others = [
    ...changes.filter((each) => !isOwn(each)),
    ...threatsToPath(program, effects, object),
  ];
  if (others.some(({ isDirect }) => isDirect)) return undefined;
  const own = changes.filter(isOwn);
  const reads = accesses.filter(
    (access) =>
      !isWritten(access) &&
      !own.some((each) => isDeferred(access, body) || canPrecede(each, access, body)),
  );
  const isConstant = (): boolean => confinementOf(program, object)?.mutations.length === 0;
  const isExact =
    others.length === 0 &&
    reads.every((read) => !isCalled(read) && (!isDeferred(read, body) || isConstant()));
  return {
    kind: "keyLoop",
    keys,
    object,
    key,
    needsKey: uses.length > reads.length,
    scope,
    body,
    reads,
    isExact,
  };
});

interface Iteration {
  /** What is iterated. */
  readonly source: ts.Expression;
  /** Where the key is in scope. */
  readonly scope: ts.Node;
  readonly body: ts.Node;
  /** All that runs once the keys have been listed. */
  readonly region: ts.Node;
}

function iterationOf(key: Key): Iteration | undefined {
  if (ts.isVariableDeclaration(key)) {
    const loop = key.parent.parent;
    if (
      !ts.isForOfStatement(loop) ||
      loop.awaitModifier ||
      !(key.parent.flags & ts.NodeFlags.BlockScoped)
    )
      return undefined;
    return { source: loop.expression, scope: loop, body: loop.statement, region: loop.statement };
  }
  const callback = key.parent;
  const call = callback.parent;
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return undefined;
  if (
    !ts.isCallExpression(call) ||
    call.arguments[0] !== callback ||
    !ts.isPropertyAccessExpression(call.expression)
  )
    return undefined;
  const position = KEY_POSITIONS.get(call.expression.name.text);
  // Without a first value, `reduce` starts from a key. A last parameter would be the list of keys.
  if (position === undefined || call.arguments.length !== position + 1) return undefined;
  const { parameters, body } = callback;
  if (
    parameters[position] !== key ||
    parameters.length > position + 2 ||
    parameters.some((each) => each.dotDotDotToken)
  )
    return undefined;
  const isPlain =
    !key.initializer &&
    !key.questionToken &&
    (!key.type || key.type.kind === ts.SyntaxKind.StringKeyword);
  if (!isPlain || callback.asteriskToken || /\barguments\b/.test(body.getText())) return undefined;
  return { source: call.expression.expression, scope: callback, body, region: call };
}

/** `Object.entries` would run every getter, once, before the first step. */
function hasGetters(checker: ts.TypeChecker, object: ts.Expression): boolean {
  const declaration = checker.getSymbolAtLocation(withoutNonNull(object))?.valueDeclaration;
  const hasValue =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  const values = [
    object,
    ...(hasValue && declaration.initializer ? [declaration.initializer] : []),
  ];
  return values.some(
    (value) =>
      (ts.isNewExpression(value) && value.expression.getText() === "Proxy") ||
      checker
        .getTypeAtLocation(value)
        .getProperties()
        .some(({ flags }) => flags & ts.SymbolFlags.GetAccessor),
  );
}
