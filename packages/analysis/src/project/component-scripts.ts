import type ts from "typescript";

/** The code between `<script>` and `</script>` in a Vue or Svelte file. */
export interface ScriptBlock extends ts.TextRange {
  readonly attributes: ReadonlyMap<string, string>;
}

// An attribute such as `generic` can hold `>`.
const TAG = /<(?<end>\/?)(?<name>[a-z][^\s/<>]*)(?<attributes>(?:[^<>"']|"[^"]*"|'[^']*')*)>/;
/** A comment, Vue's `{{ … }}`, and a string that Svelte prints: none of them holds a real tag. */
const TEXT = /<!--[^]*?(?:-->|$)|\{\{[^{}]*\}\}|\{(?:@html)?\s*(?:`[^`]*`|"[^"\n]*"|'[^'\n]*')/;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Whether a file keeps its code in `<script>` blocks. */
export function hasScriptBlocks(path: string): boolean {
  return /\.(?:vue|svelte)$/i.test(path);
}

/** A component's own scripts, without those that its markup puts on the page or shows as text. */
export function scriptBlocksOf(path: string, text: string): ScriptBlock[] {
  const isVue = /\.vue$/i.test(path);
  const container = isVue ? "template" : "svelte:head";
  const tokens = new RegExp(`${TEXT.source}|${TAG.source}`, "gi");
  const blocks: ScriptBlock[] = [];
  let depth = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const { end, name, attributes: written = "" } = token.groups ?? {};
    if (name === undefined || written.endsWith("/")) continue;
    const isRoot = depth === 0;
    // Vue takes every other block at the root, such as <docs> or a template in Pug, as plain text.
    const isHtml = name === container && !/\blang\s*=\s*["']?(?!html)\w/.test(written);
    if (isHtml) depth = Math.max(0, depth + (end ? -1 : 1));
    else if (!end && (name === "script" || name === "style" || (isVue && isRoot))) {
      const pos = tokens.lastIndex;
      const close = text.indexOf(`</${name}`, pos);
      tokens.lastIndex = close < 0 ? text.length : close;
      if (name !== "script" || !isRoot) continue;
      blocks.push({ pos, end: tokens.lastIndex, attributes: attributesIn(written) });
    }
  }
  return blocks.filter(({ attributes }) => !attributes.get("type")?.includes("json"));
}

function attributesIn(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = "", double, single, bare]) => [
      name,
      double ?? single ?? bare ?? "",
    ]),
  );
}

/** One script with `lang="ts"` makes all of a component TypeScript. */
export function languageOf(blocks: readonly ScriptBlock[]): "js" | "ts" | "tsx" {
  const named = blocks.map(({ attributes }) => attributes.get("lang"));
  if (named.includes("tsx")) return "tsx";
  return named.includes("ts") || named.includes("typescript") ? "ts" : "js";
}

/** A component with spaces in place of its markup, so that its code keeps its lines and columns. */
export function scriptsIn(text: string, blocks: readonly ScriptBlock[]): string {
  const pieces = blocks.map(({ pos, end }, index) => {
    const from = blocks[index - 1]?.end ?? 0;
    const gap = text.slice(from, pos).replace(/[^\r\n\u2028\u2029]+/g, blank);
    // The last statement of one script must not run on into the next.
    return (index > 0 ? `;${gap.slice(1)}` : gap) + text.slice(pos, end);
  });
  return pieces.join("");
}

function blank({ length }: string): string {
  return " ".repeat(length);
}

/** A component without its scripts. */
export function markupIn(text: string, blocks: readonly ScriptBlock[]): string {
  const starts = [0, ...blocks.map(({ end }) => end)];
  return starts.map((start, index) => text.slice(start, blocks[index]?.pos)).join("\n");
}
