import type {
  Arm,
  Branching,
  Statements,
  IfBranching,
  SwitchBranching,
} from "@typerung/analysis/branches/branching";
import { isLooseLabel, isSameValue } from "@typerung/analysis/branches/comparisons";
import { canComplete } from "@typerung/analysis/branches/completion";
import { memberAt } from "@typerung/analysis/branches/members";
import { siblingOf } from "@typerung/analysis/branches/statement-lists";
import { narrowablesOf, narrowedUses } from "@typerung/analysis/extraction/narrowing";
import { functionAround } from "@typerung/analysis/extraction/uses";
import { commentsBetween } from "@typerung/analysis/syntax/comments";
import { walk } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import { codeAfter } from "./code-after.ts";
import type { Action, Dispatch, Entry, Fallback, Label } from "./dispatch.ts";
import { onlyLooksLikeDispatch } from "./lookalikes.ts";
import { exhaustedBy, narrowsWhatFollows } from "./narrowed-code.ts";
import { endsFunction, isNeverCheck, ownStatements, readAction } from "./read-action.ts";
import { readKey } from "./read-key.ts";
import { withSharedCall } from "./shared-call.ts";

type Statement = SwitchBranching | IfBranching;
type Shape = Pick<Dispatch, "form" | "assignment" | "exit">;

/** An arm that is longer than this holds logic of its own. */
const MOST_LINES = 12;

