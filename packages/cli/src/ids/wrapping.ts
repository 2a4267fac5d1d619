import { append, groupBy } from "@typerung/analysis/base";
import { brandOf, projectAliases } from "@typerung/analysis/subjects/ids";
import { nameSupply } from "@typerung/plugin/edits/fresh-name";
import { insertImport } from "@typerung/plugin/edits/insert-import";
import type { BrandShape } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import ts from "typescript";
import { type Change, type FileEdit, inFile } from "../migration/change.ts";
import type { PlanContext } from "../migration/planner.ts";
import { type Constructor, constructorEdit, joinInsertions, wrapEdits } from "./constructor.ts";
import type { Entry } from "./entries.ts";
import { isExportedByName } from "./local-aliases.ts";

export interface ProjectEntries {
  readonly context: PlanContext;
  readonly entries: readonly Entry[];
}

/** Declares the kind's constructor in each project that declares the kind, and wraps the entries. */
export function planWrapping(
  plans: readonly ProjectEntries[],
  shape: BrandShape,
): { change: Change; name: string } {
  const edits: FileEdit[] = [];
  const constructors = new Map<string, Constructor>();
  const forms = new Map<Constructor, string[]>();
  for (const { context, entries } of plans) {
    const alias = homeAlias(context, shape);
    if (alias) {
      const home = alias.getSourceFile();
      const name = nameSupply(context.checker, home)(`to${shape.kind}`, `as${shape.kind}`);
      constructors.set(
        home.fileName,
        constructors.get(home.fileName) ?? { alias, name, primitive: shape.primitive },
      );
    }
    const made = alias && constructors.get(alias.getSourceFile().fileName);
    if (!made) continue;
    for (const { form } of entries) append(forms, made, form);
    for (const [file, own] of groupBy(entries, ({ value }) => value.getSourceFile())) {
      edits.push(...wrapInFile(context, file, own, made));
    }
  }
  const files = plans.flatMap(({ context }) => context.files);
  for (const made of constructors.values()) {
    edits.push(
      ...inFile(made.alias.getSourceFile(), [constructorEdit(made, forms.get(made) ?? [], files)]),
    );
  }
  const [first] = constructors.values();
  return {
    change: { summary: `wrapping the plain values of ${shape.kind}`, edits },
    name: first?.name ?? `to${shape.kind}`,
  };
}

function homeAlias(
  { program, checker }: PlanContext,
  { kind, primitive }: BrandShape,
): ts.TypeAliasDeclaration | undefined {
  const aliases = projectAliases(program).filter((alias) => {
    const brand =
      ts.isIntersectionTypeNode(alias.type) &&
      brandOf(program, checker.getTypeFromTypeNode(alias.type));
    return (
      brand &&
      brand.kind === kind &&
      brand.primitive === primitive &&
      !alias.getSourceFile().isDeclarationFile
    );
  });
  return aliases.find(isExportedByName) ?? aliases[0];
}

function wrapInFile(
  { program, checker }: PlanContext,
  file: ts.SourceFile,
  entries: readonly Entry[],
  { alias, name }: Constructor,
): FileEdit[] {
  const home = alias.getSourceFile();
  const isInScope = file === home || !ts.isExternalModule(home);
  const local = isInScope ? name : nameSupply(checker, file)(name, name.replace(/^to/, "as"));
  const names = [local === name ? name : `${name} as ${local}`];
  return inFile(file, [
    ...(isInScope
      ? []
      : [insertImport(program, file, { target: home.fileName, names, asValues: true })]),
    ...joinInsertions(entries.flatMap(({ value }) => wrapEdits(value, local))),
  ]);
}
