import type { Rung } from "../ladder.ts";
import { flagState, headline, type Report } from "../report.ts";
import { listingsOf } from "./listing.ts";

const BAR_WIDTH = 20;

export function textOf(report: Report): string {
  const { project, typescript, rungs, flags, worstFiles, notes, next } = report;
  const most = Math.max(...rungs.map(({ findings }) => findings));
  const levels = rungs.flatMap((rung) => rungRows(rung, most));
  const files = worstFiles.map(({ file, findings }) => [file, `${findings}`]);
  const sections = [
    ...listingsOf(report).map(({ name, lines }) => [name, ...indented(lines)]),
    [`${project}, with TypeScript ${typescript}`, headline(report)],
    aligned([["Level", "Findings", "Fixable", ""], ...levels]),
    ["Compiler flags", ...indented(aligned(flags.map((cost) => [cost.flag, flagState(cost)])))],
    files.length > 0 ? ["Worst files", ...indented(aligned(files.map((row) => [...row, ""])))] : [],
    notes.length > 0 ? ["Notes", ...indented(notes)] : [],
    [`Next: ${next.command}`, `  It ${next.reason}.`],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function rungRows(rung: Rung, most: number): string[][] {
  const title = `${`${rung.level}`.padStart(2)} ${rung.name}`;
  if (rung.notMeasured) return [[title, "-", "-", `not measured: ${rung.notMeasured}`]];
  const bar = (part: number): number => (part > 0 ? Math.ceil((part / most) * BAR_WIDTH) : 0);
  const picture = "█".repeat(bar(rung.fixable)).padEnd(bar(rung.findings), "░");
  return [
    [title, `${rung.findings}`, `${rung.fixable}`, picture],
    ...rung.groups
      .filter(({ findings }) => findings > 0)
      .map(({ name, findings, fixable }) => [`     ${name}`, `${findings}`, `${fixable}`, ""]),
  ];
}

/** The first column is set left, the last is left as it is, and those between are set right. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => {
        if (column === 0) return cell.padEnd(width(column));
        return column === row.length - 1 ? cell : cell.padStart(width(column));
      })
      .join("  ")
      .trimEnd(),
  );
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
