import ts from "typescript";
import { cachedPer, cachedWithin, groupBy } from "../../base/index.ts";
import {
  contains,
  isWritten,
  nodesOfKind,
  siblingOf,
  withNonNull,
  withoutNonNull,
} from "../../syntax/index.ts";
import { hidesAbsence } from "../../types/index.ts";
import { checksOf, fillIn } from "./checks.ts";
import { isDense } from "./confinement.ts";
import { type Effect, effectsIn } from "./effects.ts";
import { elementTypeOf, includes, isString } from "./element-types.ts";
import { canReadBefore, statementAround } from "./hoisting.ts";
import { distanceFromEnd, isCalled, isDeferred, isSameElement, plainStepsOf } from "./paths.ts";
import type { Character, Check, CheckedLookup, Read } from "./safe-index.ts";
import {
  canPrecede,
  isPlainPath,
  type Threat,
  threatsToContents,
  threatsToPath,
} from "./threats.ts";

const checksAt = cachedWithin((program: ts.Program, read: Read) =>
  checksOf(program.getTypeChecker(), read),
);

const textOf = (read: Read): string => read.getText().replace(/[\s!()]/g, "");

const accessesByText = cachedPer((file: ts.SourceFile) =>
  groupBy(nodesOfKind<Read>(file, ts.SyntaxKind.ElementAccessExpression), textOf),
);

const lookupsByTest = cachedWithin<
  ts.Program,
  ts.Expression,
  Map<string, CheckedLookup | Character | undefined>
>(() => new Map());

/**
 * The check that a read has passed, with the other reads of that element that rest on it. Of several,
 * it is one that tests the element already, or else the first, so that no test is written twice.
 */
export function checkedLookupOf(
  program: ts.Program,
  read: Read,
): CheckedLookup | Character | undefined {
  const checks = checksAt(program, read).toReversed();
  const ways = [
    ...checks.filter(({ holder }) => holder),
    ...checks.filter(({ lookup }) => lookup),
    ...checks.filter(({ kind }) => kind !== "lookup"),
  ].flatMap((check) => {
    const known = lookupsByTest(program, check.test);
    if (!known.has(textOf(read))) known.set(textOf(read), readLookup(program, read, check));
    const way = known.get(textOf(read));
    return way?.reads.includes(read) ? way : [];
  });
  return ways.find(({ isExact }) => isExact) ?? ways[0];
}

function readLookup(
  program: ts.Program,
  sample: Read,
  check: Check,
): CheckedLookup | Character | undefined {
  const checker = program.getTypeChecker();
  const { expression: collection, argumentExpression: key } = sample;
  const statement = statementAround(check.holder ?? check.test);
  const keyPaths = plainStepsOf(key).length > 0 ? [key] : [];
  if (!statement || ![collection, ...keyPaths].every((path) => isPlainPath(checker, path)))
    return undefined;
  const block = statement.parent;
  // Code can run between a constant of an outer function and the call of this one.
  if (isDeferred(check.test, block)) return undefined;

  const later = (accessesByText(sample.getSourceFile()).get(textOf(sample)) ?? []).filter(
    (access) =>
      access.pos >= check.test.end &&
      access.end <= block.end &&
      !isDeferred(access, block) &&
      isSameElement(checker, access, sample),
  );
  const reads = later.filter(
    (access) =>
      !isWritten(access) && checksAt(program, access).some(({ test }) => test === check.test),
  );
  const last = reads.at(-1);
  if (!last) return undefined;
  const filler = fillerOf(checker, statement, check, sample);
  if (!filler && ts.isIfStatement(statement) && fillIn(statement) && !contains(statement, last))
    return undefined;

  const effects = effectsThrough(program, statement, last).filter(
    ({ at }) => !filler || !contains(statement, at),
  );
  const type = checker.getTypeAtLocation(collection);
  const threats: Threat[] = [
    ...[collection, ...keyPaths].flatMap((path) => threatsToPath(program, effects, path)),
    ...(isString(type)
      ? []
      : threatsToContents(
          program,
          effects,
          collection,
          distanceFromEnd(checker, sample) !== undefined,
        )),
  ].filter((threat) => reads.some((read) => canPrecede(threat, read, block)));
  if (threats.some(({ isDirect }) => isDirect)) return undefined;
  const isSteady = threats.length === 0;
  if (isString(type)) {
    const isPlain = check.kind === "length" && reads.every((read) => !read.questionDotToken);
    return isPlain ? { kind: "character", reads, isExact: isSteady } : undefined;
  }

  const element = elementTypeOf(checker, sample);
  const isReadable =
    check.holder ?? canReadBefore(checker, statement, check.test, [collection, key]);
  if (!element || !isReadable) return undefined;
  if (check.lookup && later.some((access) => !reads.includes(access) && needsNarrowing(access)))
    return undefined;
  // Only the lookup itself tells an `undefined` that is stored from one that is missing.
  if (check.kind !== "lookup" && includes(element, ts.TypeFlags.Undefined | ts.TypeFlags.Void))
    return undefined;
  if (check.kind === "length" && !checker.isArrayType(type)) return undefined;
  const mayStoreUndefined = hidesAbsence(checker) || includes(element, ts.TypeFlags.Instantiable);
  const isSameTest =
    check.kind === "lookup" ||
    (!mayStoreUndefined && (check.kind === "key" || isDense(program, collection)));
  const isExact = isSteady && isSameTest && !reads.some(isCalled);
  return { kind: "checkedLookup", check, statement, filler, reads, isExact };
}

export function effectsThrough(program: ts.Program, first: ts.Statement, last: ts.Node): Effect[] {
  const effects: Effect[] = [];
  for (
    let each: ts.Statement | undefined = first;
    each && each.pos < last.end;
    each = siblingOf(each, 1)
  ) {
    effects.push(...effectsIn(program, each));
  }
  return effects;
}

/** An access that stays as it is may have compiled only because the check was on its own text. */
function needsNarrowing(access: Read): boolean {
  const { parent } = withNonNull(access);
  const isStored =
    ts.isBinaryExpression(parent) &&
    parent.left === access &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return !isStored && !ts.isDeleteExpression(parent) && !ts.isNonNullExpression(access.parent);
}

function fillerOf(
  checker: ts.TypeChecker,
  statement: ts.Statement,
  check: Check,
  read: Read,
): CheckedLookup["filler"] {
  if (
    !ts.isIfStatement(statement) ||
    statement.expression !== check.test ||
    check.passes ||
    !check.lookup
  )
    return undefined;
  const fill = fillIn(statement);
  const element = elementTypeOf(checker, read);
  if (
    !fill ||
    !element ||
    !isSameElement(checker, fill.left, read) ||
    includes(element, ts.TypeFlags.Null)
  )
    return undefined;
  // `??=` would also replace a stored `null`, which `=== undefined` lets pass.
  const { test } = check;
  if (
    hidesAbsence(checker) &&
    ts.isBinaryExpression(test) &&
    test.operatorToken.getText() === "==="
  )
    return undefined;
  const value = withoutNonNull(fill.right);
  // `a ??= b` has the type of `a` only if `b` is a literal or has that very type.
  const isLiteral = ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value);
  if (!isLiteral && checker.getTypeAtLocation(value) !== element.getNonNullableType())
    return undefined;
  return { value: fill.right, operator: ts.isBinaryExpression(check.test) ? "??=" : "||=" };
}
