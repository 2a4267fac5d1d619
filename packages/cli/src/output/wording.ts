import { routeTo } from "../paths.ts";

/** `1 file`, `2 files`. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** A path as the user would type it from where they are. */
export function shown(path: string): string {
  return routeTo(".", path) || ".";
}

/** The first lines of another program's output, indented to stand below a line of ours. */
export function excerptOf(output: string, most: number): string[] {
  const lines = output.split(/\r?\n/).filter((line) => line.trim() !== "");
  const rest = lines.length > most ? [`… and ${count(lines.length - most, "more line")}`] : [];
  return [...lines.slice(0, most), ...rest].map((line) => `  ${line.trimEnd()}`);
}
