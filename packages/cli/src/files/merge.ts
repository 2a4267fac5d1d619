import { applyEdits, collide, type Edit, editKey } from "@typerung/plugin/edits/edit";
import { diffLines } from "diff";

/** A text with the changes of two of its later versions, unless they change the same lines. */
export function mergeTexts(base: string, ours: string, theirs: string): string | undefined {
  const [own, other] = [lineEdits(base, ours), lineEdits(base, theirs)];
  const clash = (a: Edit, b: Edit): boolean =>
    editKey(a) !== editKey(b) && (collide(a, b) || (a.start === b.start && a.end === b.end));
  if (own.some((edit) => other.some((each) => clash(edit, each)))) return undefined;
  return applyEdits(base, [...own, ...other]);
}

function lineEdits(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const { added, removed, value } of diffLines(before, after)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({
        start: open?.start ?? offset,
        end,
        text: (open?.text ?? "") + (added ? value : ""),
      });
    }
    offset = end;
  }
  return edits;
}
