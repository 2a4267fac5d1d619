import { canComplete } from "@typerung/analysis/branches/completion";
import ts from "typescript";
import { assignsAlike } from "./find-dispatch.ts";
import { returnsNothing } from "./fix-blocker.ts";
import { type Lookup, lookupOf } from "./lookup.ts";
import type { Draft } from "./draft.ts";
import { isDeclaration } from "./namer.ts";
import { keyWords } from "./names.ts";
import { needlessConversions } from "./printed-key.ts";
import { isStable } from "./read-key.ts";
import { fallbackArgument, sharedCallOf } from "./shared-call.ts";
import { indented, type Lines, nodeLines, sourceLines, surround } from "./source-lines.ts";
import { canMerge, soleTarget } from "./target.ts";
import { builtIn } from "./type-names.ts";

/** The statements that take the place of a dispatch. */
export interface Replacement {
  readonly lines: Lines;
  /** The `let` that they declare anew as a `const`. */
  readonly merged?: ts.VariableDeclaration | undefined;
}

type Fits = (line: string) => boolean;

export function lookupLines(draft: Draft, guard: string | undefined, fits: Fits): Replacement {
  const { dispatch, place, style, comments, mustHit } = draft;
  const { form, fallback, exit } = dispatch;
  const { indent, semicolon } = style;
  const lookup = lookupOf(draft, guard);
  const sole = soleTarget(place.checker, dispatch);
  const merged = sole && canMerge(place.checker, sole, dispatch) ? sole : undefined;
  const canFlatten = !sole || !!merged;
  const head = headOf(draft);
  const flatHead = merged ? `const ${merged.getText().replace("!:", ":")} = ` : head;
  const jump = exit ? [exit + semicolon] : [];
  const other = fallbackLines(draft);
  const finish = (lines: Lines, isFlat: boolean): Replacement => ({
    lines: [...comments.aboveLookup, ...lines],
    merged: isFlat ? merged : undefined,
  });
  const act = (start: string, depth = 0): Lines => [
    ...lookup.hit(start, semicolon, (line) => fits(indent.repeat(depth) + line)),
    ...jump,
  ];
  const test = (isHit: boolean): Lines => ifLines(lookup.test(isHit), isHit, draft, fits);
  const block = (lines: Lines): string[] => [...indented(lines, indent), "}"];

  if (mustHit) {
    // A table gives `undefined` for an unknown key, as the switch did. A handler has to be called,
    // and without a test "constructor" would call one that every object inherits.
    const start = draft.isTable
      ? lookup.prepare(false)
      : [...lookup.prepare(true), ...test(false), ...block([refusal(draft, lookup)])];
    return finish([...other, ...start, ...act(flatHead)], true);
  }

  const alternative = canFlatten ? alternativeOf(draft) : undefined;
  const single = alternative && singleLines(draft, lookup, flatHead, alternative, fits);
  if (single) return finish([...single, ...jump], true);

  const callee = sharedCallOf(dispatch.entries)?.expression.getText();
  const passed = fallbackArgument(dispatch)?.getText();
  const hasRemarks = /\/[/*]/.test(other.join("").replace(passed ?? "", ""));
  if (passed && lookup.optional && !hasRemarks && isStable(place.checker, dispatch.key)) {
    const line = `${callee}(${lookup.optional()} ?? ${passed})${semicolon}`;
    if (fits(line)) return finish([line, ...jump], true);
  }

  const isSilent = other.length === 0;
  if (isSilent && form === "call" && !exit && !callee && lookup.optional) {
    const line = lookup.optional() + semicolon;
    if (fits(line)) return finish([line], true);
  }

  const statements = fallback?.statements ?? [];
  const setup = lookup.prepare(true);
  if (!canComplete(statements) && canFlatten && fallback?.action?.form !== form) {
    return finish([...setup, ...test(false), ...block(other), ...act(flatHead)], true);
  }
  const hit = [...setup, ...test(true), ...indented(act(head, 1), indent)];
  // The compiler knew that a complete switch never ran off the function's end.
  const mustReturn =
    alternative === "undefined" && draft.program.getCompilerOptions().noImplicitReturns;
  if (isSilent)
    return finish([...hit, "}", ...(mustReturn ? [`return undefined${semicolon}`] : [])], false);
  const declares = statements.some(isDeclaration);
  if ((form === "return" || exit) && !declares) {
    return finish([...hit, "}", ...other], false);
  }
  return finish([...hit, "} else {", ...block(other)], false);
}

function refusal(draft: Draft, lookup: Lookup): string {
  const { place, dispatch, style } = draft;
  const here = { checker: place.checker, statement: dispatch.last };
  const error = builtIn(here, "TypeError", true);
  // typescript-eslint's `strictTypeChecked` allows only strings in a template.
  const isText = typeof dispatch.entries[0]?.labels[0]?.value === "string";
  const key = isText ? lookup.key() : `${builtIn(here, "String", true)}(${lookup.key()})`;
  const message = `Unknown ${keyWords(draft).join(" ")}: \${${key}}`;
  return `throw new ${error}(\`${message}\`)${style.semicolon}`;
}

function headOf({ dispatch: { form, assignment } }: Draft): string {
  if (assignment) return `${assignment.left.getText()} ${assignment.operatorToken.getText()} `;
  return form === "return" ? "return " : "";
}

/** The fallback as one expression, where it does with a value just what the arms do. */
function alternativeOf({ dispatch, place }: Draft): ts.Expression | "undefined" | undefined {
  const { form, fallback, assignment, exit, isTail } = dispatch;
  if (form === "call") return undefined;
  const action = fallback ? fallback.action : { form: "nothing" as const };
  if (!action) return undefined;
  if (action.form === "nothing") {
    const returns = form === "return" && (isTail || action.exit === "return");
    return returns && !returnsNothing(place.checker, dispatch) ? "undefined" : undefined;
  }
  const { expression } = action;
  if (action.form !== form || action.exit !== exit || !expression) return undefined;
  if (assignment && !assignsAlike(assignment, action.assignment)) return undefined;
  const outside = fallback?.statements
    .map((each) => each.getText())
    .join("")
    .replace(expression.getText(), "");
  return /\/[/*]/.test(outside ?? "") || nodeLines(expression).length > 1 ? undefined : expression;
}

/** One statement for both outcomes: `table.get(key) ?? other`, or a ternary. */
function singleLines(
  draft: Draft,
  lookup: Lookup,
  head: string,
  alternative: ts.Expression | "undefined",
  fits: Fits,
): Lines | undefined {
  const { style, comments, isTable, holdsNull } = draft;
  const { indent, semicolon } = style;
  const end = semicolon + (comments.besideFallback && ` ${comments.besideFallback}`);
  const text =
    alternative === "undefined"
      ? alternative
      : nodeLines(alternative, needlessConversions(draft, alternative)).join("");
  const isLoose =
    alternative !== "undefined" &&
    (ts.isBinaryExpression(alternative) ||
      ts.isConditionalExpression(alternative) ||
      ts.isArrowFunction(alternative) ||
      ts.isYieldExpression(alternative) ||
      ts.isAsExpression(alternative));
  const remarks = comments.aboveFallback;
  const takesRemarks = lookup.optional && isTable && !holdsNull && text !== "undefined";
  // An early `return` leaves a comment where it was. An assignment would need an `else` for that.
  if (remarks.length > 0 && (!takesRemarks || head === "return ")) return undefined;
  if (lookup.optional && (text === "undefined" || (isTable && !holdsNull))) {
    const first = lookup.optional();
    if (text === "undefined") return [head + first + end];
    const second = isLoose ? `(${text})` : text;
    const line = `${head}${first} ?? ${second}`;
    if (remarks.length === 0 && fits(line + semicolon)) return [line + end];
    const inner =
      remarks.length === 0 && fits(`${indent}${first} ?? ${second}`)
        ? [`${first} ?? ${second}`]
        : [`${first} ??`, ...remarks, second];
    return head === "return "
      ? ["return (", ...indented(inner, indent), `)${end}`]
      : [head.trimEnd(), ...indented(surround("", inner, end), indent)];
  }
  const isSequence =
    isLoose && ts.isBinaryExpression(alternative) && alternative.operatorToken.getText() === ",";
  if (isSequence || (isLoose && ts.isConditionalExpression(alternative))) return undefined;
  const setup = lookup.prepare(true);
  const test = lookup.test(true).join(" && ");
  const [hit = ""] = lookup.hit("", "", () => true);
  const line = `${head}${test} ? ${hit} : ${text}`;
  if (fits(line + semicolon)) return [...setup, line + end];
  const branches = indented([`? ${hit}`, `: ${text}${end}`], indent);
  if (head !== "return " && lookup.test(true).length > 1) {
    const lines = [head.trimEnd(), ...indented([test, ...branches], indent)];
    return lines.every(fits) ? [...setup, ...lines] : undefined;
  }
  const lines = [head + test, ...branches];
  return lines.every(fits) ? [...setup, ...lines] : undefined;
}

function ifLines(tests: Lines, isHit: boolean, { style }: Draft, fits: Fits): Lines {
  const operator = isHit ? "&&" : "||";
  const line = `if (${tests.join(` ${operator} `)}) {`;
  if (fits(line) || tests.length < 2) return [line];
  const rows = tests.map((test, at) => (at < tests.length - 1 ? `${test} ${operator}` : test));
  return ["if (", ...indented(rows, style.indent), ") {"];
}

function fallbackLines(draft: Draft): Lines {
  const { fallback } = draft.dispatch;
  const { aboveFallback, besideFallback } = draft.comments;
  const [first, last] = [fallback?.statements[0], fallback?.statements.at(-1)];
  if (!first || !last) return [...aboveFallback, ...(besideFallback ? [besideFallback] : [])];
  const range = { pos: first.getStart(), end: last.end };
  const edits = fallback?.statements.flatMap((each) => needlessConversions(draft, each));
  const lines = sourceLines(first.getSourceFile(), range, fallback?.statements, edits);
  return [...aboveFallback, ...surround("", lines, besideFallback && ` ${besideFallback}`)];
}
