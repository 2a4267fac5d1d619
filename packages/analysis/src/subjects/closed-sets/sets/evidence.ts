import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import {
  contains,
  lastName,
  picksOperand,
  stringsOf,
  type Table,
  unwrapped,
  wrapped,
} from "../../../syntax/index.ts";
import { knownValues, stringsOfType, tableRead } from "../../../types/index.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { consequencesOf } from "../retyping/consequences-of.ts";
import { SOME_UNION } from "../retyping/shape.ts";
import { listedValues } from "./listed-values.ts";
import { keysChosenAmong } from "./registries.ts";
import type { Source } from "./sources.ts";
import { isOptionLike, type StringSlot } from "./slots.ts";
import { namesakeTable } from "./table-receivers.ts";
import { type Mention, straysFrom } from "./typos.ts";
import { namedWrites } from "./writes.ts";

/** Something in the code that says which values there are. */
export type Authority =
  | { readonly kind: "comment"; readonly values: readonly string[] }
  | { readonly kind: "cast"; readonly values: readonly string[]; readonly type: ts.TypeNode }
  /** The values are a table's values, or its keys. */
  | { readonly kind: "values" | "keys"; readonly values: readonly string[]; readonly table: Table };

/** What speaks for one slot holding a closed set, before asking what else can reach it. */
export interface Evidence {
  readonly authority: Authority | undefined;
  readonly tests: readonly Mention[];
  readonly uses: readonly Consequence[];
  /** It is searched, cut up or validated, as text and input are. */
  readonly isHandledAsText: boolean;
}

const KEEPS_OPTION =
  /^(?:to(?:Locale)?(?:Upper|Lower)Case|padEnd|padStart|toString|localeCompare|charAt|length|at|slice)$/;

const CUTS_UP = /^(?:split|match|indexOf|lastIndexOf|substring)$/;

export const evidenceFor = cachedWithin((program: ts.Program, slot: StringSlot): Evidence => {
  const checker = program.getTypeChecker();
  const uses = consequencesOf(program, [slot.declaration], SOME_UNION);
  const tests = testsAmong(checker, uses);
  const isHandledAsText = handlesAsText(checker, uses);
  // On text that is taken apart, a comment shows its forms.
  const isCutUp = uses.some((use) => use.kind === "member" && CUTS_UP.test(use.name));
  const listed = listedValues(slot);
  const authority: Authority | undefined =
    listed && !isCutUp && !showsPattern(program, slot, listed)
      ? { kind: "comment", values: listed }
      : (castIn(checker, uses) ??
        tableFeeding(program, slot) ??
        tableIndexed(checker, uses) ??
        tableRepeated(program, slot, tests));
  return { authority, tests, uses, isHandledAsText };
});

/** The values that some uses look for. */
export function testsAmong(checker: ts.TypeChecker, uses: readonly Consequence[]): Mention[] {
  return uses
    .flatMap((use) => {
      if (use.kind === "compared") return [use.other];
      return use.kind === "stored" ? keysChosenAmong(checker, use.at) : [];
    })
    .flatMap((label) => labelOf(checker, label));
}

/** Whether a value is searched, cut up or validated, as text and input are. */
export function handlesAsText(checker: ts.TypeChecker, uses: readonly Consequence[]): boolean {
  return uses.some(
    (use) => (use.kind === "member" && !KEEPS_OPTION.test(use.name)) || validates(checker, use),
  );
}

/** A comment's `E42` is a sample where the code writes `E${code}` for any number or text. */
function showsPattern(program: ts.Program, slot: StringSlot, listed: readonly string[]): boolean {
  return namedWrites(program, slot).some(({ kind, at }) => {
    if (kind !== "open" || !ts.isTemplateExpression(at)) return false;
    const [start, end] = [at.head.text, at.templateSpans.at(-1)?.literal.text ?? ""];
    const fits = (value: string): boolean => value.startsWith(start) && value.endsWith(end);
    return start + end !== "" && listed.some(fits);
  });
}

function labelOf(checker: ts.TypeChecker, label: ts.Expression): Mention[] {
  const [value, ...others] = knownValues(checker, label) ?? [];
  return typeof value === "string" && others.length === 0 ? [{ value, at: unwrapped(label) }] : [];
}

