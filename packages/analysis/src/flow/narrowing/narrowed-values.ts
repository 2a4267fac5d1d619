import type ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import type { Value } from "../../types/index.ts";
import { type Reference, referenceAt } from "./reference.ts";
import { Narrowing } from "./value-sets.ts";

type Values = ReadonlySet<Value>;

/**
 * The values that the checker would allow at a read, if its declared type were a union of
 * `declared`. It errs towards fewer, so a comparison that it permits does compile.
 */
export function narrowedAt(checker: ts.TypeChecker, read: ts.Expression, declared: Values): Values {
  const reference = referenceAt(checker, read);
  if (!reference || reference.mentions.length < 2) return declared;
  return narrowingsOf(checker)(declared, reference).get(read) ?? new Set();
}

// A reference outlives edits to other files, and a narrowing must not.
const narrowingsOf = cachedPer((checker: ts.TypeChecker) =>
  cachedWithin((declared: Values, reference: Reference) =>
    new Narrowing(checker, reference, declared).run(),
  ),
);
