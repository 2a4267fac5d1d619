import { isComponentFile } from "@typerung/analysis/project";
import {
  declaredBrand,
  type DeclaredBrand,
  flowsOf,
  type IdProject,
  isGivenOnly,
  isReportable,
  isStandard,
  isWorthTrying,
  meetsOtherTag,
  type IdSlot,
  verdictOn,
} from "@typerung/analysis/subjects/ids";
import { isPublicApi, unseenUserOf } from "@typerung/analysis/uses";
import ts from "typescript";
import { isFreeName } from "../../edits/fresh-name.ts";
import type { MayImport } from "../../rule/boundaries.ts";
import type { Message } from "../../rule/finding.ts";
import { placeOf, usedByDependant } from "../../rule/place.ts";
import { flowText, HAZARDS, type MessageId } from "./messages.ts";

export interface Decision extends Message<MessageId> {
  /** The brand to write, unless that is sure to be wrong. */
  readonly fix?:
    { readonly kind: string; readonly declared: DeclaredBrand | undefined } | undefined;
  /** Why it may be wrong. */
  readonly heldBecause?: string;
}

/** What to say about an unbranded slot, and whether it is safe to fix with no compiler to ask. */
export function decide(
  project: IdProject,
  slot: IdSlot,
  brandsModule: ts.SourceFile | undefined,
  mayImport: MayImport,
): Decision {
  const { name, primitive } = slot;
  const file = slot.declaration.getSourceFile();
  if (slot.isIndirect)
    return {
      messageId: "borrowed",
      data: { name, primitive, type: slot.leaves[0]?.getText() ?? "" },
    };
  const verdict = verdictOn(project, slot);
  if (!("kind" in verdict)) return { messageId: "unknownKind", data: { name, primitive } };
  const { kind } = verdict;
  const data = { name, primitive, kind };
  if (verdict.is === "clashing" && verdict.clash.sure)
    return { messageId: "kindsMeet", data: { ...data, flow: flowText(verdict.clash, file) } };

  const decision = chooseBrand(project, slot, kind, brandsModule, mayImport);
  const fix = verdict.is === "brandable" || isWorthTrying(project, slot) ? decision.fix : undefined;
  const held = (reason: string): Decision => ({
    messageId: "heldBack",
    data: { ...data, reason },
    fix,
    heldBecause: reason,
  });
  if (verdict.is === "clashing") {
    const flow = flowText(verdict.clash, file);
    return { ...held(flow), messageId: "kindsMayMeet", data: { ...data, flow } };
  }
  if (verdict.is === "hazardous") {
    const { reason, at } = verdict.hazard;
    return held(HAZARDS[reason].replace("<place>", () => placeOf(at, file)));
  }
  if (decision.fix?.declared?.brand.isSoft === false && feedsOtherFile(project, slot)) {
    return held(
      "its value goes on to a plain ID in another file, so the two are for `typerung fix` to change together",
    );
  }
  const user = fix && unseenUserOf(project.program, slot.declaration, { byName: true });
  if (user?.kind === "dependant") return held(usedByDependant(user.path, file));
  return user && !isComponentFile(file) ? { ...decision, messageId: "seenByComponents" } : decision;
}

/** The type to write for a slot of a known kind, or why the project's own will not do. */
export function chooseBrand(
  project: IdProject,
  slot: IdSlot,
  kind: string,
  brandsModule: ts.SourceFile | undefined,
  mayImport: MayImport,
): Decision {
  const file = slot.declaration.getSourceFile();
  const data = { name: slot.name, primitive: slot.primitive, kind };
  const held = (reason: string): Decision => ({ messageId: "heldBack", data: { ...data, reason } });
  let declared = declaredBrand(project, slot, kind, brandsModule);
  if (declared?.from && !ts.isExternalModule(file)) {
    if (!isStandard(declared.brand)) return held("an import would turn this script into a module");
    declared = undefined;
  }
  if (declared?.from && declared.from !== brandsModule && !mayImport(file, declared.from)) {
    if (!isStandard(declared.brand)) return held("importing it could cross a module boundary");
    declared = undefined;
  }
  if (declared?.from && !isFreeName(project.checker, file, declared.name)) {
    if (!isStandard(declared.brand)) return held(`this file has another \`${declared.name}\``);
    declared = undefined;
  }
  if (declared && !declared.brand.isSoft) {
    if (!isGivenOnly(project, slot, declared.brand))
      return { messageId: "hardBrand", data: { ...data, kind: declared.name } };
    if (slot.place !== "result" && isPublicApi(project.program, slot.declaration))
      return held(`that would reject the package's users who pass a plain ${slot.primitive}`);
  }
  if (
    meetsOtherTag(project, slot, { kind, tag: declared ? declared.brand.tag : kind }, brandsModule)
  ) {
    return held(`it meets another type for ${kind}, which is branded differently`);
  }
  return {
    messageId: "unbranded",
    data: { ...data, kind: declared?.name ?? kind },
    fix: { kind, declared },
  };
}

/** A hard brand here would allow one there, which only a second run of ESLint could write. */
function feedsOtherFile(project: IdProject, slot: IdSlot): boolean {
  return flowsOf(project, slot).meetings.some(
    ({ other, direction }) =>
      direction === "out" &&
      "declaration" in other &&
      !other.brand &&
      other.place === "parameter" &&
      isReportable(other) &&
      other.declaration.getSourceFile() !== slot.declaration.getSourceFile(),
  );
}
