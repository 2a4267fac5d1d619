import { type Problem, regionOf } from "../../project/problems.ts";
import { html, type Markup } from "./markup.ts";

const LINES_AROUND = 1;
const MOST_LINES = 5;
/** A minified line would otherwise be repeated whole for each of its findings. */
const MOST_COLUMNS = 200;

/** The problem's lines with their numbers, and the underlined part marked. */
export function excerptOf(problem: Problem): Markup {
  const { file, start, length } = problem;
  const { line, endLine } = regionOf(problem);
  const starts = file.getLineStarts();
  const first = Math.max(1, line - LINES_AROUND);
  const last = Math.min(starts.length, endLine + LINES_AROUND, first + MOST_LINES - 1);
  const lines = starts.slice(first - 1, last).map((lineStart, index) => {
    const lineEnd = file.getLineEndOfPosition(lineStart);
    const isFarRight = first + index === line && start - lineStart > MOST_COLUMNS / 2;
    const from = isFarRight ? start - MOST_COLUMNS / 4 : lineStart;
    const to = Math.min(lineEnd, from + MOST_COLUMNS);
    const within = (offset: number): number => Math.max(from, Math.min(to, offset));
    const [markFrom, markTo] = [within(start), within(start + length)];
    const before = (from > lineStart ? "…" : "") + file.text.slice(from, markFrom);
    const after = file.text.slice(markTo, to) + (to < lineEnd ? "…" : "");
    const marked = markFrom < markTo ? html`<mark>${file.text.slice(markFrom, markTo)}</mark>` : "";
    return html`<span data-line="${first + index}">${before}${marked}${after}\n</span>`;
  });
  return html`<pre>${lines}</pre>`;
}
