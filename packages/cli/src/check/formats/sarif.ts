import { allRules } from "@typerung/plugin/rules/index";
import manifest from "../../../package.json" with { type: "json" };
import { type Problem, regionOf } from "../../project/problems.ts";
import { repositoryPath } from "./repository-path.ts";

/** The new problems as a SARIF 2.1.0 log. */
export function sarifOf(problems: readonly Problem[]): object {
  const ids = [...new Set(problems.map(({ rule }) => rule))].sort();
  const rules = ids.map((id) => {
    const description = allRules.find(({ name }) => id === `typerung/${name}`)?.meta.docs;
    return { id, shortDescription: { text: description?.description ?? `TypeScript error ${id}` } };
  });
  const results = problems.map((problem) => {
    const { line: startLine, column: startColumn, endLine, endColumn } = regionOf(problem);
    const uri = repositoryPath(problem.file.fileName).split("/").map(encodeURIComponent).join("/");
    const region = { startLine, startColumn, endLine, endColumn };
    return {
      ruleId: problem.rule,
      ruleIndex: ids.indexOf(problem.rule),
      level: "error",
      message: { text: problem.message },
      baselineState: "new",
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    };
  });
  const tool = { driver: { name: "typerung", version: manifest.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, columnKind: "utf16CodeUnits", results }],
  };
}
