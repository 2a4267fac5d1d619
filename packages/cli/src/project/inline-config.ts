import { ConfigCommentParser } from "@eslint/plugin-kit";
import { cachedPer } from "@typerung/analysis/base";
import { commentsOf } from "@typerung/analysis/syntax";
import type { Directive } from "@typerung/plugin/rule/disabled-places";
import type ts from "typescript";

/** What a file's own comments tell ESLint. */
export interface InlineConfig {
  readonly directives: readonly Directive[];
  /** The entries of `eslint` comments, by the rule's full name. */
  readonly rules: Readonly<Record<string, unknown>>;
}

const parser = new ConfigCommentParser();

export const inlineConfigOf = cachedPer((file: ts.SourceFile): InlineConfig => {
  const directives: Directive[] = [];
  const rules: Record<string, unknown> = {};
  for (const { pos, end, text } of file.text.includes("eslint") ? commentsOf(file) : []) {
    const isBlock = text.startsWith("/*");
    const { label = "", value = "" } =
      parser.parseDirective(text.slice(2, isBlock ? -2 : undefined)) ?? {};
    if (!isBlock && !label.endsWith("-line")) continue;
    if (/^eslint-(?:enable|disable(?:-next-line|-line)?)$/.test(label)) {
      const loc = { start: positionAt(file, pos), end: positionAt(file, end) };
      directives.push({ type: label.slice("eslint-".length), value, node: { loc } });
    } else if (label === "eslint") {
      const parsed = parser.parseJSONLikeConfig(value);
      if (parsed.ok) Object.assign(rules, parsed.config);
    }
  }
  return { directives, rules };
});

/** An offset as ESLint counts lines and columns. */
export function positionAt(file: ts.SourceFile, offset: number): { line: number; column: number } {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { line: line + 1, column: character };
}
