import {
  type DeclaredBrand,
  isReportable,
  isWorthTrying,
  kindOf,
  lendingProperty,
  plainAlias,
  type IdSlot,
  idSlotsIn,
  verdictOn,
} from "@typerung/analysis/subjects/ids";
import { unseenUserOf } from "@typerung/analysis/uses";
import { importPolicy } from "@typerung/plugin/rule/boundaries";
import { chooseBrand } from "@typerung/plugin/rules/no-unbranded-id/decide";
import { findUnbranded } from "@typerung/plugin/rules/no-unbranded-id/find-unbranded";
import type ts from "typescript";
import type { LintedFile } from "./linted-files.ts";

/** A declaration to brand. */
export interface Target {
  readonly slot: IdSlot;
  readonly kind: string;
  readonly declared: DeclaredBrand | undefined;
  /** Whether only the compiler can tell that this adds no error. */
  readonly isRisky: boolean;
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
      const follows = linted.only === "all" && !isReportable(slot);
      if (slot.brand || slot.isIndirect || !(follows || asked.has(slot))) return [];
      const kind = kindOf(linted.ids, slot);
      if (kind === undefined || !kindsInUse.has(kind)) return [];
      const verdict = verdictOn(linted.ids, slot);
      const isRisky = asked.has(slot) && isWorthTrying(linted.ids, slot);
      const fix =
        (verdict.is === "brandable" || isRisky) &&
        chooseBrand(linted.ids, slot, kind, brandsModule, importPolicy(linted.subject)).fix;
      const isShared = !!unseenUserOf(linted.ids.program, slot.declaration, { byName: true });
      return fix ? { slot, ...fix, isRisky: isRisky || isShared } : [];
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
