import type { Member } from "../../types/index.ts";
import { PLACEHOLDER_MEMBER, wordsOf } from "../../words/index.ts";
import { enumMemberOf } from "./coverage.ts";
import { meansNothing } from "./selections.ts";

/** Whether some prose or code has a member's name or value among its words. */
export function namesMember(text: string, member: Member): boolean {
  const said = ` ${wordsOf(text).join(" ")} `;
  return phrasesFor(member).some((phrase) => said.includes(` ${phrase} `));
}

/** Whether a member is one that people leave to a fallback, as `"none"` or `Size.Default` is. */
export function isPlaceholder(member: Member): boolean {
  return (
    meansNothing(member) ||
    member.value === "" ||
    phrasesFor(member).some((phrase) => PLACEHOLDER_MEMBER.test(phrase))
  );
}

function phrasesFor({ type, value }: Member): string[] {
  return [enumMemberOf(type)?.name.getText(), value]
    .filter((name) => typeof name === "string")
    .map((name) => wordsOf(name).join(" "))
    .filter((phrase) => phrase !== "");
}
