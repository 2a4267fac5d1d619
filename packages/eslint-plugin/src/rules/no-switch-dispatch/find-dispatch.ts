import { narrowablesOf, narrowedUses } from "@typerung/analysis/flow";
import {
  compilerStops,
  isLooseLabel,
  lastStatementOf,
  type StatementBranching,
} from "@typerung/analysis/subjects/branches";
import { constantAt, surroundingsOf } from "@typerung/analysis/subjects/extraction";
import {
  canComplete,
  commentsBetween,
  functionAround,
  isSameValue,
  siblingOf,
  walk,
} from "@typerung/analysis/syntax";
import { isNullish, type Member, memberAt, membersOf } from "@typerung/analysis/types";
import { stepsOf } from "@typerung/analysis/uses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Action, Dispatch, Entry, Fallback, Label } from "./dispatch.ts";
import { onlyLooksLikeDispatch } from "./lookalikes.ts";
import { codeAfter, endsFunction, isNeverCheck, ownStatements, readAction } from "./read-action.ts";

/** An arm that is longer than this holds logic of its own. */
const MOST_LINES = 12;

/** Comments by which `require-exhaustive` knows of a missing case. */
const MARKER = /^\/[/*]\s*(?:no default|TODO\(typerung\))/i;

/** Reads a branching as a dispatch, if a registry at module level would do all that it does. */
export function findDispatch(
  program: ts.Program,
  branching: StatementBranching,
): Dispatch | undefined {
  const checker = program.getTypeChecker();
  const { node, subject: key } = branching;
  if (ts.isTypeOfExpression(key) || fallsThrough(branching) || goesOn(branching)) return undefined;
  const check = checkBelow(branching);
  const end = check ?? lastStatementOf(branching);
  const isTail = endsFunction(end);
  const actions = branching.arms.map(({ body }) =>
    readAction(ownStatements(body, branching.kind === "switch"), isTail),
  );
  const picking = actions.filter((action) => action?.value);
  const [first] = picking;
  if (!first || first.form === "nothing" || picking.length * 2 <= actions.length) return undefined;
  const { form, target } = first;
  if (!actions.every((action) => action && canBeEntry(action, first))) return undefined;
  const comments = commentsBetween(node.getSourceFile(), node.pos, end.end);
  if (comments.some(({ text }) => MARKER.test(text))) return undefined;

  const closing = form === "return" && !branching.fallback ? closingOf(checker, end) : undefined;
  const fallback = fallbackOf(branching, closing, first, isTail);
  const entries = entriesOf(checker, branching, [...actions, fallback?.action], first);
  if (!entries || onlyLooksLikeDispatch(key, entries)) return undefined;
  const type = checker.getTypeAtLocation(key);
  const members = membersOf(checker, type);
  const labels = entries.flatMap((entry) => entry.labels);
  if (!fitsObject(checker, type, members, labels)) return undefined;
  const handled = new Set(labels.map(({ value }) => value));
  const missing = members?.filter(({ value }) => !handled.has(value));
  // A missing case is for `require-exhaustive`.
  if (missing?.length && !fallback) return undefined;
  const isComplete = !!missing?.every(isNullish);
  const hasNeverCheck = !!check || !!branching.fallback?.body.some(isNeverCheck);
  if (hasNeverCheck && !isComplete) return undefined;

  const values = entries.flatMap(({ value }) => value ?? []);
  const { locals, isAnchored } = surroundingsOf(checker, values);
  const picks = picksOf(program, entries, new Set([...locals.values()].flat()));
  const readsLocals = picks !== "forwards" && ![...locals.keys()].every(isParameter);
  if (isAnchored || readsLocals) return undefined;
  const last = closing ?? end;
  const staying = fallback?.statements ?? [];
  // Code below learns something about the key when only the arms, or only the fallback, reach it.
  const fallbackLeaves = !canComplete(staying, compilerStops(checker));
  const below = (form === "return") === fallbackLeaves ? [] : codeAfter(last);
  const narrowed = [...values, ...staying, ...below];
  if (narrowedUses(checker, narrowablesOf(checker, key), narrowed).length > 0) return undefined;
  return {
    ...{ branching, isTail, key, members, isComplete, hasNeverCheck },
    ...{ form, target, entries, values, fallback, locals, picks },
    last,
    host: functionAround(node),
  };
}

function fallsThrough(branching: StatementBranching): boolean {
  if (branching.kind === "if") return false;
  return branching.node.caseBlock.clauses
    .slice(0, -1)
    .some(({ statements }) => statements.length > 0 && canComplete(statements));
}

/** Whether the next `if` tests the key in some other way. A registry would take half of the chain. */
function goesOn(branching: StatementBranching): boolean {
  if (branching.kind !== "if") return false;
  const { subject, fallback, last } = branching;
  const next = fallback ? fallback.body[0] : siblingOf(last, 1);
  if (!next || !ts.isIfStatement(next)) return false;
  const isLink = fallback
    ? ts.isIfStatement(next.parent)
    : branching.arms.every(({ body }) => !canComplete(body));
  if (!isLink) return false;
  let testsKey = false;
  walk(next.expression, (node) => {
    testsKey ||= node.kind === subject.kind && isSameValue(node as ts.Expression, subject);
  });
  return testsKey;
}

function actsAlike(action: Action, { form, target }: Action): boolean {
  return action.form === form && action.target?.text === target?.text;
}

function canBeEntry(action: Action, first: Action): boolean {
  if (!action.value) return first.form === "call";
  const lines = action.value.getText().split("\n", MOST_LINES + 1);
  return actsAlike(action, first) && lines.length <= MOST_LINES;
}

/** A `key satisfies never` below arms that all return, which the registry's type takes over. */
function checkBelow(branching: StatementBranching): ts.Statement | undefined {
  const next = branching.fallback ? undefined : siblingOf(lastStatementOf(branching), 1);
  const leaves = branching.arms.every(({ body }) => body.some(ts.isReturnStatement));
  return next && leaves && isNeverCheck(next) ? next : undefined;
}

/** A statement that leaves, below arms that all return, is their fallback. */
function closingOf(checker: ts.TypeChecker, end: ts.Statement): ts.Statement | undefined {
  const next = siblingOf(end, 1);
  if (!next || ts.isReturnStatement(next) || ts.isThrowStatement(next)) return next;
  return ts.isExpressionStatement(next) && compilerStops(checker)(next) ? next : undefined;
}

function fallbackOf(
  { fallback, kind }: StatementBranching,
  closing: ts.Statement | undefined,
  first: Action,
  isTail: boolean,
): Fallback | undefined {
  const body = fallback ? ownStatements(fallback.body, kind === "switch") : closing && [closing];
  if (!body) return undefined;
  const statements = body.filter((statement) => !isNeverCheck(statement));
  const action = readAction(statements, isTail);
  return { statements, action: action?.value && !actsAlike(action, first) ? undefined : action };
}

/** Cases that share the fallback's body are an entry too. `actions` ends with the fallback's. */
function entriesOf(
  checker: ts.TypeChecker,
  { arms, fallback }: StatementBranching,
  actions: readonly (Action | undefined)[],
  first: Action,
): Entry[] | undefined {
  const entries: Entry[] = [];
  for (const [index, arm] of [...arms, ...(fallback?.labels[0] ? [fallback] : [])].entries()) {
    const action = actions[index];
    const labels = arm.labels.flatMap((label): Label[] => {
      // `== null` and `== 0` each hold for several values.
      const isVague = isLooseLabel(label) && !ts.isStringLiteralLike(label);
      const member = isVague ? undefined : memberAt(checker, label);
      return member ? [{ ...member, node: label }] : [];
    });
    if (labels.length < arm.labels.length || !action || !canBeEntry(action, first))
      return undefined;
    entries.push({ ...action, node: arm.node, labels });
  }
  return entries.sort((a, b) => a.node.pos - b.node.pos);
}

/** An object has only strings for keys, so it cannot tell 1 from "1", or null from "null". */
function fitsObject(
  checker: ts.TypeChecker,
  type: ts.Type,
  members: readonly Member[] | undefined,
  labels: readonly Label[],
): boolean {
  const solid = members?.filter((member) => !isNullish(member)) ?? [];
  const all = [...labels, ...solid];
  const allowed = new Set(solid.map(({ value }) => value));
  const { Any, Instantiable, Object, Unknown } = ts.TypeFlags;
  return (
    !unionConstituents(type).some(({ flags }) => flags & (Any | Instantiable | Object | Unknown)) &&
    ["string", "number"].some((kind) => all.every(({ value }) => typeof value === kind)) &&
    !all.some((member) => member.type.isIntersection()) &&
    labels.every((label) =>
      members ? allowed.has(label.value) : checker.isTypeAssignableTo(label.type, type),
    )
  );
}

function picksOf(
  program: ts.Program,
  entries: readonly Entry[],
  localUses: ReadonlySet<ts.Node>,
): Dispatch["picks"] {
  const isConstant = ({ value, isAwaited }: Entry): boolean =>
    !!value && !isAwaited && !!constantAt(program, value);
  if (entries.every(isConstant)) return "values";
  const values = entries.flatMap(({ value }) => value ?? []);
  const calls = values.filter(ts.isCallOrNewExpression).filter(({ expression }) => {
    const root = stepsOf(expression).at(-1);
    return root && ts.isIdentifier(root) && !localUses.has(root);
  });
  if (new Set(calls.map(({ expression }) => expression.getText())).size < values.length)
    return "logic";
  return calls.every((call) => call.arguments?.every(ts.isIdentifier) ?? true)
    ? "forwards"
    : "calls";
}

function isParameter(declaration: ts.Declaration): boolean {
  return ts.isParameter(
    ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration,
  );
}
