import type { Clash, Hazard } from "@typerung/analysis/subjects/ids";
import type ts from "typescript";
import { placeOf } from "../../rule/place.ts";

const PLAIN = "`{{name}}` is a plain {{primitive}}, so any other ID passes for it.";

export const MESSAGES = {
  unbranded: `${PLAIN} Brand it as \`{{kind}}\`.`,
  unknownKind: `${PLAIN} Neither its name nor its uses tell which kind of ID it is: put the kind in its name, or brand it by hand.`,
  kindsMeet:
    "`{{name}}` is a plain {{primitive}} that reads as `{{kind}}`, but {{flow}}. If that is a mix-up, correct it; if the two are one kind, give them one brand.",
  kindsMayMeet: `${PLAIN} Branding it as \`{{kind}}\` might not compile, since {{flow}}. \`typerung fix\` asks the compiler.`,
  heldBack: `${PLAIN} Branding it as \`{{kind}}\` is not automatic, since {{reason}}.`,
  seenByComponents: `${PLAIN} Branding it as \`{{kind}}\` is not automatic, since components may use it and TypeScript does not check those. Take the suggestion or run \`typerung fix --ignore-components\`, then run your framework's type check.`,
  brand: "Brand it as `{{kind}}`.",
  hardBrand: `${PLAIN} The project's \`{{kind}}\` would reject the plain values that may reach it: make those \`{{kind}}\` where they enter, then use it here.`,
  borrowed:
    "`{{type}}` is a plain {{primitive}}, so any other ID passes for `{{name}}`. Brand it where it is declared, or run `typerung fix`.",
  badBrandsModule: "`settings.typerung.brandsModule` {{problem}}.",
  badPattern: "The option `patterns` of no-unbranded-id takes regular expressions. {{problem}}.",
} as const;

export type MessageId = keyof typeof MESSAGES;

export const HAZARDS: Readonly<Record<Hazard["reason"], string>> = {
  narrowed: "the use at <place> relies on a comparison having narrowed it to a literal",
  computed: "a type at <place> is computed from it, and may treat a brand differently",
  unknown: "the rule cannot tell what the use at <place> makes of its type",
  untraced: "its type spreads further by inference than the rule follows",
  merged: "the declaration at <place> needs it to keep exactly the same type",
  isolated: "`isolatedDeclarations` may then need `| undefined` written in its type",
};

const VERBS: Readonly<Record<Clash["direction"], readonly [sure: string, unsure: string]>> = {
  in: ["is given", "may be given"],
  out: ["goes to", "may go to"],
  beside: ["is matched with", "may be matched with"],
};

export function flowText(
  { other, otherKind, direction, sure, at }: Clash,
  from: ts.SourceFile,
): string {
  const what =
    "name" in other ? `\`${other.name}\` (${otherKind})` : `a value of type \`${otherKind}\``;
  return `it ${VERBS[direction][sure ? 0 : 1]} ${what} at ${placeOf(at, from)}`;
}
