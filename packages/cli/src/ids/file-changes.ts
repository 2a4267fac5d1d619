import { nameOf } from "@typerung/analysis/id-kinds/context-noun";
import {
  aliasNames,
  type DeclaredBrand,
  exportedBrand,
  isStandard,
} from "@typerung/analysis/id-kinds/declared-brands";
import { replace } from "@typerung/plugin/edits/edit";
import { nameSupply } from "@typerung/plugin/edits/fresh-name";
import { brandWriter } from "@typerung/plugin/rules/no-unbranded-id/brand-edits";
import type { BrandShape } from "@typerung/plugin/rules/no-unbranded-id/brand-text";
import ts from "typescript";
import { type Change, type FileEdit, inFile } from "../fix/change.ts";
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
  readonly local: string;
  readonly homeEdits: readonly FileEdit[];
  isRisky: boolean;
}

/** Brands a module's declarations, one change each, and folds its local aliases into imports. */
export function moduleChanges(
  { file, ids }: LintedFile,
  targets: readonly Target[],
  aliases: readonly LocalAlias[],
  homes: Homes,
): { changes: Change[]; declarations: FileEdit[] } {
  const freshName = nameSupply(ids.checker, file);
  const uses = new Map<string, Use>();
  const use = (
    shape: BrandShape,
    declared: DeclaredBrand | undefined,
    isRisky: boolean,
    given?: string,
  ): Use => {
    const home = declared?.from
      ? { path: declared.from.fileName, name: declared.name, edits: [] }
      : homes.of(shape, file);
    const key = [home.path, home.name, given].join();
    const known = uses.get(key);
    if (known) return Object.assign(known, { isRisky: known.isRisky && isRisky });
    const isHere = home.path === file.fileName;
    const local =
      given ?? (isHere ? home.name : freshName(home.name, ...aliasNames(shape.kind, shape)));
    const name = local === home.name ? local : `${home.name} as ${local}`;
    const made = { path: home.path, name, local, homeEdits: home.edits, isRisky };
    uses.set(key, made);
    return made;
  };

  const folded = aliases.filter(({ brand, alias }) => {
    const declared = exportedBrand(ids, file, brand, homes.module);
    // The project's own type for the kind is another one, to which no edit of ours should move it.
    if (file === homes.module || (declared && !isStandard(declared.brand))) return false;
    use(brand, declared, false, alias.name.text);
    return true;
  });
  const written = targets.map((target) => {
    const { slot, kind, declared, isRisky } = target;
    return {
      target,
      found:
        declared && !declared.from
          ? undefined
          : use({ kind, primitive: slot.primitive }, declared, isRisky),
    };
  });

  const imported = [...uses.values()].filter(({ path }) => path !== file.fileName);
  const { shared, own } = planImports(ids.program, file, imported, removals(file, folded));
  const declarations = imported.flatMap((each) => (each.isRisky ? [] : each.homeEdits));
  const common = [...inFile(file, shared), ...declarations];
  const changes = written.map(({ target, found }): Change => {
    const text = found?.local ?? target.declared?.name ?? target.kind;
    const extra = found && own.get(found.name);
    const edits = [
      ...(extra ? [extra] : []),
      ...target.slot.leaves.map((leaf) => replace(leaf, text)),
    ];
    return {
      summary: summaryOf(target),
      edits: [...common, ...(found?.homeEdits ?? []), ...inFile(file, edits)],
    };
  });
  const folding = {
    summary: `moving the brands of ${shown(file.fileName)} to one module`,
    edits: common,
  };
  return { changes: folded.length > 0 ? [folding, ...changes] : changes, declarations };
}

/** Brands the declarations of a file that can import nothing, as the rule's fix would. */
export function localChanges({ file, ids }: LintedFile, targets: readonly Target[]): Change[] {
  const write = brandWriter(ids, file);
  return targets.map((target) => ({
    summary: summaryOf(target),
    edits: inFile(file, write(target.slot, target.kind, target.declared)),
  }));
}

function summaryOf({ slot: { declaration, name }, kind }: Target): string {
  const owner = ts.findAncestor(declaration.parent, (node) => nameOf(node) !== undefined);
  const within = owner ? ` of \`${nameOf(owner)}\`` : "";
  return `branding \`${name}\`${within} in ${shown(declaration.getSourceFile().fileName)} as ${kind}`;
}
