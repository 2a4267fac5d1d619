import type { ConfigTable, MissingKey } from "@typerung/analysis/subjects/closed-sets";
import { keyText } from "@typerung/analysis/syntax";
import ts from "typescript";
import { respell } from "../../edits/respell.ts";
import type { Finding } from "../../rule/finding.ts";
import type { MessageId } from "./messages.ts";

export function missingKeyFinding(
  { table }: ConfigTable,
  { at, key, meant }: MissingKey,
): Finding<MessageId> {
  const data = { name: table.name.text, key: JSON.stringify(key) };
  if (meant === undefined) return { at, messageId: "missingKey", data };
  return correction(at, "missingKeyMeant", data, meant);
}

/** The table's own keys that have a correction. */
export function misspelledKeyFindings(
  { table }: ConfigTable,
  corrections: ReadonlyMap<string, string>,
): Finding<MessageId>[] {
  return table.literal.properties.flatMap(({ name }) => {
    const key = keyText(name);
    const meant = key === undefined ? undefined : corrections.get(key);
    if (!name || meant === undefined) return [];
    return [
      correction(name, "misspelledKey", { name: table.name.text, key: JSON.stringify(key) }, meant),
    ];
  });
}

function correction(
  at: ts.Node,
  messageId: MessageId,
  names: Readonly<Record<string, string>>,
  meant: string,
): Finding<MessageId> {
  const data = { ...names, meant: JSON.stringify(meant) };
  const edits = ts.isStringLiteralLike(at) ? [respell(at, meant)] : undefined;
  return { at, messageId, data, suggestions: edits && [{ messageId: "useMeant", data, edits }] };
}
