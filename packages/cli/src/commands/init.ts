import { defineCommand } from "citty";
import type { ExitCode } from "../exit.ts";
import { asOnDisk } from "../paths.ts";
import { dryRunArgument, projectArgument } from "./shared-arguments.ts";

export const initCommand = defineCommand({
  meta: {
    name: "init",
    description: "Add the tsconfig preset, the rules for your linter and a baseline",
  },
  args: { ...projectArgument, ...dryRunArgument },
  async run({ args }): Promise<ExitCode> {
    const { startInit } = await import("../init/start-init.ts");
    return startInit({
      cwd: asOnDisk("."),
      project: args.project,
      dryRun: args["dry-run"] ?? false,
    });
  },
});
