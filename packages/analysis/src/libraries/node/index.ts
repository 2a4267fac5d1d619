import type { Library } from "../library.ts";
import { sourceFilesOf } from "../shared/command-lines.ts";
import { parseArgsOptions } from "./parse-args.ts";

const PARSE_ARGS = /\bparseArgs\b/;

export const nodeJs: Library = {
  parsedOptions: (project) =>
    sourceFilesOf(project, PARSE_ARGS).flatMap((file) => parseArgsOptions(project.checker, file)),
  unrepeatable: [
    "HRTime.bigint",
    "Process.hrtime",
    "Process.uptime",
    ...["randomBytes", "randomInt"].flatMap((name) => [`crypto#${name}`, `node:crypto#${name}`]),
  ],
  spawners: ["worker_threads#Worker", "cluster#fork", "child_process#fork"],
};
