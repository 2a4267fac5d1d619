import { findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { withJsonValue } from "../files/json-edit.ts";
import type { FlagName } from "./flag.ts";

/** The reminder that `typerung init` leaves beside a flag that it keeps off. */
const REMINDER = String.raw`(?:\/\/[^\r\n]*typerung fix --flag[^\r\n]*|\/\*[^*]*typerung fix --flag[^*]*\*\/)`;

/** Whether a tsconfig itself sets the flag to `false`. */
export function turnsOff(text: string, flag: FlagName): boolean {
  return valueOf(text, flag)?.value === false;
}

export function withFlagOn(text: string, flag: FlagName): string {
  const bare = withoutReminder(text, flag);
  const value = valueOf(bare, flag);
  if (!value) return withJsonValue(bare, ["compilerOptions", flag], true);
  return `${bare.slice(0, value.offset)}true${bare.slice(value.offset + value.length)}`;
}

/** The tsconfig without its own line for the flag, so that what it extends decides. */
export function withoutFlag(text: string, flag: FlagName): string {
  const bare = withoutReminder(text, flag);
  const property = valueOf(bare, flag)?.parent;
  if (!property) return text;
  const head = bare.slice(0, property.offset);
  const tail = bare.slice(property.offset + property.length);
  const rest = /^[ \t]*(,?)[ \t]*\r?\n/.exec(tail);
  // The user's own comment on the line would be left without its subject.
  if (!rest || !/\n[ \t]*$/.test(head)) return text;
  const above = head.replace(/[ \t]*$/, "");
  const below = tail.slice(rest[0].length);
  const siblings = property.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(property) - 1];
  if (rest[1] || !previous) return above + below;
  const end = previous.offset + previous.length;
  return above.slice(0, end) + above.slice(end).replace(/^\s*,/, "") + below;
}

function withoutReminder(text: string, flag: FlagName): string {
  const property = valueOf(text, flag)?.parent;
  if (!property) return text;
  const end = property.offset + property.length;
  const above = new RegExp(String.raw`(?<=\n[ \t]*)(${REMINDER})\r?\n[ \t]*$`);
  const beside = new RegExp(String.raw`^([ \t]*,?)[ \t]*${REMINDER}`);
  return (
    text.slice(0, property.offset).replace(above, (all) => (all.includes(flag) ? "" : all)) +
    text.slice(property.offset, end) +
    text.slice(end).replace(beside, "$1")
  );
}

function valueOf(text: string, flag: FlagName): Node | undefined {
  const tree = parseTree(text);
  return tree && findNodeAtLocation(tree, ["compilerOptions", flag]);
}
