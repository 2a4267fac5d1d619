import { print, printAside } from "../../output/terminal.ts";
import { annotation, logLine } from "./github.ts";
import { jsonOf } from "./json.ts";
import { failingProblems, type Outcome } from "./outcome.ts";
import { sarifOf } from "./sarif.ts";
import { problemLines, summaryLines } from "./text.ts";

export type CheckFormat = "text" | "github" | "json" | "sarif";

export function printOutcome(outcome: Outcome, format: CheckFormat): void {
  const failing = failingProblems(outcome);
  const isForRunner = format === "github" || process.env["GITHUB_ACTIONS"] === "true";
  const summary = summaryLines(outcome).map((line) => (isForRunner ? logLine(line) : line));
  if (format === "text" || format === "github") {
    const lines = format === "text" ? failing.flatMap(problemLines) : failing.map(annotation);
    print([...lines, ...(lines.length > 0 ? [""] : []), ...summary].join("\n"));
    return;
  }
  const data = format === "json" ? jsonOf(outcome, failing) : sarifOf(failing);
  print(JSON.stringify(data, undefined, 2));
  printAside(summary.join("\n"));
}
