import {
  allArmsExit,
  enumMemberOf,
  equalityOf,
  guardTargetOf,
  type IfBranching,
  isTagInFlow,
  labelsOf,
  lastStatementOf,
  meansNothing,
  startsEmpty,
  type StatementBranching,
  type SwitchBranching,
  typeofOperand,
  variablesSetBy,
} from "@typerung/analysis/subjects/branches";
import { overrulesCompiler, returnsValue, withParentheses } from "@typerung/analysis/syntax";
import {
  isNarrowable,
  meansSameAt,
  mentionsOf,
  restOfScope,
  stepsOf,
} from "@typerung/analysis/uses";
import ts from "typescript";
import { type Edit, insertBefore } from "../../edits/edit.ts";
import { styleIn, styleOf } from "../../edits/file-style.ts";
import type { Finding, Suggestion } from "../../rule/finding.ts";
import { wordList } from "../../rule/word-list.ts";
import type { Gap } from "./gap.ts";
import { guardedIn, guardLine, type NewNames, throwLine } from "./fix/guard-text.ts";
import { type Label, labelWriter, literalOf } from "./fix/labels.ts";
import {
  appendClauses,
  appendElses,
  appendInside,
  clauseMargin,
  insertLinesAfter,
  prependToFallback,
} from "./fix/layout.ts";
import { markerFor, PARTIAL_MARK } from "./markers.ts";
import { type MessageId, oneLine, SIGNS, wordsFor } from "./messages.ts";

/** A switch that lacks more was not complete a moment ago. */
const MOST_ADDED = 2;
const MOST_LISTED = 8;

/** Reports members that no arm names, with the edits that name them. */
export function memberFinding(
  program: ts.Program,
  gap: Gap,
  newNames: NewNames,
): Finding<MessageId> {
  const checker = program.getTypeChecker();
  const { branching, coverage } = gap;
  const written = coverage.missing.map(labelWriter(program, branching.node, labelsOf(branching)));
  const names = coverage.missing.map(
    ({ type }, index) => written[index]?.text ?? checker.typeToString(type),
  );
  const sign = gap.sign && { sign: SIGNS[gap.sign] };
  const data = { ...wordsFor(branching), members: wordList(names, "or"), ...sign };
  const report = { messageId: gap.kind, at: branching.subject, data, members: names };
  if (branching.kind === "ternary") return report;

  // Each new test in a chain would copy the subject's `!` or cast.
  const canRepeat =
    branching.kind === "switch" || !overrulesCompiler(withParentheses(branching.subject));
  const labels = canRepeat && written.every((label) => label !== undefined) ? written : undefined;
  const imports = labels?.flatMap(({ edits }) => edits) ?? [];
  const { keeping, throwing } = labels ? rewrites(program, gap, branching, labels, newNames) : {};
  const isAutomatic = looksOutOfDate(checker, gap);
  const offer = (messageId: MessageId, edits: Edit[] | undefined): Suggestion<MessageId>[] =>
    edits ? [{ messageId, data, edits }] : [];
  return {
    ...report,
    edits: keeping && isAutomatic ? [...imports, ...keeping] : undefined,
    suggestions: [
      ...offer("addCases", keeping && !isAutomatic ? [...imports, ...keeping] : undefined),
      ...offer("addThrowingCases", throwing && [...imports, ...throwing]),
      ...offer("markPartial", branching.fallback ? undefined : partialMark(branching)),
    ],
  };
}

/**
 * Whether a switch seems to have been complete until its type grew, so that its author wants the
 * new cases on save. A chain or a listener is as often partial on purpose.
 */
function looksOutOfDate(checker: ts.TypeChecker, gap: Gap): boolean {
  const { kind, branching, coverage, sign } = gap;
  const { members, missing } = coverage;
  if (branching.kind !== "switch" || gap.isHinted || missing.some(meansNothing)) return false;
  if (kind === "unlistedMembers") return missing.length <= MOST_LISTED;
  // These are signs of a habit, which the author may have left on purpose.
  if (sign === "listed" || sign === "siblings") return false;
  // A new case that breaks would make the code below no fallback for the members that are left.
  if (sign && !branching.fallback && !coverage.narrows) return false;
  const isNearlyComplete = missing.length <= MOST_ADDED && missing.length * 2 <= members.length;
  return isNearlyComplete && !isTagInFlow(checker, branching.subject);
}

interface Rewrites {
  /** New cases that do what their members do today. */
  readonly keeping?: Edit[] | undefined;
  readonly throwing?: Edit[] | undefined;
}

