import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { isMutated } from "../../../flow/index.ts";
import { isWritten, keyText, picksOperand, wrapped } from "../../../syntax/index.ts";
import { isNullable } from "../../../types/index.ts";
import { isUsedOutside } from "../../../uses/index.ts";
import type { Shape } from "../retyping/shape.ts";
import { consequencesOf } from "../retyping/consequences-of.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { fitsPattern, rangeOf } from "./computed-keys.ts";
import type { ConfigTable } from "./config-tables.ts";
import { type Getter, getterBehind } from "./getters.ts";
import { closestKey, slippedKey } from "./misspelled-keys.ts";

/** A read of a key that the table does not have. */
export interface MissingKey {
  readonly at: ts.Node;
  /** The key, with `*` for each piece that can be any string. */
  readonly key: string;
  readonly meant: string | undefined;
}

/** How the project reads a config table. */
export interface Lookups {
  /** Every use, judged as if the table had only its own keys. */
  readonly uses: readonly Consequence[];
  readonly missing: readonly MissingKey[];
  readonly getters: readonly Getter[];
  /** Keys that are built from the table's parts, and that the checker sees as any string. */
  readonly untyped: readonly ts.Node[];
  /** Whether it needs its `string` keys: it gains keys, or is asked about keys from anywhere. */
  readonly isOpen: boolean;
}

/** The table's shape with only its own keys. `value` is how each value's type changes. */
export function sealedShape(
  checker: ts.TypeChecker,
  { table, annotation }: ConfigTable,
  value?: Shape,
): Shape {
  const hasGaps = isNullable(checker, checker.getTypeFromTypeNode(annotation).getStringIndexType());
  const properties = new Map(Array.from(table.entries.keys(), (key) => [key, value]));
  return { kind: "object", properties, sealed: true, frozen: false, hasGaps };
}

export const lookupsOf = cachedWithin((program: ts.Program, config: ConfigTable): Lookups => {
  const checker = program.getTypeChecker();
  const { declaration, entries } = config.table;
  const uses = consequencesOf(program, [declaration], sealedShape(checker, config));
  const mayGrow = isMutated(program, declaration);
  const missing = new Map<ts.Node, MissingKey>();
  const getters = new Set<Getter>();
  const untyped: ts.Node[] = [];
  let isOpen = isUsedOutside(program, declaration);

  const ask = (at: ts.Node, keys: readonly string[], mayMiss: boolean): void => {
    const key = keys.find((it) => !entries.has(it));
    if (key === undefined) return;
    const meant = mayMiss || mayGrow ? slippedKey(config, key) : closestKey(config, key);
    if (meant === undefined && (mayMiss || mayGrow)) isOpen = true;
    else missing.set(at, { at, key, meant });
  };
  const askComputed = (at: ts.Expression, mayMiss: boolean, isArgument: boolean): void => {
    const range = rangeOf(checker, at);
    if (!range) isOpen = true;
    else if ("keys" in range) {
      ask(at, range.keys, mayMiss);
      if (!isArgument || !range.isTyped) untyped.push(at);
    } else if (mayMiss || mayGrow) isOpen = true;
    else if ([...entries.keys()].some((key) => fitsPattern(key, range.pieces))) untyped.push(at);
    else
      missing.set(at, { at, key: range.pieces.map((it) => it ?? "*").join(""), meant: undefined });
  };

  // A copy with more keys, such as `{ ...table, ...overrides }`, is no longer this table.
  const isCopy = (at: ts.Node): boolean =>
    ts.isElementAccessExpression(at.parent) &&
    checker.getTypeAtLocation(at.parent.expression).getNonNullableType() !==
      checker.getTypeFromTypeNode(config.annotation);
  for (const use of uses) {
    const { at } = use;
    if (use.kind === "missing-key") {
      const written = ts.isBindingElement(at) ? (at.propertyName ?? at.name) : at;
      const isComputed = ts.isElementAccessExpression(at.parent) && !ts.isStringLiteralLike(at);
      const range = isComputed ? rangeOf(checker, at as ts.Expression) : undefined;
      const keys = isComputed
        ? range && "keys" in range
          ? range.keys
          : []
        : [keyText(written) ?? ""];
      if (keys.length === 0 || isCopy(at)) isOpen = true;
      else ask(written, keys, isComputed && expectsMiss(at));
    } else if (use.kind === "open-key") {
      const getter = getterBehind(program, use.at);
      if (isCopy(at) || getter?.passed.length === 0) isOpen = true;
      else if (!getter) askComputed(use.at, expectsMiss(at), false);
      else {
        getters.add(getter);
        for (const key of getter.passed) askComputed(key, expectsMiss(at), true);
      }
    } else if (use.kind === "relied") isOpen = true;
  }
  return { uses, missing: [...missing.values()], getters: [...getters], untyped, isOpen };
});

/** Whether the key is only tried: `key in table`, `table[key] ?? other`, or a write. */
function expectsMiss({ parent }: ts.Node): boolean {
  if (!ts.isElementAccessExpression(parent)) return true;
  const read = wrapped(parent);
  const user = read.parent;
  return (
    isWritten(parent) || (ts.isBinaryExpression(user) && picksOperand(user) && user.left === read)
  );
}
