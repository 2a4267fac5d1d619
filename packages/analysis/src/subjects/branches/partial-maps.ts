import { isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { stepFrom } from "../../flow/index.ts";
import {
  isCondition,
  keyOf,
  methodCallOn,
  nodesOfKind,
  unwrapped,
  withoutBraces,
  withParentheses,
  wrapped,
} from "../../syntax/index.ts";
import { builtInName, type Member, memberAt, membersOf } from "../../types/index.ts";
import { usesOf } from "../../uses/index.ts";
import { commentsAround } from "./fallback-code.ts";
import { isPlaceholder, namesMember } from "./member-names.ts";
import { isNearlyAll } from "./oversights.ts";

/** A constant `Map` that is keyed by a closed set, and has entries for nearly all of it. */
export interface PartialMap {
  readonly name: ts.DeclarationName;
  readonly keys: readonly ts.Expression[];
  /** The members that have no entry, and that some lookup can be given. */
  readonly missing: readonly Member[];
  /** Whether the code provides for a key with no entry. */
  readonly hasFallback: boolean;
}

const ONLY_READS = /^(?:get|has|size|keys|values|entries|forEach)$/;

export function partialMapsIn(program: ts.Program, file: ts.SourceFile): PartialMap[] {
  return nodesOfKind<ts.NewExpression>(file, ts.SyntaxKind.NewExpression).flatMap(
    (creation) => partialMapAt(program, creation) ?? [],
  );
}

function partialMapAt(program: ts.Program, creation: ts.NewExpression): PartialMap | undefined {
  const keys = keysGivenTo(creation);
  const holder = wrapped(creation).parent;
  const isHeld = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
  if (!keys || !isHeld || !ts.isMemberName(holder.name)) return undefined;
  if (builtInName(program, creation) !== "Map") return undefined;
  const checker = program.getTypeChecker();
  const absent = membersWithoutKey(checker, checker.getTypeAtLocation(holder.name), keys);
  if (!isNearlyAll(keys.length, absent.length)) return undefined;

  const reads = readsOf(program, holder);
  if (!reads) return undefined;
  const statement = ts.isVariableDeclaration(holder) ? holder.parent.parent : holder;
  const comments = commentsAround(statement, statement.pos);
  const lookups = reads.flatMap((read) =>
    keyOf(read.parent) === "get" ? (methodCallOn(read) ?? []) : [],
  );
  const missing = absent.filter(
    (member) =>
      !namesMember(comments, member) && lookups.some((call) => mayAskFor(checker, call, member)),
  );
  const hasFallback =
    reads.some((read) => keyOf(read.parent) === "has") ||
    lookups.some((call) => providesForAbsence(program, call));
  return missing.length > 0 ? { name: holder.name, keys, missing, hasFallback } : undefined;
}

/** The keys in `new X([[a, 1], [b, 2]])`, if each entry is written out. */
function keysGivenTo(creation: ts.NewExpression): ts.Expression[] | undefined {
  const list = creation.arguments?.[0] && unwrapped(creation.arguments[0]);
  if (!list || !ts.isArrayLiteralExpression(list)) return undefined;
  const keys = list.elements
    .map(unwrapped)
    .map((entry) => (ts.isArrayLiteralExpression(entry) ? entry.elements[0] : undefined));
  return keys.every((key) => key !== undefined) && !keys.some(ts.isSpreadElement)
    ? keys
    : undefined;
}

function membersWithoutKey(
  checker: ts.TypeChecker,
  map: ts.Type,
  keys: readonly ts.Expression[],
): Member[] {
  const [keyType] = isTypeReference(map) ? checker.getTypeArguments(map) : [];
  const members = (keyType && membersOf(checker, keyType)) ?? [];
  const given = members.length > 0 ? keys.map((key) => memberAt(checker, key)) : [];
  if (!given.every((member) => member !== undefined)) return [];
  const values = new Set(given.map(({ value }) => value));
  return members.filter((member) => !values.has(member.value) && !isPlaceholder(member));
}

/** Each read of a map, unless some use could add an entry. */
function readsOf(program: ts.Program, holder: ts.NamedDeclaration): ts.Expression[] | undefined {
  const reads: ts.Expression[] = [];
  for (const use of usesOf(program, holder)) {
    if (use.kind === "type" || use.kind === "link") continue;
    if (use.kind !== "read") return undefined;
    const read = wrapped(use.at);
    const { kind, to } = stepFrom(read);
    const isHarmless =
      kind === "member"
        ? ONLY_READS.test(keyOf(to) ?? "")
        : kind === "loop" || kind === "spreadElements";
    if (!isHarmless) return undefined;
    reads.push(read);
  }
  return reads;
}

function mayAskFor(checker: ts.TypeChecker, lookup: ts.CallExpression, member: Member): boolean {
  const [key] = lookup.arguments;
  const members = key && membersOf(checker, checker.getTypeAtLocation(key));
  return !!members?.some(({ value }) => value === member.value);
}

/** Whether a lookup's result, or the variable that takes it, is tested for any end but to throw. */
function providesForAbsence(program: ts.Program, lookup: ts.Expression): boolean {
  const { kind, to } = stepFrom(withParentheses(lookup));
  if (kind !== "initializer") return isTested(lookup);
  return usesOf(program, to).some((use) => use.kind === "read" && isTested(use.at));
}

function isTested(value: ts.Expression): boolean {
  const outer = withParentheses(value);
  const { parent } = outer;
  const isNegated =
    ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken;
  const isPart = isNegated || stepFrom(outer).kind === "comparison";
  if (!isPart && !isCondition(outer)) return false;
  const test = isPart ? parent.parent : undefined;
  const [first] = test && ts.isIfStatement(test) ? withoutBraces([test.thenStatement]) : [];
  return !first || !ts.isThrowStatement(first);
}
