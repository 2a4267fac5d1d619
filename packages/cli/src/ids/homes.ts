import { aliasNames } from "@typerung/analysis/subjects/ids";
import { insertAt } from "@typerung/plugin/edits/edit";
import { type FileStyle, styleOf } from "@typerung/plugin/edits/file-style";
import { isFreeName } from "@typerung/plugin/edits/fresh-name";
import {
  brandDeclaration,
  type BrandShape,
} from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import type ts from "typescript";
import type { FileEdit } from "../migration/change.ts";
import type { PlanContext } from "../migration/planner.ts";

/** Where a brand is exported, and the edits that put it there. */
export interface Home {
  readonly path: string;
  readonly name: string;
  readonly edits: readonly FileEdit[];
}

/** Declares kinds at the end of the brands module, each once. A new module is in `model`'s style. */
export function homeSupply(
  { program, checker, snapshot }: PlanContext,
  path: string,
  model: ts.SourceFile,
): (shape: BrandShape) => Home {
  const module = program.getSourceFile(path);
  const text = snapshot.textOf(path) ?? "";
  const style: FileStyle = styleOf(module && text.trim() !== "" ? module : model);
  const homes = new Map<string, Home>();
  const taken = new Set<string>();
  const isFree = (name: string): boolean =>
    !taken.has(name) &&
    (module ? isFreeName(checker, module, name) : !new RegExp(`\\b${name}\\b`).test(text));
  const opening =
    text === "" || text.endsWith("\n") ? [] : [{ ...insertAt(text.length, style.eol), path }];

  return (shape) => {
    const key = `${shape.kind} ${shape.primitive}`;
    const known = homes.get(key);
    if (known) return known;
    const name = aliasNames(shape.kind, shape).find(isFree) ?? `${shape.kind}Brand`;
    const lines = brandDeclaration(`export type ${name}`, shape, style);
    const declaration = { ...insertAt(text.length, lines.join(style.eol) + style.eol), path };
    const home = { path, name, edits: [...opening, declaration] };
    taken.add(name);
    homes.set(key, home);
    return home;
  };
}
