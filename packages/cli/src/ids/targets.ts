import {
  type DeclaredBrand,
  type IdSlot,
  idSlotsIn,
  isBrandableField,
  isReportable,
  isWorthTrying,
  kindOf,
  lendingProperty,
  plainAlias,
  verdictOn,
} from "@typerung/analysis/subjects/ids";
import { unseenUserOf } from "@typerung/analysis/uses";
import { type Edit, replace } from "@typerung/plugin/edits/edit";
import { importPolicy } from "@typerung/plugin/rule/boundaries";
import { chooseBrand } from "@typerung/plugin/rules/no-unbranded-id/decide";
import { findUnbranded } from "@typerung/plugin/rules/no-unbranded-id/find-unbranded";
import type { BrandShape } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import type ts from "typescript";
import type { LintedFile } from "./linted-files.ts";

/** A declaration to brand. */
export interface Target extends BrandShape {
  readonly declaration: ts.NamedDeclaration;
  readonly name: string;
  readonly declared: DeclaredBrand | undefined;
  /** Whether only the compiler can tell that this adds no error. */
  readonly isRisky: boolean;
  /** The edits that give it a type of that name. */
  readonly write: (type: string) => Edit[];
  /** Left out for a library's field, which takes only a brand that can be imported. */
  readonly slot?: IdSlot;
}

export interface Targets {
  readonly byFile: ReadonlyMap<LintedFile, readonly Target[]>;
  /** Aliases such as `type UserId = string`, which become brands where they stand. */
  readonly aliases: readonly ts.TypeAliasDeclaration[];
}

/** What the rule reports, and the variables, results and `id`s that hold the same kinds. */
export function findTargets(
  files: readonly LintedFile[],
  brandsModule: ts.SourceFile | undefined,
): Targets {
  const enabled = ({ isDisabledAt }: LintedFile, slots: readonly IdSlot[]): IdSlot[] =>
    slots.filter(({ declaration }) => !isDisabledAt((declaration.name ?? declaration).getStart()));
  const reported = files.flatMap((linted) =>
    enabled(linted, findUnbranded(linted.ids, linted.file, linted.only)).map((slot) => ({
      ids: linted.ids,
      slot,
    })),
  );
  const asked = new Set(reported.map(({ ids, slot }) => lendingProperty(ids, slot) ?? slot));
  const kindsInUse = new Set([
    ...reported.map(({ ids, slot }) => kindOf(ids, lendingProperty(ids, slot) ?? slot)),
    ...files.flatMap(({ ids, file }) => idSlotsIn(ids, file).map(({ brand }) => brand?.kind)),
  ]);

  const targetsIn = (linted: LintedFile): Target[] =>
    enabled(linted, idSlotsIn(linted.ids, linted.file)).flatMap((slot) => {
      const isField = !slot.brand && isBrandableField(linted.ids, slot);
      const follows = linted.only === "all" && (!isReportable(slot) || isField);
      if (slot.brand || slot.isIndirect || !(follows || asked.has(slot))) return [];
      const kind = kindOf(linted.ids, slot);
      if (kind === undefined || !kindsInUse.has(kind)) return [];
      const verdict = verdictOn(linted.ids, slot);
      // An entity's `id` is not reported, but it is where the IDs of its kind are born.
      const isWanted = asked.has(slot) || slot.place === "property";
      const isRisky = isField || (isWanted && isWorthTrying(linted.ids, slot));
      const fix =
        (verdict.is === "brandable" || isRisky) &&
        chooseBrand(linted.ids, slot, kind, brandsModule, importPolicy(linted.subject)).fix;
      const isShared = !!unseenUserOf(linted.ids.program, slot.declaration, { byName: true });
      const { declaration, name, primitive, leaves } = slot;
      const write = (type: string): Edit[] => leaves.map((leaf) => replace(leaf, type));
      return fix
        ? { slot, declaration, name, primitive, write, ...fix, isRisky: isRisky || isShared }
        : [];
    });

  return {
    byFile: new Map(files.map((linted) => [linted, targetsIn(linted)])),
    aliases: [
      ...new Set(
        reported.flatMap(({ ids, slot }) => (slot.isIndirect && plainAlias(ids, slot)) || []),
      ),
    ],
  };
}
