import { canComplete, commentsBetween, shortCircuits } from "@typerung/analysis/syntax";
import { isNullish } from "@typerung/analysis/types";
import { isNarrowable, runsCode } from "@typerung/analysis/uses";
import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import type { Draft } from "./draft.ts";
import { isSequence } from "./obstacles.ts";
import { type Fits, indented, type Lines, sourceLines, surround } from "./source-lines.ts";

/** The statements that take the place of a dispatch. */
export interface Replacement {
  readonly lines: Lines;
  /** Whether they declare the target's `let` anew, as a `const`. */
  readonly merges: boolean;
}

/** A lookup that is tested before its entry is used. */
interface Tested {
  readonly setup: Lines;
  readonly isHit: string;
  readonly isMiss: string;
  /** The entry's value, or the call of its handler. */
  readonly hit: string;
}

export function lookupLines(draft: Draft, guard: string | undefined, fits: Fits): Replacement {
  const { dispatch, place, name, names, style, comments, target, mustHit } = draft;
  const { form, fallback, members, picks, entries, isTail } = dispatch;
  const { indent, semicolon } = style;
  const mayLackKey = !mustHit && !!members?.some(isNullish);
  const canRepeat =
    isNarrowable(place.checker, dispatch.key) && !runsCode(place.checker, dispatch.key);
  const isBound = (!!guard || mayLackKey) && !canRepeat;
  const key = isBound ? names.key() : dispatch.key.getText();
  const binding = isBound ? [`const ${key} = ${dispatch.key.getText()}${semicolon}`] : [];
  const entry = `${mayLackKey ? `${key} && ` : ""}${name}[${key}]`;
  const awaits = entries.some(({ isAwaited }) => isAwaited);
  const list = draft.parameters.map((parameter) => parameter.name).join(", ");
  const use = (found: string): string =>
    picks === "values" ? found : `${awaits ? "await " : ""}${found}(${list})`;
  const head = dispatch.target ? `${dispatch.target.text} = ` : form === "return" ? "return " : "";
  const flatHead = target?.canMerge
    ? `const ${target.declaration.getText().replace("!:", ":")} = `
    : head;
  const canFlatten = !target?.isSole || target.canMerge;
  const finish = (lines: Lines, isFlat: boolean): Replacement => ({
    lines: [...comments.aboveLookup, ...binding, ...lines],
    merges: isFlat && !!target?.canMerge,
  });
  const remarked = (lines: Lines): Lines => [
    ...comments.aboveFallback,
    ...surround("", lines, comments.besideFallback && ` ${comments.besideFallback}`),
  ];
  const single = (lines: Lines): Replacement => finish(remarked(lines), true);

  if (mustHit) return single([flatHead + use(entry) + semicolon]);
  const statements = fallback?.statements ?? [];
  const isIdle = !fallback || fallback.action?.form === "nothing";
  const other = canFlatten ? alternativeOf(draft) : undefined;
  if (!guard && isIdle && !hasRemarks(statements) && !awaits && !mayLackKey) {
    const optional = picks === "values" ? entry : `${entry}?.(${list})`;
    if (form === "call" || (form === "return" && isTail))
      return single([head + optional + semicolon]);
    if (dispatch.target && picks === "values" && !target?.isEmpty) {
      return single([`${head}${entry} ?? ${dispatch.target.text}${semicolon}`]);
    }
  }
  if (!guard && other && picks === "values") {
    if (other.getText() === "undefined" && !mayLackKey)
      return single([flatHead + entry + semicolon]);
    const [left, operator] = mayLackKey ? [`(${entry})`, "||"] : [entry, "??"];
    const right = bindsLoosely(other) ? `(${other.getText()})` : other.getText();
    return single(binaryLines(flatHead, `${left} ${operator}`, right, draft, fits));
  }

  const { setup, isHit, isMiss, hit } = ((): Tested => {
    if (guard)
      return { setup: [], isHit: `${guard}(${key})`, isMiss: `!${guard}(${key})`, hit: use(entry) };
    const found = names.entry();
    const mayBeFalsy = picks === "values" && !mayLackKey;
    return {
      setup: [`const ${found} = ${entry}${semicolon}`],
      isHit: mayBeFalsy ? `${found} !== undefined` : found,
      isMiss: mayBeFalsy ? `${found} === undefined` : `!${found}`,
      hit: use(found),
    };
  })();
  if (other && !ts.isConditionalExpression(other)) {
    const branches = [`? ${hit}`, `: ${other.getText()}${semicolon}`];
    const line = `${flatHead}${isHit} ${branches.join(" ")}`;
    const lines = fits(line) ? [line] : [flatHead + isHit, ...indented(branches, indent)];
    return finish([...setup, ...remarked(lines)], true);
  }
  const block = (opening: string, lines: Lines): Lines => [opening, ...indented(lines, indent)];
  const [first, last] = [statements[0], statements.at(-1)];
  const copied =
    first &&
    last &&
    sourceLines(first.getSourceFile(), { pos: first.getStart(), end: last.end }, statements);
  const rest = copied
    ? remarked(copied)
    : [...comments.aboveFallback, comments.besideFallback].filter(Boolean);
  if (canFlatten && !canComplete(statements)) {
    return finish(
      [...setup, ...block(`if (${isMiss}) {`, rest), "}", flatHead + hit + semicolon],
      true,
    );
  }
  const taken = [...setup, ...block(`if (${isHit}) {`, [head + hit + semicolon])];
  const needsElse = !!copied && (form !== "return" || statements.some(declares));
  return finish(
    needsElse ? [...taken, ...block("} else {", rest), "}"] : [...taken, "}", ...rest],
    false,
  );
}

/** The fallback's value, if one statement can give either it or the entry. */
function alternativeOf({ dispatch: { form, fallback } }: Draft): ts.Expression | undefined {
  const { value, isAwaited } = fallback?.action ?? {};
  if (form === "call" || !value || isAwaited || isSequence(value)) return undefined;
  return value.getText().includes("\n") || hasRemarks(fallback?.statements ?? [])
    ? undefined
    : value;
}

function hasRemarks(statements: readonly ts.Statement[]): boolean {
  const [first, last] = [statements[0], statements.at(-1)];
  return (
    !!first &&
    !!last &&
    commentsBetween(first.getSourceFile(), first.getStart(), last.end).length > 0
  );
}

/** Whether an expression needs parentheses to follow `??` or `||`. */
function bindsLoosely(node: ts.Expression): boolean {
  if (ts.isBinaryExpression(node))
    return isAssignmentKind(node.operatorToken.kind) || shortCircuits(node);
  return ts.isConditionalExpression(node) || ts.isArrowFunction(node) || ts.isYieldExpression(node);
}

function binaryLines(
  head: string,
  left: string,
  right: string,
  { style }: Draft,
  fits: Fits,
): Lines {
  const { indent, semicolon } = style;
  const line = `${head}${left} ${right}${semicolon}`;
  if (fits(line)) return [line];
  const inner = indented(
    fits(`${indent}${left} ${right}`) ? [`${left} ${right}`] : [left, right],
    indent,
  );
  return head === "return "
    ? ["return (", ...inner, `)${semicolon}`]
    : [head.trimEnd(), ...surround("", inner, semicolon)];
}

function declares(statement: ts.Statement): boolean {
  return ts.isVariableStatement(statement) || "name" in statement;
}
