import { ConfigCommentParser } from "@eslint/plugin-kit";
import { cachedPer } from "@typerung/analysis/base";
import { commentsOf } from "@typerung/analysis/syntax";
import { locateIn } from "@typerung/plugin/hosts/locate";
import { oxlintDirectivesIn } from "@typerung/plugin/hosts/oxlint/directives";
import type { Directive } from "@typerung/plugin/rule/disabled-places";
import type ts from "typescript";
import type { FileConfig } from "./lint-config.ts";

/** What a file's own comments tell a linter. */
export interface InlineConfig {
  readonly directives: readonly Directive[];
  /** The entries of `eslint` comments, by the rule's full name. */
  readonly rules: Readonly<Record<string, unknown>>;
}

const parser = new ConfigCommentParser();

/** oxlint has comments of its own to turn rules off, and none to configure them. */
export function inlineConfigOf(file: ts.SourceFile, { comments }: FileConfig): InlineConfig {
  if (comments === "eslint") return eslintCommentsIn(file);
  return { directives: comments === "oxlint" ? oxlintDirectivesIn(file) : [], rules: {} };
}

const eslintCommentsIn = cachedPer((file: ts.SourceFile): InlineConfig => {
  const directives: Directive[] = [];
  const rules: Record<string, unknown> = {};
  for (const { pos, end, text } of file.text.includes("eslint") ? commentsOf(file) : []) {
    const isBlock = text.startsWith("/*");
    const { label = "", value = "" } =
      parser.parseDirective(text.slice(2, isBlock ? -2 : undefined)) ?? {};
    if (!isBlock && !label.endsWith("-line")) continue;
    if (/^eslint-(?:enable|disable(?:-next-line|-line)?)$/.test(label)) {
      const loc = locateIn(file)({ pos, end });
      directives.push({ type: label.slice("eslint-".length), value, node: { loc } });
    } else if (label === "eslint") {
      const parsed = parser.parseJSONLikeConfig(value);
      if (parsed.ok) Object.assign(rules, parsed.config);
    }
  }
  return { directives, rules };
});
