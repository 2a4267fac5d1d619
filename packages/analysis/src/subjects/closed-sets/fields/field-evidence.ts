import ts from "typescript";
import { MOST_TESTED_VALUES } from "../../../base/index.ts";
import { unwrapped } from "../../../syntax/index.ts";
import { declarationsRead } from "../../../types/index.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { castIn, testsAmong } from "../sets/evidence.ts";
import { isOptionLike, soundsLikeChoice, soundsOpen } from "../sets/slots.ts";
import type { Source } from "../sets/sources.ts";
import { type Mention, slipsAmong } from "../sets/typos.ts";
import type { OpenField } from "./open-fields.ts";
import { namesakeList, type Options, optionsDeclaredBy, optionsOfType } from "./option-lists.ts";

/**
 * Why a field is taken to hold some values and no others: its validator lists them, it is cast to
 * their union, it is compared with the members of a list or an enum, such a list is named for it,
 * it is given nothing but their union, or it is tested for each of a handful.
 */
export type Basis = "validator" | "cast" | "compared" | "namesake" | "given" | "tests";

export interface FieldEvidence extends Options {
  readonly basis: Basis;
}

/** What some uses of a field, and the code beside it, say of its values. */
export function evidenceAmong(
  checker: ts.TypeChecker,
  field: OpenField,
  uses: readonly Consequence[],
): FieldEvidence | undefined {
  if (soundsOpen(field)) return undefined;
  const tests = testsAmong(checker, uses);
  const cast = castIn(checker, uses);
  const found: [Basis, () => Options | undefined][] = [
    ["cast", () => cast && optionsOfType(checker, checker.getTypeFromTypeNode(cast.type))],
    ["compared", () => comparedOptions(checker, field, uses, tests)],
    ["namesake", () => (field.slot ? undefined : confirmedNamesake(checker, field, tests))],
    ["tests", () => (uses.some(expectsOthers) ? undefined : handfulOf(field, tests))],
  ];
  for (const [basis, find] of found) {
    const options = find();
    if (options) return { ...options, basis };
  }
  return undefined;
}

/** The one union that a field is compared with, or the one enum or table whose members it is. */
function comparedOptions(
  checker: ts.TypeChecker,
  field: OpenField,
  uses: readonly Consequence[],
  tests: readonly Mention[],
): Options | undefined {
  if (!soundsLikeChoice(field)) return undefined;
  const owners = tests.flatMap(({ at }) =>
    ts.isPropertyAccessExpression(at) ? declarationsRead(checker, at.expression) : [],
  );
  const lists = [
    ...owners.flatMap((owner) => optionsDeclaredBy(checker, owner) ?? []),
    ...uses.flatMap((use) => {
      const other = use.kind === "compared" && unwrapped(use.other);
      return (other && optionsOfType(checker, checker.getTypeAtLocation(other))) || [];
    }),
  ];
  const [first] = lists;
  if (!first || lists.some(({ values }) => values.join() !== first.values.join())) return undefined;
  // Looking for one value says little of the others, unless their list bears the field's name.
  const isNamesake = first.named?.name.toLowerCase().includes(field.name.toLowerCase()) ?? false;
  const isSearched = owners.length < lists.length && !field.slot;
  return isNamesake || isSearched || new Set(tests.map(({ value }) => value)).size > 1
    ? first
    : undefined;
}

function confirmedNamesake(
  checker: ts.TypeChecker,
  field: OpenField,
  tests: readonly Mention[],
): Options | undefined {
  const list = namesakeList(checker, field);
  const isConfirmed = tests.some(({ value }) => list?.values.includes(value));
  return isConfirmed || soundsLikeChoice(field) ? list : undefined;
}

/** A lookup, or a `default` that goes on, stands for values that no test names. */
function expectsOthers({ kind, at }: Consequence): boolean {
  if (kind === "key") return true;
  const choice = kind === "switched" ? ts.findAncestor(at, ts.isSwitchStatement) : undefined;
  const fallback = choice?.caseBlock.clauses.find(ts.isDefaultClause);
  return !!fallback && !fallback.statements.some(ts.isThrowStatement);
}

const FEWEST_TESTED_VALUES = 3;

function handfulOf(field: OpenField, tests: readonly Mention[]): Options | undefined {
  const slips = new Set(slipsAmong([], tests).map(({ value }) => value));
  const values = [...new Set(tests.map(({ value }) => value))].filter((it) => !slips.has(it));
  const isHandful = values.length >= FEWEST_TESTED_VALUES && values.length <= MOST_TESTED_VALUES;
  // Media types and their like come from registries that keep growing.
  const areOptions = values.every((value) => isOptionLike(value) && !value.includes("/"));
  return isHandful && areOptions && soundsLikeChoice(field) ? { values } : undefined;
}

/** The one union that the project gives a field, whatever else reaches it. */
export function unionGiven(
  checker: ts.TypeChecker,
  writes: readonly Source[],
): FieldEvidence | undefined {
  const [first, ...others] = writes.flatMap(
    (write) => (write.kind === "typed" && optionsOfType(checker, write.type)) || [],
  );
  const agree = others.every(({ values }) => values.every((it) => first?.values.includes(it)));
  return first && agree ? { ...first, basis: "given" } : undefined;
}