function rewrites(
  program: ts.Program,
  gap: Gap,
  branching: StatementBranching,
  labels: readonly Label[],
  newNames: NewNames,
): Rewrites {
  const checker = program.getTypeChecker();
  const { node, subject } = branching;
  const file = node.getSourceFile();
  const isListing = gap.kind !== "missingMembers";
  if (branching.kind === "switch" && branching.fallback) {
    return { keeping: labelsAboveDefault(branching, labels) };
  }
  // With a case for every tag, the compiler would narrow an unknown value below the switch.
  if (gap.isHinted) return {};
  if (
    branching.kind === "if" &&
    (branching.fallback || (isListing && allArmsExit(checker, branching)))
  ) {
    return { keeping: listingCheck(program, gap, branching, labels) };
  }

  const guarded = takesPlainGuard(checker, branching)
    ? guardedIn(checker, branching, gap.coverage, newNames)
    : undefined;
  const guard = guarded && guardLine(file, guarded.text);
  const withBodies = (bodyOf: (label: string) => string[]): Edit[] | undefined => {
    const head = branching.kind === "switch" ? caseHead : ifHead(branching);
    // Once every kind is ruled out, `event?.kind` no longer compiles.
    const comesFirst = ({ text }: Label): number =>
      Number(branching.kind === "if" && ts.isOptionalChain(subject) && text === "undefined");
    const arms = labels
      .toSorted((a, b) => comesFirst(b) - comesFirst(a))
      .map(({ text }) => ({ head: head(text), body: bodyOf(text) }));
    const otherwise = branching.kind === "switch" ? "default:" : "";
    if (guard) arms.push({ head: otherwise, body: [guard] });
    const edits =
      branching.kind === "switch"
        ? appendClauses(program, branching, arms)
        : appendElses(branching, arms);
    return edits && [...(guarded?.edits ?? []), ...edits];
  };
  const exit = branching.kind === "switch" ? [`break${styleOf(file).semicolon}`] : [];
  const place = labelsOf(branching)[0] ?? node;
  return {
    keeping: withBodies((label) => [markerFor(label), ...exit]),
    throwing:
      isListing || isUsedLater(branching)
        ? undefined
        : withBodies((label) => [
            throwLine(
              program,
              place,
              `Unhandled ${oneLine(subject)}: ${label.replace(/^["']|["']$/g, "")}`,
            ),
          ]),
  };
}

/** Where arms yield a value, a way past them all would leave it `undefined` for good. */
function takesPlainGuard(checker: ts.TypeChecker, { arms }: StatementBranching): boolean {
  return (
    arms.length > 0 &&
    !arms.some(({ body }) => returnsValue(body) || variablesSetBy(checker, body).some(startsEmpty))
  );
}

/** A throw narrows the subject below it, where code for the same member might no longer compile. */
function isUsedLater(branching: StatementBranching): boolean {
  const tested = typeofOperand(branching) ?? branching.subject;
  const rest = restOfScope(lastStatementOf(branching));
  return stepsOf(tested)
    .slice(0, 2)
    .some((step) => mentionsOf(step, rest, 1).length > 0);
}

function caseHead(label: string): string {
  return `case ${label}:`;
}

function ifHead(branching: IfBranching): (label: string) => string {
  const subject = withParentheses(branching.subject).getText();
  const [first] = labelsOf(branching);
  const isReversed = first && equalityOf(first)?.left === withParentheses(first);
  return (label) => (isReversed ? `if (${label} === ${subject})` : `if (${subject} === ${label})`);
}

function labelsAboveDefault(
  branching: SwitchBranching,
  labels: readonly Label[],
): Edit[] | undefined {
  const clause = branching.node.caseBlock.clauses.find(ts.isDefaultClause);
  const newLine = styleOf(branching.node.getSourceFile()).eol + clauseMargin(branching);
  const lines = labels.map(({ text }) => `${caseHead(text)} ${markerFor(text)}${newLine}`);
  return clause && [insertBefore(clause, lines.join(""))];
}

/** An `else` has no labels, so it lists its members as a type: `x satisfies "c" | "d"`. */
function listingCheck(
  program: ts.Program,
  { coverage }: Gap,
  branching: IfBranching,
  labels: readonly Label[],
): Edit[] | undefined {
  const { fallback, last, subject } = branching;
  const checker = program.getTypeChecker();
  const style = styleIn(program, last.getSourceFile());
  const isCheckable =
    guardTargetOf(checker, branching, coverage) &&
    isNarrowable(checker, subject) &&
    stepsOf(subject).every((step) => meansSameAt(checker, step, fallback?.body[0]?.parent ?? last));
  const types = coverage.missing.map((member, index) => {
    const declaration = enumMemberOf(member.type);
    const text = labels[index]?.text ?? "";
    const isEnumName =
      declaration && text === `${declaration.parent.name.text}.${declaration.name.getText()}`;
    return isEnumName ? text : literalOf(member, style);
  });
  const needsImport = labels.some(({ edits }) => edits.length > 0);
  const check = guardLine(last.getSourceFile(), oneLine(subject), types.join(" | "));
  if (!check || !isCheckable || needsImport || types.includes(undefined)) return undefined;
  const lines = [...labels.map(({ text }) => markerFor(text)), check];
  return fallback ? prependToFallback(fallback.node, lines) : insertLinesAfter(last, lines);
}

function partialMark(branching: StatementBranching): Edit[] | undefined {
  return branching.kind === "switch"
    ? appendInside(branching.node.caseBlock, clauseMargin(branching), [PARTIAL_MARK])
    : insertLinesAfter(branching.last, [PARTIAL_MARK]);
}
