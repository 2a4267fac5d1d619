import { cachedPer } from "@typerung/analysis/base";
import { commentsOf } from "@typerung/analysis/syntax";
import type ts from "typescript";
import type { Directive } from "../../rule/disabled-places.ts";
import { locateIn } from "../locate.ts";

const DIRECTIVE = /^\s*(?:es|ox)lint-(enable|disable(?:-next-line|-line)?)(?:\s+(.*))?$/s;

/** The comments that turn rules off and on in oxlint. It takes ESLint's too, and any of them after `//`. */
export const oxlintDirectivesIn = cachedPer((file: ts.SourceFile): readonly Directive[] => {
  if (!file.text.includes("lint-disable")) return [];
  return commentsOf(file).flatMap((comment) => {
    const { text } = comment;
    const [body = ""] = text.slice(2, text.startsWith("/*") ? -2 : undefined).split(/\s--/);
    const [, type, value = ""] = DIRECTIVE.exec(body) ?? [];
    return type === undefined ? [] : { type, value, node: { loc: locateIn(file)(comment) } };
  });
});
