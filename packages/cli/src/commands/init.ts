import { defineCommand } from "citty";
import type { ExitCode } from "../exit.ts";
import { dryRunArgument, projectArgument } from "./shared-arguments.ts";

export const initCommand = defineCommand({
  meta: { name: "init", description: "Add the tsconfig preset, the ESLint plugin and fix on save" },
  args: { ...projectArgument, ...dryRunArgument },
  async run({ args }): Promise<ExitCode> {
    const { runInit } = await import("../init/run-init.ts");
    return runInit({ cwd: process.cwd(), project: args.project, dryRun: args["dry-run"] ?? false });
  },
});
