import type { ConfigTable } from "@typerung/analysis/config-keys/config-tables";
import type { Lookups } from "@typerung/analysis/config-keys/lookups";
import { obstacleTo } from "@typerung/analysis/config-keys/obstacles";
import { isTopLevel } from "@typerung/analysis/constant-tables/tables";
import { referencesTo } from "@typerung/analysis/project/references";
import { accessEndingIn } from "@typerung/analysis/syntax/names";
import ts from "typescript";
import type { nameSupply } from "../../edits/fresh-name.ts";
import { useEdits } from "../../edits/use-edits.ts";
import type { Finding } from "../../rule/finding.ts";
import { placeOf } from "../../rule/place.ts";
import { keyEdits } from "./key-edits.ts";
import type { MessageId } from "./messages.ts";

/** Reports a table that could have exact keys, with as much of a fix as is safe. */
export function tableFinding(
  program: ts.Program,
  config: ConfigTable,
  lookups: Lookups,
  freshName: ReturnType<typeof nameSupply>,
): Finding<MessageId> | undefined {
  const { table } = config;
  const file = table.name.getSourceFile();
  const keys = keysReadFrom(program, config);
  // An object that a function makes and never reads is a message to send, such as log attributes.
  if (lookups.isOpen || (!isTopLevel(table) && keys.length === 0)) return undefined;
  const finding = {
    at: table.name,
    messageId: "looseKeys",
    data: { name: table.name.text },
    retypes: [table.declaration],
  } as const;
  const obstacle = obstacleTo(program, config, lookups);
  if (obstacle) {
    return {
      ...finding,
      messageId: "looseKeysHeld",
      data: { ...finding.data, place: placeOf(obstacle, file) },
    };
  }
  const declared = keyEdits(program, config, lookups.getters, freshName);
  if (!declared) return finding;

  const tidying = useEdits(lookups.uses, () => []);
  const edits = [...declared, ...tidying.filter((edit) => edit.file === file)];
  // Another file's fix can be what gave a computed key its type, and a script's aliases are global.
  const isLocal =
    ts.isExternalModule(file) &&
    tidying.every((edit) => edit.file === file) &&
    [...keys, ...lookups.getters.flatMap(({ passed }) => passed)].every(
      (key) => key.getSourceFile() === file || ts.isStringLiteralLike(key),
    );
  return isLocal
    ? { ...finding, edits }
    : { ...finding, suggestions: [{ messageId: "useKeyType", edits }] };
}

function keysReadFrom(program: ts.Program, { table }: ConfigTable): ts.Expression[] {
  return referencesTo(program, table.declaration).flatMap((name) => {
    const { parent } = accessEndingIn(name);
    return ts.isElementAccessExpression(parent) ? [parent.argumentExpression] : [];
  });
}
