import ts from "typescript";
import { cachedWithin, groupBy, MOST_COMPARED_STRINGS } from "../../../base/index.ts";
import { isTestFile, projectFiles } from "../../../project/index.ts";
import { accessEndingIn, isCall, namesIn } from "../../../syntax/index.ts";
import { HOLDS_TRANSLATIONS, isWord, spellingPartsOf, wordLikeness } from "../../../words/index.ts";
import { isReportedByOthers } from "./other-reports.ts";
import { isUnheardOf } from "./spellings.ts";
import { isSpeltElsewhere, meantName, type StrayName } from "./stray-name.ts";
import { groupOf, type Role, rolesIn } from "./string-roles.ts";

/**
 * The file's misspelt strings that no type describes: one that the project spells just once, and
 * that is a slip from another string of the same variable, field, function or collection.
 */
export function strayValues(program: ts.Program, file: ts.SourceFile): StrayName[] {
  if (isTestFile(file) || HOLDS_TRANSLATIONS.test(file.fileName)) return [];
  return [...rolesIn(file).values()].flat().flatMap((role) => {
    const { literal: name } = role;
    if (namesIn(file, name.text).length > 1 || isWord(name.text)) return [];
    const peers = valuesOf(program, role.owner.text);
    const alike = [...peers.keys()].filter((peer) => isAlike(peer, name.text));
    const meant = meantName(name.text, alike);
    if (meant === undefined || !outweighs(meant, peers.get(meant) ?? [], role)) return [];
    if (isSpeltElsewhere(program, name, (other) => other === name)) return [];
    const words = spellingPartsOf(name.text).filter((it) => !spellingPartsOf(meant).includes(it));
    if (!words.some((word) => isUnheardOf(program, word))) return [];
    return isLeftToOthers(program, role) ? [] : [{ name, meant }];
  });
}

const valuesOf = cachedWithin((program: ts.Program, owner: string): ReadonlyMap<string, Role[]> => {
  const roles = projectFiles(program).flatMap((file) => rolesIn(file).get(owner) ?? []);
  const values = groupBy(roles, ({ literal }) => literal.text);
  return values.size > MOST_COMPARED_STRINGS ? new Map() : values;
});

function isAlike(peer: string, text: string): boolean {
  return peer !== text && peer[0] === text[0] && Math.abs(peer.length - text.length) < 2;
}

/** Whether a value, with the places that spell it, shows another spelling to be the slip. */
function outweighs(meant: string, others: readonly Role[], stray: Role): boolean {
  const group = groupOf(stray.literal);
  if (others.some(({ literal }) => groupOf(literal) === group)) return false;
  const meets = others.some(({ isSought }) => isSought !== stray.isSought);
  // The values of a field that nothing looks for may be one word in several languages.
  if (!meets) return isWord(meant) && (stray.isSought || isCall(stray.literal.parent));
  return (
    isWord(meant) || others.length > 1 || wordLikeness(meant) > wordLikeness(stray.literal.text)
  );
}

/** Whether the type is unknown, or the compiler or another rule reports the string. */
function isLeftToOthers(program: ts.Program, { literal, owner }: Role): boolean {
  const type = program.getTypeChecker().getTypeAtLocation(accessEndingIn(owner));
  return (type.flags & ts.TypeFlags.Any) !== 0 || isReportedByOthers(program, literal);
}
