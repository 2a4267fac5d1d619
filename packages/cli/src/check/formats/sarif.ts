import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import type { Notice } from "../notice.ts";
import { repositoryPath } from "./repository-path.ts";
import { ruleTexts } from "./sarif-rules.ts";

/** What ends a line for the compiler, and so in our regions. SARIF's default is the first two. */
const LINE_ENDS = ["\r\n", "\n", "\r", "\u2028", "\u2029"];

/** The new problems as a SARIF 2.1.0 log. */
export function sarifOf(problems: readonly Notice[]): object {
  const ids = [...new Set(problems.map(({ rule }) => rule))].sort();
  const rules = ids.map((id) => {
    const { short, full, help } = ruleTexts(id);
    return {
      id,
      shortDescription: textOf(short),
      fullDescription: textOf(full),
      help: { ...textOf(help), markdown: textOf(help).text },
    };
  });
  const results = problems.map((problem) => {
    const { line: startLine, column: startColumn, endLine, endColumn } = problem.region;
    const uri = uriOf(problem.path);
    const region = { startLine, startColumn, endLine, endColumn };
    return {
      ruleId: problem.rule,
      ruleIndex: ids.indexOf(problem.rule),
      level: "error",
      message: textOf(problem.message),
      baselineState: "new",
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    };
  });
  const tool = { driver: { name: "typerung", version: manifest.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, columnKind: "utf16CodeUnits", newlineSequences: LINE_ENDS, results }],
  };
}

/** A reader takes `{0}` for a placeholder (§3.11.5), and `[a](b)` for a link (§3.11.6). */
function textOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}

function uriOf(path: string): string {
  const route = repositoryPath(path);
  return route?.split("/").map(encodeURIComponent).join("/") ?? pathToFileURL(path).href;
}
