import ts from "typescript";
import type { Draft } from "./draft.ts";
import { ownKeyTests } from "./lookup.ts";
import { asciiWordsOf, camel, keyWords } from "./names.ts";
import { indented, type Lines } from "./source-lines.ts";

export function guardNames(draft: Draft): [string, ...string[]] {
  const member = memberOf(draft);
  const key = keyWords(draft);
  return member
    ? [camel(["has", "known", ...asciiWordsOf(member)]), camel(["has", "known", ...key])]
    : [camel(["is", ...key]), camel(["is", "known", ...key])];
}

/** A type guard leaves its argument as `never` on its other side, as a switch does in its default. */
export function guardLines(draft: Draft, name: string): Lines {
  const { owner, guarded, style, fits } = draft;
  const { indent, semicolon } = style;
  const member = memberOf(draft);
  const tests = ownKeyTests(draft, member ? `value.${member}` : "value", true);
  const line = `return ${tests.join(" && ")}${semicolon}`;
  const body = fits(indent + line)
    ? [line]
    : ["return (", ...indented([`${tests[0]} &&`, ...tests.slice(1)], indent), `)${semicolon}`];
  const open = `${owner ? "private static" : "function"} ${name}(`;
  const parameter = `value: ${member ? guarded?.text : "unknown"}`;
  const close = `): value is ${guarded?.text} {`;
  const head = fits(open + parameter + close)
    ? [open + parameter + close]
    : [open, indent + parameter + style.trailingComma, close];
  return [...head, ...indented(body, indent), "}"];
}

/** The key's name on its object, where the guard takes the object. */
function memberOf({ dispatch: { key, exhausted } }: Draft): string | undefined {
  return exhausted !== key && ts.isPropertyAccessExpression(key) ? key.name.text : undefined;
}