/** Comments by which `require-exhaustive` knows of a missing case. */
const MARKER = /^\/[/*]\s*(?:no default|TODO\(typerung\))/i;

/** Reads a branching as a dispatch, if a registry would do all that it does. */
export function findDispatch(
  checker: ts.TypeChecker,
  branching: Branching,
  minArms: number,
): Dispatch | undefined {
  if (branching.kind === "ternary" || branching.arms.length < minArms) return undefined;
  const { node, subject: key } = branching;
  if (ts.isTypeOfExpression(key) || fallsThrough(branching) || goesOn(branching)) return undefined;
  const own = branching.kind === "if" ? branching.last : node;
  const check = checkBelow(branching, own);
  const end = check ?? own;
  const isTail = endsFunction(end);
  const inSwitch = branching.kind === "switch";
  const actions = branching.arms.map(({ body }) =>
    readAction(ownStatements(body, inSwitch), isTail),
  );
  if (!actions.every((action) => action !== undefined)) return undefined;
  const shape = shapeOf(actions, isTail);
  if (!shape || actions.some(isLong)) return undefined;
  const comments = commentsBetween(node.getSourceFile(), node.pos, end.end);
  if (comments.some(({ text }) => MARKER.test(text))) return undefined;

  const closing = branching.fallback ? undefined : closingStatement(checker, end, shape);
  const fallback = fallbackOf(branching, closing, isTail);
  const entries = entriesOf(checker, branching, actions, fallback, (action) =>
    fits(action, shape, isTail),
  );
  const labels = entries?.flatMap((entry) => entry.labels);
  const coverage = labels && readKey(checker, key, labels);
  if (!entries || !coverage) return undefined;
  const { members, isRecord, isComplete } = coverage;
  if (onlyLooksLikeDispatch(key, entries)) return undefined;
  // A missing case is for `require-exhaustive`, and a Map would lose the proof that none is.
  if (members && !isComplete && !branching.fallback && !closing) return undefined;
  if (isComplete && !isRecord && !branching.fallback) return undefined;
  if (!isRecord && (check ?? branching.fallback?.body.some(isNeverCheck))) return undefined;

  const last = closing ?? end;
  const narrowables = narrowablesOf(checker, key);
  const moved = entries.flatMap(({ action }) => action.expression ?? []);
  if (narrowedUses(checker, narrowables, moved).length > 0) return undefined;
  const staying = narrowedUses(checker, narrowables, [
    ...actions.flatMap(({ assignment }) => assignment?.left ?? []),
    ...(fallback?.statements ?? []),
    ...(narrowsWhatFollows(checker, actions, fallback) ? codeAfter(last) : []),
  ]);
  const exhausted = isRecord && isComplete ? exhaustedBy(checker, key, staying) : undefined;
  if (staying.length > 0 && !exhausted) return undefined;

  const host = functionAround(node);
  const found = { branching, last, host, key, members, isRecord, fallback };
  return {
    ...found,
    entries: withSharedCall(checker, entries),
    ...shape,
    narrowables,
    exhausted,
    isTail,
  };
}

function fallsThrough(branching: Statement): boolean {
  if (branching.kind === "if") return false;
  return branching.node.caseBlock.clauses
    .slice(0, -1)
    .some(({ statements }) => statements.length > 0 && canComplete(statements));
}

/** Whether the next `if` tests the key in some other way. A registry would take half of the chain. */
function goesOn(branching: Statement): boolean {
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

function shapeOf(actions: readonly Action[], isTail: boolean): Shape | undefined {
  const picking = actions.filter(({ form }) => form !== "throw" && form !== "nothing");
  const [first] = picking;
  if (!first || first.form === "throw" || first.form === "nothing") return undefined;
  const shape = { form: first.form, assignment: first.assignment, exit: first.exit };
  const mostlyPicks = picking.length * 2 > actions.length;
  return mostlyPicks && actions.every((action) => fits(action, shape, isTail)) ? shape : undefined;
}

function fits(action: Action, { form, assignment, exit }: Shape, isTail: boolean): boolean {
  if (action.form === "throw") return true;
  if (action.form === "nothing" && form === "return") return isTail || action.exit === "return";
  if (action.form === "nothing") return form === "call" && action.exit === exit;
  if (action.form !== form || action.exit !== exit) return false;
  return !assignment || assignsAlike(assignment, action.assignment);
}

export function assignsAlike(a: ts.BinaryExpression, b: ts.BinaryExpression | undefined): boolean {
  return a.operatorToken.kind === b?.operatorToken.kind && isSameValue(a.left, b.left);
}

function isLong({ expression }: Action): boolean {
  return (expression?.getText().split("\n", MOST_LINES + 1).length ?? 0) > MOST_LINES;
}

/** A `key satisfies never` below arms that all leave, which the registry's type takes over. */
function checkBelow({ arms, fallback }: Statement, end: ts.Statement): ts.Statement | undefined {
  const next = fallback ? undefined : siblingOf(end, 1);
  const leaves = ({ body }: Arm<ts.Node, Statements>): boolean =>
    body.some((each) => ts.isReturnStatement(each) || ts.isThrowStatement(each));
  return next && isNeverCheck(next) && arms.every(leaves) ? next : undefined;
}

/** A statement that leaves, below arms that all return, is their fallback. */
function closingStatement(
  checker: ts.TypeChecker,
  end: ts.Statement,
  { form }: Shape,
): ts.Statement | undefined {
  const next = form === "return" ? siblingOf(end, 1) : undefined;
  if (!next || ts.isReturnStatement(next) || ts.isThrowStatement(next)) return next;
  if (!ts.isExpressionStatement(next) || !ts.isCallExpression(next.expression)) return undefined;
  const callee = checker.getResolvedSignature(next.expression)?.declaration;
  const stops =
    callee && ts.isFunctionDeclaration(callee) && callee.type?.kind === ts.SyntaxKind.NeverKeyword;
  return stops ? next : undefined;
}

function fallbackOf(
  { fallback, kind }: Statement,
  closing: ts.Statement | undefined,
  isTail: boolean,
): Fallback | undefined {
  const body = fallback ? ownStatements(fallback.body, kind === "switch") : closing && [closing];
  if (!body) return undefined;
  const statements = body.filter((statement) => !isNeverCheck(statement));
  const hasLabels = (fallback?.labels.length ?? 0) > 0;
  return { statements, action: readAction(statements, isTail), hasLabels };
}

function entriesOf(
  checker: ts.TypeChecker,
  branching: Statement,
  actions: readonly Action[],
  fallback: Fallback | undefined,
  canBeEntry: (action: Action) => boolean,
): Entry[] | undefined {
  const arms = [...branching.arms, ...(branching.fallback?.labels[0] ? [branching.fallback] : [])];
  const entries: Entry[] = [];
  for (const [index, { node, labels: nodes }] of arms.entries()) {
    const action = actions[index] ?? fallback?.action;
    const labels = nodes.flatMap((label): Label[] => {
      // `== null` and `== 0` each hold for several values.
      const isVague = isLooseLabel(label) && !ts.isStringLiteralLike(label);
      const member = isVague ? undefined : memberAt(checker, label);
      return member ? [{ ...member, node: label }] : [];
    });
    if (labels.length < nodes.length || !action || !canBeEntry(action)) return undefined;
    entries.push({ node, labels, action });
  }
  return entries.sort((a, b) => a.node.pos - b.node.pos);
}
