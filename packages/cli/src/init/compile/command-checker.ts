import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { progress } from "../../output/terminal.ts";
import { shown } from "../../output/wording.ts";
import { isAtLeast, type Tool } from "../../tools/project-tools.ts";
import type { Checker, Compilation, CompileRequest, Problem } from "./checker.ts";

const ERROR_LINE = /^(?:(?<position>\S.*\(\d+,\d+\)): )?error TS(?<code>\d+): (?<message>.*)/gm;
const NO_INPUTS = 18003;

/** Compiles by running `tsc`, which is all that TypeScript 7 offers. */
export function commandChecker(typescript: Tool): Checker {
  const isStrictByDefault = isAtLeast(typescript, "6");
  return {
    isStrictByDefault,
    compile(request): Compilation | string {
      const { config, withDeclarations } = request;
      if (!existsSync(config.path) || withDeclarations || config.references.length > 0) {
        return "it cannot be compiled without building, until the packages below are installed";
      }
      progress(`Compiling ${shown(config.path)}`);
      const problems = runTsc(typescript, request);
      if (typeof problems === "string") return problems;
      return { problems, declarations: "", emitsScripts: !config.options.get("noEmit")?.value };
    },
  };
}

function runTsc(typescript: Tool, { config, flags }: CompileRequest): Problem[] | string {
  // An incremental project writes its build info even under --noEmit.
  const scratch = mkdtempSync(join(tmpdir(), "typerung-"));
  const options = {
    ...flags,
    project: config.path,
    pretty: false,
    noEmit: true,
    emitDeclarationOnly: false,
    incremental: true,
    tsBuildInfoFile: join(scratch, "build-info"),
  };
  const args = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const command = join(dirname(typescript.manifest), "bin/tsc");
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  rmSync(scratch, { recursive: true, force: true });

  const all = [...stdout.matchAll(ERROR_LINE)].map(({ groups = {} }) => ({
    position: groups["position"] ?? "",
    code: Number(groups["code"]),
    message: groups["message"] ?? "",
  }));
  if (status !== 0 && all.length === 0) return `tsc failed: ${(stderr || stdout).trim()}`;
  const problems = all.filter(({ code }) => code !== NO_INPUTS);
  const [first] = problems;
  if (first && problems.every(stopsTsc)) {
    return `tsc stops before it checks types: ${`${first.position} ${first.message}`.trim()}`;
  }
  return problems;
}

/** An error in the options or the syntax. Some codes above 1200 are the type checker's. */
function stopsTsc({ position, code }: Problem): boolean {
  return position === "" || position.includes(".json(") || code < 1200;
}
