import { asLooseTable } from "@typerung/analysis/subjects/closed-sets";
import { keyText, type Table, tablesIn } from "@typerung/analysis/syntax";
import { nearMiss } from "@typerung/analysis/words";
import type ts from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { placeOf } from "../../rule/place.ts";
import type { Subject } from "../../rule/subject.ts";
import { type MessageId, quoted } from "./messages.ts";
import { staysWithin } from "./fix/reach.ts";
import { heldRewrite } from "./fix/rewrite.ts";
import { tableRewrite } from "./fix/table-rewrite.ts";

/** The file's loose tables, and the misspelt keys that their types let through. */
export function tableFindings({ file, program }: Subject): Finding<MessageId>[] {
  return tablesIn(file).flatMap((table): Finding<MessageId>[] => {
    const rewrite = tableRewrite(program, table);
    if (!rewrite) return keyTypos(program, table);
    if (!rewrite.isWanted) return [];
    const data = { name: table.name.text, hidden: table.declaration.type ? "keys" : "values" };
    const finding = { at: table.name, data, retypes: [table.declaration] };
    return !rewrite.doubt && staysWithin(program, file, rewrite, { sources: [], isSet: false })
      ? [{ ...finding, messageId: "looseTable", edits: rewrite.edits }]
      : [{ ...finding, messageId: "looseTableAcrossFiles", ...heldRewrite(rewrite, file) }];
  });
}

function keyTypos(program: ts.Program, table: Table): Finding<MessageId>[] {
  const file = table.name.getSourceFile();
  const uses = asLooseTable(program, table)?.uses ?? [];
  // An open lookup is expected to miss.
  if (uses.some(({ kind }) => kind === "open-key")) return [];
  return uses.flatMap((use) => {
    const key =
      use.kind === "missing-key" && use.keys.length === table.entries.size
        ? keyText(use.at)
        : undefined;
    const meant = key === undefined ? undefined : nearMiss(key, table.entries.keys());
    if (key === undefined || meant === undefined) return [];
    const isHere = use.at.getSourceFile() === file;
    const place = isHere ? "" : ` (at ${placeOf(use.at, file)})`;
    const data = { name: table.name.text, value: quoted(key), meant: quoted(meant), place };
    return [{ at: isHere ? use.at : table.name, messageId: "keyTypo", data }];
  });
}
