import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { leadingComments, trailingComments } from "../../../syntax/index.ts";
import { DESCRIBES_VALUE, INTRODUCES_LIST, SAYS_ASIDE, SAYS_SAMPLE } from "../../../words/index.ts";
import { isOptionLike, isPhrase, soundsLikeChoice, type StringSlot } from "./slots.ts";

/** The values that a comment on the slot lists as all there are: `// "eu", "us"`. */
export const listedValues = cachedPer((slot: StringSlot): readonly string[] | undefined =>
  commentsOn(slot)
    .map((comment) => valuesListedIn(comment, soundsLikeChoice(slot)))
    .find((values) => values !== undefined),
);

function commentsOn({ declaration }: StringSlot): string[] {
  const statement = declaration.parent.parent;
  const isAlone =
    ts.isVariableDeclaration(declaration) &&
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1;
  const node = isAlone ? statement : declaration;
  const file = node.getSourceFile();
  const afterComma = file.text[node.end] === "," ? trailingComments(file, node.end + 1) : [];
  const above = leadingComments(node).map(({ text }) => text);
  const beside = [...trailingComments(file, node.end), ...afterComma.filter(endsLine(file))];
  const tags = ts.isParameter(declaration) ? ts.getJSDocParameterTags(declaration) : [];
  return [
    ...beside.map(({ text }) => text),
    above.join("\n"),
    ...tags.map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? ""),
  ];
}

/** A comment between a comma and the next parameter speaks of the next one. */
function endsLine(file: ts.SourceFile): (comment: ts.TextRange) => boolean {
  return ({ end }) => /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end, end + 80));
}

const QUOTED = String.raw`(?:\`?"[^"\s,][^"]{0,47}"\`?|\`?(?<!\w)'[^'\s,][^']{0,47}'\`?|\`[^\`\s]+\`)`;
const REMARK = String.raw`(?: \([^()]*\))?`;
const JOINT = String.raw`(?: ?[,|/] ?(?:or |and )?| or | and )`;
const QUOTED_LIST = new RegExp(`${QUOTED}${REMARK}(?:${JOINT}${QUOTED}${REMARK})+`);
const BARE_LIST =
  /^[\w.-]+(?: ?\| ?[\w.-]+)+$|(?<=one of:? |^values: |(?:allowed|possible|valid|accepted) values(?::| are:?) )[\w-]+(?:(?:, (?:or )?| or | ?\| ?)[\w-]+)+(?=\.?$)/i;
/** Three words or more, or two around an "or". "CA, NY, TX" would be a sample of codes. */
const WORD = String.raw`(?:[a-z][\w-]*|[A-Z][A-Z_]{2,})`;
const PLAIN_LIST = new RegExp(`^${WORD}(?:(?:, ${WORD}){2,}|(?:, ${WORD})*,? or ${WORD})$`);
const BULLET = new RegExp(String.raw`^- (${QUOTED})`);

/**
 * The values that a comment's text lists, unless it gives them as examples or in passing. Bare
 * words between commas count only on a declaration that `isChoice` by its name.
 */
export function valuesListedIn(comment: string, isChoice = false): string[] | undefined {
  if (!isChoice && !/["'`|]|one of|values/i.test(comment)) return undefined;
  const lines = comment
    .split("\n")
    .map((line) => line.replace(/^\s*(?:\/\/+|\/\*+|\*(?!\/))|\*\/\s*$/g, "").trim());
  const text = lines.join(" ").replace(/\s+/g, " ").trim();
  if (SAYS_SAMPLE.test(text.replace(new RegExp(QUOTED, "g"), ""))) return undefined;
  const bullets = lines.flatMap((line) => BULLET.exec(line)?.[1] ?? []);
  const values =
    bullets.length > 1 ? quotedIn(bullets.join(" ")) : valuesInSentence(text, isChoice);
  if (
    !values ||
    new Set(values).size < 2 ||
    !values.every((value) => isOptionLike(value) || isPhrase(value))
  )
    return undefined;
  const isWhole = quotedIn(text.replace(/`[^`"']*`/g, "")).every((value) => values.includes(value));
  return isWhole ? [...new Set(values)] : undefined;
}

function bareWordsIn(text: string, isChoice: boolean): string[] | undefined {
  const list =
    BARE_LIST.exec(text) ??
    (isChoice && !DESCRIBES_VALUE.test(text) ? PLAIN_LIST.exec(text) : null);
  if (!list || /\b(?:not|never|if|when|unless)\b[^.]*$/i.test(text.slice(0, list.index)))
    return undefined;
  const words = list[0].split(/, (?:or )?| or | ?\| ?/);
  return words.some((word) => /^(?:string|number|null|undefined)$/.test(word)) ? undefined : words;
}

function valuesInSentence(text: string, isChoice: boolean): string[] | undefined {
  const list = QUOTED_LIST.exec(text);
  if (!list) return bareWordsIn(text, isChoice);
  const before =
    text
      .slice(0, list.index)
      .split(/\. (?=.)/)
      .at(-1)
      ?.trim() ?? "";
  const after = text.slice(list.index + list[0].length);
  const standsAlone =
    (INTRODUCES_LIST.test(before) || (/^\w+$/.test(before) && !list[0].includes(" and "))) &&
    !SAYS_ASIDE.test(before) &&
    /^(?:$| ?[.;)\]}(@–—-]|,? default| only)/i.test(after);
  return standsAlone ? quotedIn(list[0].replace(/ \([^()]*\)/g, "")) : undefined;
}

function quotedIn(text: string): string[] {
  return (text.match(new RegExp(QUOTED, "g")) ?? []).map((item) =>
    item.replace(/^[`"']+|[`"']+$/g, ""),
  );
}
