import { extname } from "node:path";
import { defineCommand } from "citty";
import type { ExitCode } from "../exit.ts";
import { asOnDisk } from "../paths.ts";
import { useProjectTools } from "../tools/project-tools.ts";
import { formatOf, projectArgument } from "./shared-arguments.ts";

const FORMATS = ["text", "json", "markdown", "html"] as const;

const formatByExtension = new Map([
  [".json", "json"],
  [".md", "markdown"],
  [".htm", "html"],
  [".html", "html"],
]);

export const reportCommand = defineCommand({
  meta: { name: "report", description: "Show where the project stands on the twelve levels" },
  args: {
    ...projectArgument,
    format: { type: "string", valueHint: FORMATS.join("|"), description: "The report's form" },
    out: { type: "string", valueHint: "file", description: "Write the report to this file" },
    list: { type: "boolean", description: "List every finding that the report counts" },
  },
  async run({ args }): Promise<ExitCode> {
    const { project, out, list = false } = args;
    const usual = formatByExtension.get(extname(out ?? "").toLowerCase()) ?? "text";
    const format = formatOf(args.format ?? usual, FORMATS);
    useProjectTools(project);
    const { runReport } = await import("../report/run-report.ts");
    return runReport({ cwd: asOnDisk("."), project, format, out, list });
  },
});
