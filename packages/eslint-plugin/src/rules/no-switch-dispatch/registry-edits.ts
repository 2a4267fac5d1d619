import { holderOf, siblingOf } from "@typerung/analysis/branches/statement-lists";
import ts from "typescript";
import { type Edit, insertAt } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { endWithComments, startWithComments } from "../../edits/insert-declaration.ts";
import { indentationAt, spansLines } from "../../edits/lines.ts";
import { carriedComments } from "./carried-comments.ts";
import type { Draft } from "./draft.ts";
import { guardLines, guardNames } from "./guard-lines.ts";
import { lookupLines } from "./lookup-lines.ts";
import { isDeclaration, type Namer } from "./namer.ts";
import type { Placement } from "./placement.ts";
import type { Plan } from "./plan-registry.ts";
import { registryLines } from "./registry-lines.ts";
import type { Wishes } from "./registry-names.ts";
import { fitter, indented, joinLines, type Lines, surround } from "./source-lines.ts";

/** The edits that add a registry and put a lookup in the place of the dispatch. */
export function registryEdits(plan: Plan, wishes: Wishes, namer: Namer): Edit[] {
  const { dispatch, placement, owner, keyType, result, parameters } = plan;
  const file = dispatch.last.getSourceFile();
  const firstMember = owner?.members[0];
  const home = firstMember ?? placement.statement;
  const draft: Draft = {
    ...plan,
    namer,
    name: plan.isLocal ? namer.local(dispatch, ...wishes) : namer.global(...wishes),
    comments: carriedComments(dispatch),
    style: styleOf(file),
    fits: fitter(file, indentationAt(file, home.getStart())),
  };
  const { before, registry } = registryLines(draft);
  const guard = plan.guarded && namer.global(...guardNames(draft));
  const own = guard ? [registry, guardLines(draft, guard)] : [registry];
  const guardReference = guard && owner?.name ? `${owner.name.text}.${guard}` : guard;
  return [
    ...[keyType, plan.guarded, result.type, ...parameters.map(({ type }) => type)].flatMap(
      (type) => type?.imports ?? [],
    ),
    ...declare(placement, firstMember ? before : [...before, ...own]),
    ...(firstMember ? declare({ side: "above", statement: firstMember }, own) : []),
    ...replaceDispatch(draft, guardReference),
  ];
}

function declare({ side, statement }: Placement, declarations: readonly Lines[]): Edit[] {
  if (declarations.length === 0) return [];
  const file = statement.getSourceFile();
  const { eol } = styleOf(file);
  const margin = indentationAt(file, statement.getStart());
  const lines = declarations.flatMap((each, index) => (index > 0 ? ["", ...each] : each));
  const text = joinLines(file, lines, margin);
  if (side === "above") return [insertAt(startWithComments(statement), text + eol + eol + margin)];
  const end = endWithComments(statement);
  const closesLine = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end, end + 200));
  return [insertAt(end, eol + eol + margin + text + (closesLine ? "" : eol))];
}

function replaceDispatch(draft: Draft, guard: string | undefined): Edit[] {
  const { dispatch, style } = draft;
  const { node } = dispatch.branching;
  const file = node.getSourceFile();
  const start = node.getStart();
  const margin = indentationAt(file, start);
  const holder = holderOf(node);
  const { lines, merged } = lookupLines(draft, guard, fitter(file, margin));
  const declares = lines.some((line) => line.startsWith("const "));
  const clause =
    holder && ts.isCaseOrDefaultClause(holder) && declares && !merged ? holder : undefined;
  const braces = clause ? clauseBraces(clause) : [];
  const needsBraces = !holder || (!!clause && braces.length === 0);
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
  // With no semicolon, a statement that opens with a bracket would continue the lookup.
  const below = siblingOf(dispatch.last, 1);
  const joins =
    below &&
    !style.semicolon &&
    body.at(-1) !== "}" &&
    /[([`+\-/<]/.test(file.text.charAt(below.getStart()));
  const parting = joins ? [insertAt(below.getStart(), ";")] : [];
  const text = joinLines(file, surround("", closed, isFollowed && isOpen ? style.eol : ""), margin);

  const statement = merged?.parent.parent;
  if (!statement || !ts.isVariableStatement(statement))
    return [{ start, end, text }, ...braces, ...parting];
  const next = siblingOf(statement, 1) ?? node;
  const gap = file.text.slice(statement.end, next.getStart());
  const removalEnd = statement.end + gap.length - gap.trimStart().length;
  return [
    { start: statement.getStart(), end: removalEnd, text: "" },
    { start, end, text },
    ...parting,
  ];
}

/** Braces around a case's statements, unless they would hide a declaration from other cases. */
function clauseBraces(clause: ts.CaseOrDefaultClause): Edit[] {
  const { statements } = clause;
  const file = clause.getSourceFile();
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last || statements.some(isDeclaration)) return [];
  if (!spansLines(file, statements.pos, first.getStart())) return [];
  const closing = `${styleOf(file).eol}${indentationAt(file, clause.getStart())}}`;
  return [insertAt(statements.pos, " {"), insertAt(endWithComments(last), closing)];
}
