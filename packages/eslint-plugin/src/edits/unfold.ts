import { nodeAround } from "@typerung/analysis/syntax";
import ts from "typescript";
import { applyEdits, type Edit } from "./edit.ts";
import { styleOf } from "./file-style.ts";
import { indentationAt, lineStart, opensLine, spansLines } from "./lines.ts";
import { type Body, isBody, itemsOf, onOwnLines } from "./own-lines.ts";

/** Code that is longer, in characters, is generated or minified and has no layout to keep. */
const LONGEST_BODY = 1000;

/** Comments that act on one line, and would miss code that moved off it. */
const DIRECTIVE = /@ts-(?:ignore|expect-error)|-ignore\b|-disable(?:-next)?-line/;

interface Rewriting {
  readonly edits?: readonly Edit[] | undefined;
  readonly suggestions?: readonly { readonly edits: readonly Edit[] }[] | undefined;
}

/** A finding whose fix and suggestions are `unfolded`. */
export function withUnfolded<Found extends Rewriting>(file: ts.SourceFile, found: Found): Found {
  return {
    ...found,
    edits: found.edits && unfolded(file, found.edits),
    suggestions: found.suggestions?.map((each) => ({ ...each, edits: unfolded(file, each.edits) })),
  };
}

/** Edits that put new lines into a one-line block also give the rest of that block its own lines. */
export function unfolded(file: ts.SourceFile, edits: readonly Edit[]): Edit[] {
  const bodies = edits
    .filter(({ start, text }) => text.includes("\n") && !opensLine(file, start))
    .flatMap((edit) => crampedBodyAround(file, edit) ?? []);
  return [...new Set(bodies)].reduce(
    (all, body) => {
      const start = itemsOf(body).pos - 1;
      const own = all.filter((edit) => holds(body, edit));
      const text = applyEdits(
        file.text.slice(start, body.end),
        own.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
      );
      const laidOut = onOwnLines(body, text, indentationAt(file, start), styleOf(file));
      return [...all.filter((edit) => !holds(body, edit)), { start, end: body.end, text: laidOut }];
    },
    [...edits],
  );
}

function holds(body: Body, { start, end }: Edit): boolean {
  return itemsOf(body).pos <= start && end < body.end;
}

/** The outermost of the bodies around an edit that each start on the line of their brace. */
function crampedBodyAround(file: ts.SourceFile, edit: Edit): Body | undefined {
  let outermost: Body | undefined;
  for (let node = nodeAround(file, edit); !ts.isSourceFile(node); node = node.parent) {
    if (!isBody(node) || !holds(node, edit)) continue;
    const items = itemsOf(node);
    if (spansLines(file, items.pos, items[0]?.getStart() ?? node.end)) break;
    outermost = node;
  }
  if (!outermost || file.text[outermost.end - 1] !== "}") return undefined;
  const start = lineStart(file, itemsOf(outermost).pos);
  const end = file.getLineEndOfPosition(outermost.end);
  if (end - start > LONGEST_BODY) return undefined;
  const own = file.text.slice(start, end);
  const mayHoldLineBreak = own.includes("\n") && /`|\/\*|\\$/m.test(own);
  const above = file.text.slice(lineStart(file, Math.max(0, start - 1)), start);
  return mayHoldLineBreak || DIRECTIVE.test(above + own) ? undefined : outermost;
}
