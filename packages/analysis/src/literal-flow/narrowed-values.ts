import type ts from "typescript";
import type { Value } from "../branches/members.ts";
import { cachedWithin } from "../cache.ts";
import { Narrowing } from "./narrowing.ts";
import { type Reference, referenceAt } from "./reference.ts";

type Values = ReadonlySet<Value>;

/**
 * The values that the checker would allow at a read, if its declared type were a union of
 * `declared`. It errs towards fewer, so a comparison that it permits does compile.
 */
export function narrowedAt(checker: ts.TypeChecker, read: ts.Expression, declared: Values): Values {
  const reference = referenceAt(checker, read);
  if (!reference || reference.mentions.length < 2) return declared;
  const narrowing = narrowingOf(declared, reference);
  return narrowing.valuesAt(checker, read);
}

const narrowingOf = cachedWithin((declared: Values, reference: Reference) => {
  let states: Map<ts.Node, Values> | undefined;
  return {
    valuesAt(checker: ts.TypeChecker, read: ts.Node): Values {
      states ??= new Narrowing(checker, reference, declared).run();
      return states.get(read) ?? new Set();
    },
  };
});
