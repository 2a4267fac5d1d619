import { mapLookupsIn } from "@typerung/analysis/subjects/safe-index";
import { hidesAbsence } from "@typerung/analysis/types";
import type { LocalNames } from "../../edits/safe-index/local-names.ts";
import { getText, mapEdits } from "../../edits/safe-index/map-edits.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import type { MessageId } from "./messages.ts";

/** Each `map.get(key)!` that rests on a `map.has(key)`. */
export function findMapReads(
  { file, program, checker }: Subject,
  everyRead: boolean,
  names: LocalNames,
): Finding<MessageId>[] {
  // Without null checks the compiler would hold no one to the new test either.
  if (!everyRead && hidesAbsence(checker)) return [];
  return mapLookupsIn(program, file).flatMap((lookup) => {
    const edits = mapEdits(program, lookup, names);
    const suggestions = edits.length > 0 ? [{ messageId: "useValue", edits } as const] : [];
    return lookup.assertions.map((assertion) => ({
      at: assertion,
      messageId: "checkedKey",
      data: { read: getText(lookup.get) },
      ...(lookup.isExact ? { edits } : { suggestions }),
    }));
  });
}
