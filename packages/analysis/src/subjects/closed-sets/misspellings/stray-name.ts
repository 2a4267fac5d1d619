import type ts from "typescript";
import { projectFiles } from "../../../project/index.ts";
import { namesIn } from "../../../syntax/index.ts";
import { haveSameLetters, meantBy } from "../../../words/index.ts";

/** A key or an event's name that no type knows, and the known one that it misspells. */
export interface StrayName {
  readonly name: ts.Identifier | ts.StringLiteralLike;
  readonly meant: string;
}

/** Whether the project spells a name in some place other than those that `isSame` accepts. */
export function isSpeltElsewhere(
  program: ts.Program,
  name: StrayName["name"],
  isSame: (other: ts.Node) => boolean,
): boolean {
  const spells = (file: ts.SourceFile): boolean => !namesIn(file, name.text).every(isSame);
  return spells(name.getSourceFile()) || projectFiles(program).some(spells);
}

/**
 * The known name that a stray one misspells. Code turns `user_id` into `userId` and `item` into
 * `items` on purpose, so those are no slips.
 */
export function meantName(text: string, known: readonly string[]): string | undefined {
  if (known.includes(text)) return undefined;
  const isForm = (a: string, b: string): boolean => a.replace(/[sd]$/, "") === b;
  const isRelated = (other: string): boolean =>
    haveSameLetters(text, other) || isForm(text, other) || isForm(other, text);
  return meantBy(
    text,
    known.filter((other) => !isRelated(other)),
  );
}
