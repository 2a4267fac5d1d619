import { flagState, headline, type Report } from "../report.ts";
import { listingsOf } from "./listing.ts";

export function markdownOf(report: Report): string {
  const { project, typescript, rungs, flags, worstFiles, notes, next } = report;
  const levels = rungs.map(({ level, name, findings, fixable, notMeasured, groups }) => {
    if (notMeasured) return [`${level} ${name}`, "-", "-", `not measured: ${notMeasured}`];
    const found = groups.filter((group) => group.findings > 0);
    const detail = found.map((group) => `\`${group.name}\` ${group.findings}`).join(", ");
    return [`${level} ${name}`, `${findings}`, `${fixable}`, detail];
  });
  const files = worstFiles.map(({ file, findings, fixable }) => [
    escaped(file),
    `${findings}`,
    `${fixable}`,
  ]);
  const costs = flags.map((cost) => [`\`${cost.flag}\``, flagState(cost)]);
  return [
    `# Type safety of ${escaped(project)}`,
    `${headline(report)} Measured with TypeScript ${typescript}.`,
    table(["Level", "Findings", "Fixable", "From"], ["---", "--:", "--:", "---"], ...levels),
    "## Compiler flags",
    table(["Flag", "State"], ["---", "---"], ...costs),
    ...(files.length > 0
      ? ["## Worst files", table(["File", "Findings", "Fixable"], ["---", "--:", "--:"], ...files)]
      : []),
    ...(notes.length > 0 ? ["## Notes", bullets(notes)] : []),
    "## Next",
    // An indented block, since no text can end it early.
    next.command.replace(/^/gm, "    "),
    `It ${next.reason}.`,
    ...listingsOf(report).flatMap(({ name, lines }) => [`## \`${name}\``, bullets(lines)]),
  ].join("\n\n");
}

function bullets(lines: readonly string[]): string {
  return lines.map((line) => `- ${escaped(line)}`).join("\n");
}

function table(...rows: readonly (readonly string[])[]): string {
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** GitHub shows this as a job summary, where `$` opens a formula. */
function escaped(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]|~#$!]/g, "\\$&")
    .replace(/[&<>]/g, (mark) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[mark] ?? mark);
}
