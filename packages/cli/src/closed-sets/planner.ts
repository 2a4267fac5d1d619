import { closedSetsIn, fieldSetsIn } from "@typerung/analysis/subjects/closed-sets";
import { tablesIn } from "@typerung/analysis/syntax";
import { toolThatReads } from "@typerung/analysis/uses";
import { importPolicy, type MayImport } from "@typerung/plugin/rule/boundaries";
import { typesReadByTools } from "@typerung/plugin/rule/settings";
import { valueList } from "@typerung/plugin/rules/no-raw-string-config/messages";
import { fieldRewrite } from "@typerung/plugin/rules/no-raw-string-config/fix/field-rewrite";
import { narrowsPublicApi } from "@typerung/plugin/rules/no-raw-string-config/fix/reach";
import type { Rewrite } from "@typerung/plugin/rules/no-raw-string-config/fix/rewrite";
import { noRawStringConfig } from "@typerung/plugin/rules/no-raw-string-config/rule";
import { setRewrite } from "@typerung/plugin/rules/no-raw-string-config/fix/set-rewrite";
import { setTyper, type SetTyper } from "@typerung/plugin/rules/no-raw-string-config/fix/set-type";
import { tableRewrite } from "@typerung/plugin/rules/no-raw-string-config/fix/table-rewrite";
import type ts from "typescript";
import type { Change } from "../migration/change.ts";
import type { PlanContext, Planner } from "../migration/planner.ts";
import { shown } from "../output/wording.ts";

/** Makes the rewrites of `no-raw-string-config`, with those that span files or need compiling. */
export const closedSets: Planner = {
  activity: "Typing closed sets",
  replacesFixOf: noRawStringConfig.name,
  plan(context) {
    const mayImport: MayImport = (file, target) => {
      const active = context.rules.active(file, noRawStringConfig);
      return !active || importPolicy(active.subject)(file, target);
    };
    const typer = setTyper(context.program, mayImport);
    const files = context.files.filter((file) => context.rules.active(file, noRawStringConfig));
    // Tables come first: an alias that follows one can share the offset of its `as const`.
    return [
      ...files.flatMap((file) => tableChanges(context, file)),
      ...files.flatMap((file) => setChanges(context, file, typer)),
      ...files.flatMap((file) => fieldChanges(context, file, mayImport)),
    ];
  },
};

function tableChanges(context: PlanContext, file: ts.SourceFile): Change[] {
  return tablesIn(file).flatMap((table) => {
    const rewrite = isOn(context, table.name) ? tableRewrite(context.program, table) : undefined;
    const summary = `making ${table.name.text} in ${shown(file.fileName)} constant`;
    return rewrite?.isWanted ? changeOf(context, summary, rewrite) : [];
  });
}

function setChanges(context: PlanContext, file: ts.SourceFile, typer: SetTyper): Change[] {
  const { program } = context;
  return closedSetsIn(program, file).flatMap((set) => {
    const { anchor, slots, values } = set;
    const isWelcome =
      anchor.declaration.getSourceFile() === file &&
      slots.every(({ declaration }) => isOn(context, declaration.name)) &&
      !narrowsPublicApi(program, set);
    const rewrite = isWelcome ? setRewrite(program, set, typer) : undefined;
    const summary = `typing ${anchor.name} in ${shown(file.fileName)} as ${valueList(values, "or")}`;
    return rewrite && "edits" in rewrite ? changeOf(context, summary, rewrite) : [];
  });
}

function fieldChanges(context: PlanContext, file: ts.SourceFile, mayImport: MayImport): Change[] {
  const { program } = context;
  return fieldSetsIn(program, file).flatMap((set) => {
    const { declaration, name } = set.field;
    const rewrite = isOn(context, declaration.name)
      ? fieldRewrite(program, set, mayImport)
      : undefined;
    const summary = `typing ${name} in ${shown(file.fileName)} as ${valueList(set.values, "or")}`;
    return rewrite?.isMechanical ? changeOf(context, summary, rewrite) : [];
  });
}

function isOn({ rules, program }: PlanContext, name: ts.Node): boolean {
  const active = rules.active(name.getSourceFile(), noRawStringConfig);
  return (
    active !== undefined &&
    !active.isDisabledAt(name.getStart()) &&
    toolThatReads(program, name, typesReadByTools(active.subject)) === undefined
  );
}

function changeOf(
  { canEdit }: PlanContext,
  summary: string,
  { edits }: Pick<Rewrite, "edits">,
): Change[] {
  if (!edits.every(({ file }) => canEdit(file))) return [];
  return [{ summary, edits: edits.map(({ file, ...edit }) => ({ ...edit, path: file.fileName })) }];
}
