import type { Notice } from "../notice.ts";
import { repositoryPath } from "./repository-path.ts";

/** A workflow command that marks the problem in the pull request. */
export function annotation(problem: Notice): string {
  const file = repositoryPath(problem.path) ?? problem.path;
  const { line, column, endLine, endColumn } = problem.region;
  // GitHub drops columns that span lines.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: problem.rule })
    .map(([name, value]) => `${name}=${`${value}`.replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    .join(",");
  // The log shows the message alone, and only ten annotations of a step reach the pull request.
  const message = `${problem.message} (${file}:${line})`;
  return `::error ${properties}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** A line for the job's log, in which no file's name can start a line or a workflow command. */
export function logLine(text: string): string {
  return text.replace(/[\r\n]|(?<=^\s*):(?=:)|(?<=##)\[/g, encodeURIComponent);
}
