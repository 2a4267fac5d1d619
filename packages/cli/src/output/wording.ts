import { relative } from "node:path";
import { forwardSlashes } from "../files/paths.ts";

/** `1 file`, `2 files`. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** A path as the user would type it from where they are. */
export function shown(path: string): string {
  return forwardSlashes(relative(process.cwd(), path)) || ".";
}
