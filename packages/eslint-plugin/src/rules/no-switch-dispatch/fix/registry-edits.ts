import { holderOf, siblingOf } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAt } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments, startWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { unfolded } from "../../../edits/unfold.ts";
import { carriedComments } from "./carried-comments.ts";
import type { Draft } from "./draft.ts";
import { lookupLines } from "./lookup-lines.ts";
import type { Names } from "./names.ts";
import type { Placement } from "./placement.ts";
import type { Plan } from "./plan-registry.ts";
import { registryLines } from "./registry-lines.ts";
import { fitter, indented, joinLines, type Lines, surround } from "./source-lines.ts";

/** The edits that add a registry and put a lookup in the place of the dispatch, if its types fit on their lines. */
export function registryEdits(plan: Plan, names: Names): Edit[] | undefined {
  const { dispatch, placement } = plan;
  const file = dispatch.last.getSourceFile();
  const draft = {
    ...plan,
    names,
    name: names.registry(),
    comments: carriedComments(dispatch),
    style: styleOf(file),
  };
  const registry = registryLines(
    draft,
    fitter(file, indentationAt(file, placement.statement.getStart())),
  );
  if (!registry) return undefined;
  return unfolded(file, [
    ...registry.types.flatMap((type) => type?.imports ?? []),
    declare(placement, registry.declarations),
    ...replaceDispatch(draft, registry.guard),
  ]);
}

function declare({ side, statement }: Placement, declarations: readonly Lines[]): Edit {
  const file = statement.getSourceFile();
  const { eol } = styleOf(file);
  const margin = indentationAt(file, statement.getStart());
  const lines = declarations.flatMap((each, index) => (index > 0 ? ["", ...each] : each));
  const text = joinLines(file, lines, margin);
  if (side === "above") return insertAt(startWithComments(statement), text + eol + eol + margin);
  const end = endWithComments(statement);
  const closesLine = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end, end + 200));
  return insertAt(end, eol + eol + margin + text + (closesLine ? "" : eol));
}

function replaceDispatch(draft: Draft, guard: string | undefined): Edit[] {
  const { dispatch, style, target } = draft;
  const { node } = dispatch.branching;
  const file = node.getSourceFile();
  const start = node.getStart();
  const margin = indentationAt(file, start);
  const holder = holderOf(node);
  const { lines, merges } = lookupLines(draft, guard, fitter(file, margin));
  const declares = !merges && lines.some((line) => line.startsWith("const "));
  const needsBraces = !holder || (ts.isCaseOrDefaultClause(holder) && declares);
  const body = needsBraces ? ["{", ...indented(lines, style.indent), "}"] : lines;
  // `require-exhaustive` adds its guard after the line's comments. Two fixes that touch are never both made.
  const end = endWithComments(dispatch.last);
  const remarks = file.text.slice(dispatch.last.end, end);
  const endsInComment = !needsBraces && !!body.at(-1)?.includes("//");
  // Code that followed the closing brace on its line must not join a comment or a statement.
  const isFollowed = /^[ \t]*\S/.test(file.text.slice(end, end + 200));
  const isOpen = endsInComment || (!needsBraces && !style.semicolon);
  const closed =
    endsInComment && remarks ? [...body, remarks.trimStart()] : surround("", body, remarks);
  const text = joinLines(file, surround("", closed, isFollowed && isOpen ? style.eol : ""), margin);
  const edits = [{ start, end, text }];

  // With no semicolon, a statement that opens with a bracket would continue the lookup.
  const below = siblingOf(dispatch.last, 1)?.getStart();
  if (
    below &&
    !style.semicolon &&
    body.at(-1) !== "}" &&
    /[([`+\-/<]/.test(file.text.charAt(below))
  ) {
    edits.push(insertAt(below, ";"));
  }
  const statement = merges && ts.findAncestor(target?.declaration, ts.isVariableStatement);
  if (statement) {
    const gap = /^\s*/.exec(file.text.slice(statement.end, start))?.[0] ?? "";
    edits.unshift({ start: statement.getStart(), end: statement.end + gap.length, text: "" });
  }
  return edits;
}
