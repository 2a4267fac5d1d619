import {
  type ClosedSet,
  isTyped,
  type StringSlot,
  type Consequence,
} from "@typerung/analysis/subjects/closed-sets";
import {
  impliesUndefined,
  canComplete,
  evolves,
  isBrokenOutOf,
  statementsAfter,
  type Table,
  tableOf,
  walk,
} from "@typerung/analysis/syntax";
import { isBuiltInValue } from "@typerung/analysis/types";
import ts from "typescript";
import { type Edit, insertAfter, placed, replace } from "../../../edits/edit.ts";
import { useEdits } from "../../../edits/use-edits.ts";
import type { Rewrite } from "./rewrite.ts";
import type { SetTyper } from "./set-type.ts";
import { tableRewrite, type TableRewrite } from "./table-rewrite.ts";

/** Why a set cannot be given its type as the code stands. */
export interface Obstacle {
  readonly kind: "stray" | "open" | "relied";
  readonly at: ts.Node;
}

export interface SetRewrite extends Rewrite {
  /** The uses of the set, and of the tables that are made constant with it. */
  readonly uses: readonly Consequence[];
}

/** Gives a set's slots their union, and makes constant the tables that feed them. */
export function setRewrite(
  program: ts.Program,
  set: ClosedSet,
  typer: SetTyper,
): SetRewrite | Obstacle {
  const obstacle = obstacleTo(program, set);
  if (obstacle) return obstacle;
  const closedKeys = new Set(set.uses.flatMap(({ kind, at }) => (kind === "key" ? [at] : [])));
  const tables = new Map<Table, TableRewrite>();
  for (const source of set.sources) {
    if (source.kind !== "entry" || source.isPinned || tables.has(source.table)) continue;
    const rewrite = tableRewrite(program, source.table, closedKeys);
    if (!rewrite) return { kind: "open", at: source.at };
    tables.set(source.table, rewrite);
  }
  let { existing } = set;
  const named =
    existing && !isTyped(program.getTypeChecker(), existing)
      ? tableOf(existing.declaration)
      : undefined;
  if (named && !tables.has(named)) {
    const rewrite = tableRewrite(program, named, closedKeys);
    if (rewrite && !rewrite.doubt) tables.set(named, rewrite);
    else existing = undefined;
  }
  const types = typer(set, existing);
  const widened = new Set(set.sources.flatMap(({ kind, at }) => (kind === "widened" ? [at] : [])));
  const slotFiles = new Set(set.slots.map(({ declaration }) => declaration.getSourceFile()));
  const written = types
    .flatMap((type) => [type.text, ...type.edits.map(({ text }) => text)])
    .join(" ")
    .split(/[^\p{L}\d_$]+/u);
  const rewrites = [...tables.values()];
  return {
    uses: [...set.uses, ...rewrites.flatMap(({ uses }) => uses)],
    edits: [
      // A table's `as const` and the alias below it can fall on one offset, in this order.
      ...rewrites.flatMap(({ edits }) => edits),
      ...types.flatMap(({ edits }) => edits),
      ...types.flatMap(({ slots, text }) =>
        slots.flatMap((slot) => placed(slot.declaration, annotated(slot, text))),
      ),
      ...[...widened].flatMap((literal) => placed(literal, insertAfter(literal, " as const"))),
      ...useEdits(set.uses, (file) => (slotFiles.has(file) ? written : [])),
    ],
    doubt:
      set.uses.find(({ kind }) => kind === "unproved") ??
      set.sources.find(({ kind }) => kind === "unseen") ??
      rewrites.find(({ doubt }) => doubt)?.doubt,
  };
}

function annotated({ declaration, keyword }: StringSlot, type: string): Edit {
  if (keyword) return replace(keyword, type);
  const mark = "questionToken" in declaration ? declaration.questionToken : undefined;
  return insertAfter(mark ?? declaration.name, `: ${type}`);
}

function obstacleTo(
  program: ts.Program,
  { slots, strays, sources, uses }: ClosedSet,
): Obstacle | undefined {
  if (strays[0]) return { kind: "stray", at: strays[0].at };
  const open = sources.find(({ kind }) => kind === "open" || kind === "slot");
  if (open) return { kind: "open", at: open.at };
  const { isolatedDeclarations } = program.getCompilerOptions();
  const implied =
    isolatedDeclarations && slots.find(({ declaration }) => impliesUndefined(declaration));
  if (implied) return { kind: "relied", at: implied.declaration };
  const forbidsDeadCode = program.getCompilerOptions().allowUnreachableCode === false;
  const relied = uses.find(
    ({ kind, at }) =>
      kind === "relied" ||
      kind === "missing-key" ||
      kind === "open-key" ||
      (kind === "switched" && forbidsDeadCode && endsControl(at.parent as ts.SwitchStatement)) ||
      (kind === "switched" && startsBareArray(program, at.parent as ts.SwitchStatement)) ||
      (kind === "unprintable" && !isBuiltInValue(program, at, "String")),
  );
  return relied && { kind: "relied", at: relied.at };
}

/** Whether the switch, if the checker came to see it as complete, would leave code after it unreachable. */
function endsControl(node: ts.SwitchStatement): boolean {
  const { clauses } = node.caseBlock;
  if (
    clauses.some(ts.isDefaultClause) ||
    isBrokenOutOf(node) ||
    canComplete(clauses.at(-1)?.statements ?? [])
  )
    return false;
  const endsFunction = ts.isFunctionLike(node.parent.parent) && statementsAfter(node).length === 0;
  return !endsFunction;
}

/** After a complete switch, `list = []` in one arm makes a `let list;` an implicit `any[]`. */
function startsBareArray(program: ts.Program, { caseBlock }: ts.SwitchStatement): boolean {
  if (caseBlock.clauses.some(ts.isDefaultClause)) return false;
  let starts = false;
  walk(caseBlock, (node) => {
    if (!ts.isBinaryExpression(node) || !ts.isArrayLiteralExpression(node.right)) return;
    if (node.right.elements.length > 0) return;
    const variable = program.getTypeChecker().getSymbolAtLocation(node.left)?.valueDeclaration;
    starts ||= !!variable && evolves(variable);
  });
  return starts;
}
