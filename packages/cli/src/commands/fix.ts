import { setFlagsFromString } from "node:v8";
import { defineCommand } from "citty";
import type { ExitCode } from "../exit.ts";
import { asOnDisk } from "../paths.ts";
import { useProjectTools } from "../tools/project-tools.ts";
import { commaList, dryRunArgument, projectArgument } from "./shared-arguments.ts";

export const fixCommand = defineCommand({
  meta: { name: "fix", description: "Apply the rules' fixes and the rewrites that span files" },
  args: {
    paths: { type: "positional", required: false, description: "Files or folders to change" },
    ...projectArgument,
    ...dryRunArgument,
    only: { type: "string", valueHint: "rule,…", description: "Fix just these rules" },
    flag: { type: "string", description: "Migrate the code to a compiler flag, then turn it on" },
    assert: {
      type: "boolean",
      description: "With --flag noUncheckedIndexedAccess: check the remaining reads at run time",
    },
    "brands-module": {
      type: "string",
      valueHint: "file",
      description: "The file that declares each kind of ID",
    },
    harden: { type: "string", valueHint: "kind", description: "Make one kind of ID a hard brand" },
    wrap: {
      type: "boolean",
      description: "With --harden: wrap the plain values that remain in the constructor",
    },
    verify: {
      type: "string",
      valueHint: "command",
      description: "Keep only the changes with which this command still passes",
    },
    "ignore-components": {
      type: "boolean",
      description: "Go ahead where Vue, Svelte, Astro or Angular components could break",
    },
  },
  async run({ args }): Promise<ExitCode> {
    // Each trial leaves a checker behind, and V8 would let the heap grow fourfold before it looks.
    setFlagsFromString("--heap-growing-percent=40");
    useProjectTools(args.project);
    const { runFix } = await import("../fix/run-fix.ts");
    return runFix({
      cwd: asOnDisk("."),
      project: args.project,
      paths: args._,
      dryRun: args["dry-run"] ?? false,
      only: commaList(args.only).map((rule) => rule.replace(/^typerung\//, "")),
      flag: args.flag,
      assert: args.assert ?? false,
      brandsModule: args["brands-module"],
      harden: args.harden,
      wrap: args.wrap ?? false,
      ignoreComponents: args["ignore-components"] ?? false,
      verify: args.verify,
    });
  },
});
