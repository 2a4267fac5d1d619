import { defineCommand } from "citty";
import { CannotRun, type ExitCode } from "../exit.ts";
import { projectArgument } from "./shared-arguments.ts";

export const exportCommand = defineCommand({
  meta: { name: "export", description: "Write an exported TypeScript value as stable JSON" },
  args: {
    module: { type: "positional", required: false, description: "The file that exports the value" },
    name: { type: "string", valueHint: "export", description: 'The export, or "default"' },
    out: { type: "string", valueHint: "file", description: "The JSON file" },
    check: { type: "boolean", description: "Write nothing; exit with 1 if the file has drifted" },
    ...projectArgument,
  },
  async run({ args }): Promise<ExitCode> {
    const { module, name, out, project, check = false } = args;
    if (!module) throw badUsage("name a module");
    if (args._.length > 1) throw badUsage(`export takes one module, not also "${args._[1]}"`);
    if (!name) throw badUsage("--name is missing");
    if (!out) throw badUsage("--out is missing");
    const { runExport } = await import("../export/run-export.ts");
    return runExport({ module, name, project }, { out, check });
  },
});

function badUsage(problem: string): CannotRun {
  return new CannotRun(
    `${problem}. Usage: typerung export MODULE --name EXPORT --out FILE [--check]`,
  );
}
