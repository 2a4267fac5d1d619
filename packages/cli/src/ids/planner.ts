import { otherPathsOf } from "@typerung/analysis/project";
import { keywordOf } from "@typerung/analysis/subjects/ids";
import { toolThatReads, unseenUserOf } from "@typerung/analysis/uses";
import { kindName, wordsOf } from "@typerung/analysis/words";
import { replace } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { type BrandShape, softBrand } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import { noUnbrandedId } from "@typerung/plugin/rules/no-unbranded-id/rule";
import ts from "typescript";
import { type Change, type FileEdit, inFile } from "../migration/change.ts";
import type { PlanContext, Planner } from "../migration/planner.ts";
import { shown } from "../output/wording.ts";
import { findFieldTargets } from "./field-targets.ts";
import { type Homes, localChanges, moduleChanges, summaryOf } from "./file-changes.ts";
import { homeSupply } from "./homes.ts";
import { lintedFiles } from "./linted-files.ts";
import { isExportedByName, localAliases } from "./local-aliases.ts";
import { brandsModulePath } from "./module-path.ts";
import { reportKinds } from "./report.ts";
import { findTargets } from "./targets.ts";

/** Brands IDs along their flows, with each kind declared once. */
export const brandIds: Planner = {
  activity: "Branding IDs",
  replacesFixOf: noUnbrandedId.name,
  plan: (context) => planBrands(context, () => true),
  report: reportKinds,
};

/** Brands IDs where they are born. It runs first, so that what they flow to learns its kind from them. */
export const brandFields: Planner = {
  activity: "Branding tables and schemas",
  plan: (context) => planBrands(context, () => true, findFieldTargets),
};

export function planBrands(
  context: PlanContext,
  isWanted: (kind: string) => boolean,
  find = findTargets,
): Change[] {
  const { program, canEdit } = context;
  const files = lintedFiles(context);
  const [first] = files;
  if (!first) return [];
  const path = brandsModulePath(context, first);
  const module = path === undefined ? undefined : program.getSourceFile(path);
  const { byFile, aliases } = find(files, module);
  const mayChange = (declaration: ts.Node): boolean =>
    toolThatReads(program, declaration, first.ids.alsoRead) === undefined &&
    (context.request.ignoreComponents ||
      unseenUserOf(program, declaration, { byName: true })?.kind !== "component");
  const upgraded = aliases.filter(
    (alias) => canEdit(alias.getSourceFile()) && mayChange(alias) && isWanted(shapeOf(alias).kind),
  );

  const model = files.reduce((best, next) => (next.file.end > best.file.end ? next : best)).file;
  const declare = path === undefined ? undefined : homeSupply(context, path, model);
  const homes: Homes | undefined = declare && {
    module,
    of(shape, file) {
      const alias = upgraded.find((candidate) => {
        const { kind, primitive } = shapeOf(candidate);
        return (
          kind === shape.kind &&
          primitive === shape.primitive &&
          (isExportedByName(candidate) || candidate.parent === file)
        );
      });
      return alias
        ? { path: alias.getSourceFile().fileName, name: alias.name.text, edits: [] }
        : declare(shape);
    },
  };

  const surelyUsed = new Set<FileEdit>();
  const changes = [...byFile].flatMap(([linted, found]) => {
    const targets = found
      .filter(({ kind, declaration }) => isWanted(kind) && mayChange(declaration))
      .map((target) => ({
        ...target,
        isRisky: target.isRisky || context.wasRefused(summaryOf(target)),
      }));
    // No one import would resolve from both paths of a linked file, so it declares its own brands.
    if (otherPathsOf(program, linted.file).length > 0) {
      const unimported = targets.map((target) =>
        target.declared?.from ? { ...target, declared: undefined } : target,
      );
      return localChanges(linted, unimported);
    }
    if (!homes || !ts.isExternalModule(linted.file)) return localChanges(linted, targets);
    const local = localAliases(program, linted.file).filter(({ brand }) => isWanted(brand.kind));
    const planned = moduleChanges(linted, targets, local, homes);
    for (const edit of planned.declarations) surelyUsed.add(edit);
    return planned.changes;
  });
  // Insertions queue in the order of their changes, so this one sets the order in the module.
  const declarations = [...surelyUsed].sort((a, b) => a.text.localeCompare(b.text, "en"));
  return [
    { summary: "declaring the brands", edits: declarations, isOrder: true },
    ...upgraded.map(upgrade),
    ...changes,
  ];
}

function shapeOf({ name, type }: ts.TypeAliasDeclaration): BrandShape {
  return { kind: kindName(wordsOf(name.text)), primitive: keywordOf(type) ?? "string" };
}

function upgrade(alias: ts.TypeAliasDeclaration): Change {
  const file = alias.getSourceFile();
  return {
    summary: `making \`${alias.name.text}\` in ${shown(file.fileName)} a brand`,
    edits: inFile(file, [replace(alias.type, softBrand(shapeOf(alias), styleOf(file)))]),
  };
}
