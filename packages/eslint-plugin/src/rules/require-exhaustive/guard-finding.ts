import {
  allArmsExit,
  destinationOf,
  hasImpliedFallback,
  type IfBranching,
  neverHelperAt,
  relianceOn,
  returnPromiseOf,
  type StatementBranching,
  type SwitchBranching,
  throwsAlike,
} from "@typerung/analysis/subjects/branches";
import { commentsBetween, returnsValue } from "@typerung/analysis/syntax";
import { fixedContextOf, hidesAbsence } from "@typerung/analysis/types";
import { mentionsOf, scopeOf } from "@typerung/analysis/uses";
import ts from "typescript";
import { type Edit, insertAfter, replace } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Gap } from "./gap.ts";
import { type Guarded, guardedIn, guardLine, type NewNames, throwLine } from "./fix/guard-text.ts";
import {
  appendClauses,
  appendElses,
  forbidsDeadCode,
  guardBelow,
  prependToFallback,
} from "./fix/layout.ts";
import { type MessageId, oneLine, wordsFor } from "./messages.ts";

type Remedies = Pick<Finding<MessageId>, "edits" | "suggestions">;

/**
 * Reports a complete branching that a new member would slip through, with the guard to add. Where
 * the member would get the author's fallback, a guard is asked for only if it is a plain edit, or if
 * fallbacks are to be checked too.
 */
export function guardFinding(
  program: ts.Program,
  { branching, coverage }: Gap,
  newNames: NewNames,
  checksFallbacks: boolean,
): Finding<MessageId> | undefined {
  const checker = program.getTypeChecker();
  const report = {
    messageId: "missingGuard",
    at: branching.subject,
    data: wordsFor(branching),
  } as const;
  // Only the comma operator would fit a guard into an expression.
  if (branching.kind === "ternary") return checksFallbacks ? report : undefined;

  const guarded = guardedIn(checker, branching, coverage, newNames);
  const { edits, suggestions } = guarded ? remedies(program, branching, guarded) : {};
  const hasFallback = !!branching.fallback || hasImpliedFallback(checker, branching);
  if (!edits && hasFallback && !checksFallbacks) return undefined;
  const declaring = guarded?.edits ?? [];
  return {
    ...report,
    edits: edits && [...declaring, ...edits],
    suggestions: suggestions?.map((each) => ({ ...each, edits: [...declaring, ...each.edits] })),
  };
}

function remedies(program: ts.Program, branching: StatementBranching, guarded: Guarded): Remedies {
  if (branching.fallback) return inFallback(program, branching.fallback, guarded);
  return branching.kind === "switch"
    ? inSwitch(program, branching, guarded)
    : inChain(program.getTypeChecker(), branching, guarded);
}

function inFallback(
  program: ts.Program,
  { body, node }: NonNullable<SwitchBranching["fallback"]>,
  guarded: Guarded,
): Remedies {
  const checker = program.getTypeChecker();
  const file = node.getSourceFile();
  const guard = guardLine(file, guarded.text);
  const edits = guard ? prependToFallback(node, [guard]) : atMention(body, guarded);
  const [first] = body;
  if (!first || commentsBetween(file, first.getStart(), first.end).length > 0) {
    return { edits };
  }
  const helper = body.length === 1 && ts.isThrowStatement(first) && neverHelperAt(checker, first);
  if (!helper) return { edits: withoutCast(checker, first, guarded) ?? edits };

  const scope = scopeOf(first);
  const returns = ts.isFunctionLike(scope) && returnPromiseOf(program, scope) !== "none";
  // Only the call of a function declaration ends control flow as the `throw` did.
  if (!returns && !ts.isFunctionDeclaration(helper.declaration)) return { edits };
  const call = `${returns ? "return " : ""}${helper.name}(${guarded.text})${styleOf(file).semicolon}`;
  const swap = [replace(first, call)];
  if (guarded.target && throwsAlike(checker, helper, guarded.target, first)) return { edits: swap };
  return {
    edits,
    suggestions: [{ messageId: "useHelper", data: { helper: helper.name }, edits: swap }],
  };
}

