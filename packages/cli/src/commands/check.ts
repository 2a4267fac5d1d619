import { defineCommand } from "citty";
import { CannotRun, type ExitCode } from "../exit.ts";
import { asOnDisk } from "../paths.ts";
import { useProjectTools } from "../tools/project-tools.ts";
import { allValues, formatOf, projectArgument } from "./shared-arguments.ts";

const FORMATS = ["text", "github", "json", "sarif"] as const;

const flagArgument = {
  type: "string",
  valueHint: "flag,…",
  description: "Compiler flags to check besides those of level 0",
  repeats: true,
} as const;

export const checkCommand = defineCommand({
  meta: { name: "check", description: "Fail on problems that the baseline has not recorded" },
  args: {
    ...projectArgument,
    update: { type: "boolean", description: "Create the baseline, or shrink it" },
    "accept-new": { type: "boolean", description: "With --update: let the baseline grow" },
    flag: flagArgument,
    "no-cache": { type: "boolean", description: "Neither read nor write the cache" },
    format: {
      type: "string",
      valueHint: FORMATS.join("|"),
      description: "How to list new problems",
    },
  },
  async run({ args, rawArgs }): Promise<ExitCode> {
    const { project, update = false, "accept-new": acceptNew = false } = args;
    if (acceptNew && !update) throw new CannotRun("--accept-new goes with --update.");
    const usual = process.env["GITHUB_ACTIONS"] === "true" ? "github" : "text";
    const format = formatOf(args.format ?? usual, FORMATS);
    useProjectTools(project);
    const { runCheck } = await import("../check/run-check.ts");
    const flags = allValues(rawArgs, "flag");
    // citty reads `--no-cache` as another option's value.
    const usesCache = !rawArgs.includes("--no-cache");
    return runCheck({ cwd: asOnDisk("."), project, flags, update, acceptNew, format, usesCache });
  },
});
