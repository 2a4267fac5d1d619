import {
  type ConfigTable,
  type Lookups,
  obstacleTo,
} from "@typerung/analysis/subjects/closed-sets";
import { accessEndingIn, isTopLevel } from "@typerung/analysis/syntax";
import { referencesTo } from "@typerung/analysis/uses";
import ts from "typescript";
import type { nameSupply } from "../../edits/fresh-name.ts";
import { useEdits } from "../../edits/use-edits.ts";
import type { Finding } from "../../rule/finding.ts";
import { onlyCompilingTells, placeOf } from "../../rule/place.ts";
import { keyEdits } from "./fix/key-edits.ts";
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
  const unproved = lookups.uses.find((use) => use.kind === "unproved");
  const doubt = obstacle ?? unproved?.at;
  const held = doubt && {
    ...finding,
    messageId: "looseKeysHeld" as const,
    data: { ...finding.data, place: placeOf(doubt, file) },
  };
  const declared = obstacle ? undefined : keyEdits(program, config, lookups.getters, freshName);
  if (!declared) return held ?? finding;

  const tidying = useEdits(lookups.uses, () => []);
  const edits = [...declared, ...tidying.filter((edit) => edit.file === file)];
  if (held) return { ...held, edits, heldBecause: onlyCompilingTells(doubt, file) };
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
