import {
  type DeclaredBrand,
  exportedBrand,
  isStandard,
  nameOf,
} from "@typerung/analysis/subjects/ids";
import { isFreeName } from "@typerung/plugin/edits/fresh-name";
import { importPolicy } from "@typerung/plugin/rule/boundaries";
import { brandWriter } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-edits";
import type { BrandShape } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import ts from "typescript";
import { type Change, type FileEdit, inFile } from "../migration/change.ts";
import { shown } from "../output/wording.ts";
import { planImports, type Wanted } from "./brand-imports.ts";
import type { Home } from "./homes.ts";
import type { LintedFile } from "./linted-files.ts";
import { type LocalAlias, removals } from "./local-aliases.ts";
import type { Target } from "./targets.ts";

export interface Homes {
  readonly module: ts.SourceFile | undefined;
  /** Where a kind that the project does not export yet will be, as seen from a file. */
  readonly of: (shape: BrandShape, file: ts.SourceFile) => Home;
}

/** A brand as one file names it. */
interface Use extends Wanted {
  readonly homeEdits: readonly FileEdit[];
  isRisky: boolean;
}

/** Brands a module's declarations, one change each, and folds its local aliases into imports. */
export function moduleChanges(
  linted: LintedFile,
  targets: readonly Target[],
  aliases: readonly LocalAlias[],
  homes: Homes,
): { changes: Change[]; declarations: FileEdit[] } {
  const { file, ids, subject } = linted;
  const uses = new Map<string, Use>();
  const homeOf = (shape: BrandShape, declared: DeclaredBrand | undefined): Home =>
    declared?.from
      ? { path: declared.from.fileName, name: declared.name, edits: [] }
      : homes.of(shape, file);
  const use = ({ path, name, edits }: Home, isRisky: boolean): Use => {
    const known = uses.get(name) ?? { path, name, homeEdits: edits, isRisky };
    uses.set(name, Object.assign(known, { isRisky: known.isRisky && isRisky }));
    return known;
  };
  const mayImport = importPolicy(subject);

  const folded = aliases.filter(({ brand, alias }) => {
    const exported = exportedBrand(ids, file, brand, homes.module);
    // The project's own type for the kind is another one, to which no edit of ours should move it.
    if (file === homes.module || (exported && !isStandard(exported.brand))) return false;
    const isInReach =
      exported?.from && (exported.from === homes.module || mayImport(file, exported.from));
    const home = homeOf(brand, isInReach ? exported : undefined);
    return home.name === alias.name.text && use(home, false);
  });
  // Where the brand's name is taken, an alias of the file's own is the same type.
  const apart: Target[] = [];
  const written = targets.flatMap((target): { target: Target; found?: Use }[] => {
    const { declared, isRisky } = target;
    if (declared && !declared.from) return [{ target }];
    const home = homeOf(target, declared);
    const isFree = uses.has(home.name) || isFreeName(ids.checker, file, home.name);
    if (isFree || home.path === file.fileName) return [{ target, found: use(home, isRisky) }];
    apart.push(target);
    return [];
  });

  const imported = [...uses.values()].filter(({ path }) => path !== file.fileName);
  const { shared, own } = planImports(ids.program, file, imported, removals(file, folded));
  const declarations = imported.flatMap((each) => (each.isRisky ? [] : each.homeEdits));
  const common = [...inFile(file, shared), ...declarations];
  const changes = written.map(({ target, found }): Change => {
    const text = found?.name ?? target.declared?.name ?? target.kind;
    const extra = found && own.get(found.name);
    const edits = [...(extra ? [extra] : []), ...target.write(text)];
    return {
      summary: summaryOf(target),
      brand: target.kind,
      edits: [...common, ...(found?.homeEdits ?? []), ...inFile(file, edits)],
      isCountedOn: !!found && !target.isRisky,
    };
  });
  changes.push(...localChanges(linted, apart));
  const folding = {
    summary: `moving the brands of ${shown(file.fileName)} to one module`,
    edits: common,
  };
  return { changes: folded.length > 0 ? [folding, ...changes] : changes, declarations };
}

/** Brands the declarations that can import no brand, as the rule's fix would. */
export function localChanges({ file, ids }: LintedFile, targets: readonly Target[]): Change[] {
  const write = brandWriter(ids, file);
  return targets.flatMap((target) =>
    target.slot
      ? {
          summary: summaryOf(target),
          brand: target.kind,
          edits: inFile(file, write(target.slot, target.kind, target.declared)),
        }
      : [],
  );
}

export function summaryOf({ declaration, name, kind }: Target): string {
  const owner = ts.findAncestor(
    declaration.parent,
    (node) => !ts.isPropertyAccessExpression(node) && nameOf(node) !== undefined,
  );
  const within = owner ? ` of \`${nameOf(owner)}\`` : "";
  return `branding \`${name}\`${within} in ${shown(declaration.getSourceFile().fileName)} as ${kind}`;
}
