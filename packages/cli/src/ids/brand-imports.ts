import { groupBy } from "@typerung/analysis/base";
import { claiming, type Edit, insertAt } from "@typerung/plugin/edits/edit";
import { addImport, extendImport } from "@typerung/plugin/edits/insert-import";
import type ts from "typescript";

/** One name to import. */
export interface Wanted {
  readonly path: string;
  readonly name: string;
  /** Whether every change that uses it may be dropped. */
  readonly isRisky: boolean;
}

export interface ImportPlan {
  /** The edits that every change in the file needs. They include `removals`. */
  readonly shared: readonly Edit[];
  /** The further edit that one name needs, if any. */
  readonly own: ReadonlyMap<string, Edit>;
}

/**
 * Plans a file's imports so that a dropped change leaves no unused name behind. The names that are
 * sure to be used are written at once, and a risky one is an insertion of its own among them.
 */
export function planImports(
  program: ts.Program,
  file: ts.SourceFile,
  wanted: readonly Wanted[],
  removals: readonly Edit[],
): ImportPlan {
  const own = new Map<string, Edit>();
  const shared: Edit[] = [];
  let cuts = removals;
  // New imports collide on purpose: one is written, and the next round adds the others to it.
  const alone = (edit: Edit): Edit =>
    [...shared, ...removals].some(({ start }) => start === edit.start)
      ? edit
      : claiming(file, edit);
  const modules = [...groupBy(wanted, ({ path }) => path)];
  for (const [target, entries] of modules) {
    const names = (isRisky: boolean): string[] =>
      entries.flatMap((entry) => (entry.isRisky === isRisky ? entry.name : [])).sort();
    const [sure, risky] = [names(false), names(true)];
    const extension = (list: readonly string[]): Edit | undefined =>
      extendImport(program, file, { target, names: list });
    const addition = (list: readonly string[]): Edit =>
      addImport(program, file, { target, names: list });

    const whole = sure.length > 0 ? (extension(sure) ?? addition(sure)) : undefined;
    const split =
      whole && !extension(sure) && modules.length === 1 && risky.length > 0
        ? /,?\s*\} from /.exec(whole.text)
        : null;
    if (!whole || !split) {
      if (whole) shared.push(whole);
      for (const name of risky) own.set(name, extension([name]) ?? alone(addition([name])));
      continue;
    }
    // The import's end replaces what follows it, and so comes after every insertion at its offset.
    const { start, text } = whole;
    const cut = cuts.find((edit) => edit.start === start);
    cuts = cuts.filter((edit) => edit !== cut);
    const tail = text.slice(split.index) + (cut ? "" : file.text.charAt(start));
    shared.push(insertAt(start, text.slice(0, split.index)), {
      start,
      end: cut?.end ?? start + 1,
      text: tail,
    });
    const separator = /\{(\s*\n\s*)/.exec(text)?.[1] ?? " ";
    const mark = /\{\s*type /.test(text) ? "type " : "";
    for (const name of risky) own.set(name, insertAt(start, `,${separator}${mark}${name}`));
  }
  return { shared: [...shared, ...cuts], own };
}