/** Whether a use asks if the value is a good one, which only makes sense for any string. */
function validates(checker: ts.TypeChecker, use: Consequence): boolean {
  if (use.kind !== "stored" && use.kind !== "cast" && use.kind !== "key") return false;
  const value = wrapped(use.at);
  const { parent } = value;
  if (use.kind === "key" && ts.isBinaryExpression(parent)) return true;
  if (ts.isElementAccessExpression(parent) && use.kind === "cast") return hasFallback(parent);
  if (use.kind === "cast" && (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)))
    return true;
  if (!ts.isCallExpression(parent)) return false;
  const callee = lastName(parent.expression)?.text ?? "";
  if (/^(?:hasOwn|hasOwnProperty|test|exec|parse|safeParse)$/.test(callee)) return true;
  if (use.kind === "cast") return /^(?:includes|indexOf|has)$/.test(callee);
  const signature = checker.getResolvedSignature(parent);
  return (
    signature !== undefined &&
    checker.getTypePredicateOfSignature(signature) !== undefined &&
    signature.declaration?.type !== undefined
  );
}

function hasFallback(lookup: ts.Expression): boolean {
  const outer = wrapped(lookup);
  const { parent } = outer;
  return ts.isBinaryExpression(parent) && picksOperand(parent) && parent.left === outer;
}

/** The one union that a value is cast to. */
export function castIn(
  checker: ts.TypeChecker,
  uses: readonly Consequence[],
): Extract<Authority, { kind: "cast" }> | undefined {
  const casts = uses.flatMap((use) => {
    const type = use.kind === "cast" ? use.at.type : undefined;
    const values = type && stringsOfType(checker, checker.getTypeFromTypeNode(type));
    return type && values && values.length > 1 ? [{ kind: "cast", values, type } as const] : [];
  });
  const [first] = casts;
  // Casts to different unions sort the values, each for its own branch.
  const agree = casts.every(({ values }) => values.join() === first?.values.join());
  const isGuarded = uses.some((use) => use.kind === "cast" && isUnderTest(use.at, uses));
  return agree && !isGuarded ? first : undefined;
}

/** Whether a cast stands in a branch that has compared the value, and so speaks of that branch alone. */
function isUnderTest(cast: ts.Node, uses: readonly Consequence[]): boolean {
  const branch = ts.findAncestor(
    cast,
    (node) =>
      ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isSwitchStatement(node),
  );
  return (
    branch !== undefined &&
    uses.some(({ kind, at }) => kind === "compared" && contains(branch, at) && at.pos < cast.pos)
  );
}

function tableFeeding(program: ts.Program, slot: StringSlot): Authority | undefined {
  const writes = namedWrites(program, slot);
  const entries = writes.flatMap((source) =>
    source.kind === "entry" && source.isDirect ? [source] : [],
  );
  const table = entries[0]?.table;
  const values = table && stringsOf(table);
  if (!table || !values || values.length < 2 || !values.every(isOptionLike)) return undefined;
  if (entries.some((entry) => entry.table !== table)) return undefined;
  // In `{ region: "eu", tier: "free" }` the values are settings, not choices for one another.
  const isChoice = givesSeveral(writes, values) || namesItsValues(table);
  return isChoice ? { kind: "values", values: [...new Set(values)], table } : undefined;
}

/** The table named for the slot, where literals repeat its values and no test asks for another. */
function tableRepeated(
  program: ts.Program,
  slot: StringSlot,
  tests: readonly Mention[],
): Authority | undefined {
  const table = namesakeTable(slot);
  const values = table && stringsOf(table);
  if (!table || !values || !givesSeveral(namedWrites(program, slot), values)) return undefined;
  const isPartial = straysFrom(values, tests).some(({ meant }) => !meant);
  return isPartial ? undefined : { kind: "values", values: [...new Set(values)], table };
}

function givesSeveral(writes: readonly Source[], values: readonly string[]): boolean {
  const given = new Set(
    writes.flatMap((it) =>
      it.kind === "literal" || (it.kind === "entry" && it.isDirect) ? it.values : [],
    ),
  );
  return new Set(values.filter((value) => given.has(value))).size > 1;
}

function namesItsValues({ entries }: Table): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");
  return [...entries].every(
    ([key, value]) => ts.isStringLiteralLike(value) && plain(value.text).includes(plain(key)),
  );
}

function tableIndexed(
  checker: ts.TypeChecker,
  uses: readonly Consequence[],
): Authority | undefined {
  for (const use of uses) {
    if (use.kind !== "key" || !ts.isElementAccessExpression(use.at.parent)) continue;
    const table = hasFallback(use.at.parent) ? undefined : tableRead(checker, use.object);
    if (table && table.entries.size > 1)
      return { kind: "keys", values: [...table.entries.keys()], table };
  }
  return undefined;
}
