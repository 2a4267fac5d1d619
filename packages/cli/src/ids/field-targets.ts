import { isTestFile } from "@typerung/analysis/project";
import {
  brandInScope,
  exportedBrand,
  idFieldsIn,
  isStandard,
} from "@typerung/analysis/subjects/ids";
import { type Edit, insertAt } from "@typerung/plugin/edits/edit";
import { importPolicy } from "@typerung/plugin/rule/boundaries";
import type ts from "typescript";
import type { LintedFile } from "./linted-files.ts";
import { overlay } from "./overlay.ts";
import { helperSupply } from "./schema-helper.ts";
import type { Target, Targets } from "./targets.ts";

/** The fields of tables and schemas in which IDs are born. */
export function findFieldTargets(
  files: readonly LintedFile[],
  brandsModule: ts.SourceFile | undefined,
): Targets {
  return {
    byFile: new Map(files.map((linted) => [linted, targetsIn(linted, brandsModule)])),
    aliases: [],
  };
}

function targetsIn(
  { ids, file, only, subject, isDisabledAt }: LintedFile,
  brandsModule: ts.SourceFile | undefined,
): Target[] {
  if (only !== "all" || isTestFile(file)) return [];
  const helperFor = helperSupply(ids.checker, file);
  return idFieldsIn(ids, file).flatMap(({ field, ...shape }) => {
    const { declaration, name } = field;
    const declared =
      brandInScope(ids, declaration, shape) ?? exportedBrand(ids, file, shape, brandsModule);
    // A hard brand would reject the plain values that are inserted and looked up.
    if (declared?.brand.isSoft === false || isDisabledAt(declaration.getStart())) return [];
    const isOutOfReach =
      declared?.from &&
      declared.from !== brandsModule &&
      !importPolicy(subject)(file, declared.from);
    if (isOutOfReach && !isStandard(declared.brand)) return [];
    const write = (type: string): Edit[] => {
      if ("memberText" in field) return overlay(field.declaration, field.memberText(type));
      const { value } = field;
      const helper = field.schemaType && helperFor(field.schemaType);
      const { before, after } = field.retype(type, helper?.name ?? "");
      return [
        ...(helper?.edits ?? []),
        ...(before ? [insertAt(value.getStart(), before)] : []),
        insertAt(value.end, after),
      ];
    };
    return {
      ...shape,
      declaration,
      name,
      write,
      declared: isOutOfReach ? undefined : declared,
      isRisky: false,
    };
  });
}