/** A name such as `type` cannot open a statement, but can be checked where the fallback reads it. */
function atMention([first]: readonly ts.Statement[], { target }: Guarded): Edit[] | undefined {
  if (!first || !target) return undefined;
  const mention = mentionsOf(target, first).find((each) => {
    const { parent } = each;
    const isWhole =
      ts.isTemplateSpan(parent) ||
      ts.isReturnStatement(parent) ||
      (ts.isCallOrNewExpression(parent) && parent.expression !== each);
    return isWhole && scopeOf(each) === scopeOf(target);
  });
  return mention && [insertAfter(mention, " satisfies never")];
}

/** `assertNever(x as never)` and `const rest: never = x as never` check nothing until the cast goes. */
function withoutCast(
  checker: ts.TypeChecker,
  statement: ts.Statement,
  { target }: Guarded,
): Edit[] | undefined {
  if (!target) return undefined;
  const cast = mentionsOf(target, statement)
    .map(({ parent }) => parent)
    .filter(ts.isAsExpression)
    .find(
      (each) => each.type.kind === ts.SyntaxKind.NeverKeyword && scopeOf(each) === scopeOf(target),
    );
  const expected = cast && fixedContextOf(checker, cast);
  const isCheck = expected && expected.flags & ts.TypeFlags.Never;
  return isCheck ? [replace(cast, cast.expression.getText())] : undefined;
}

/** The compiler never takes a chain for exhaustive, so a guard changes no flow. */
function inChain(checker: ts.TypeChecker, branching: IfBranching, guarded: Guarded): Remedies {
  const guard = guardLine(branching.node.getSourceFile(), guarded.text);
  if (!guard) return {};
  const body = [guard];
  const below = allArmsExit(checker, branching) ? guardBelow(branching.last, guard) : undefined;
  return { edits: below ?? appendElses(branching, [{ head: "", body }]) };
}

/** The compiler knows that this switch is exhaustive, and a plain `default` would end that. */
function inSwitch(program: ts.Program, branching: SwitchBranching, guarded: Guarded): Remedies {
  const checker = program.getTypeChecker();
  const { node, subject } = branching;
  const guard = guardLine(node.getSourceFile(), guarded.text);
  const asDefault = (...body: string[]): Edit[] =>
    appendClauses(program, branching, [{ head: "default:", body }]);
  const message = `Unhandled ${oneLine(subject)}`;
  const throwing = guard
    ? asDefault(guard, throwLine(program, node.caseBlock, message))
    : asDefault(throwLine(program, node.caseBlock, message, `${guarded.text} satisfies never`));
  const suggestions = [{ messageId: "addThrowingGuard", edits: throwing }] as const;
  if (!guard) return { suggestions };
  if (!allArmsExit(checker, branching)) {
    return relianceOn(program, branching, guarded.target) === "none"
      ? { edits: asDefault(guard) }
      : { suggestions };
  }

  const end = destinationOf(node);
  const endsFunction = end && ts.isFunctionLike(end) && node.parent.parent === end;
  if (!endsFunction) {
    const edits = forbidsDeadCode(program) ? undefined : guardBelow(node, guard);
    return edits ? { edits } : { suggestions };
  }
  // A `default` that returns nothing would stop compiling once `strictNullChecks` is turned on.
  const owesValue = hidesAbsence(checker) && branching.arms.some(({ body }) => returnsValue(body));
  const takesDefault = !owesValue || forbidsDeadCode(program);
  if (takesDefault && returnPromiseOf(program, end) === "none") return { edits: asDefault(guard) };
  // Below the switch the guard is dead code to the compiler, so the return type stays as it is.
  return forbidsDeadCode(program)
    ? { suggestions }
    : { edits: guardBelow(node, guard), suggestions };
}
