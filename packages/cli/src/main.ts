import { type ArgsDef, type CommandDef, renderUsage, runCommand } from "citty";
import manifest from "../package.json" with { type: "json" };
import { checkCommand } from "./commands/check.ts";
import { checkArguments } from "./commands/check-arguments.ts";
import { exportCommand } from "./commands/export.ts";
import { fixCommand } from "./commands/fix.ts";
import { initCommand } from "./commands/init.ts";
import { reportCommand } from "./commands/report.ts";
import { CannotRun, EXIT, type ExitCode, Interrupted } from "./exit.ts";
import { endProgress, print, printAside } from "./output/terminal.ts";

/** Each command's `run` resolves to its exit code. */
const commands = new Map(
  Object.entries<unknown>({
    init: initCommand,
    fix: fixCommand,
    check: checkCommand,
    report: reportCommand,
    export: exportCommand,
  }),
) as Map<string, CommandDef>;

const root: CommandDef = {
  meta: { name: "typerung", version: manifest.version, description: manifest.description },
  subCommands: Object.fromEntries(commands),
};

/** Runs the command line, and says how it ended. */
export async function main(rawArgs: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(rawArgs);
  } catch (error) {
    if (error instanceof Interrupted) return endBy(error.signal);
    const text = error instanceof CannotRun ? error.message : ((error as Error).stack ?? error);
    printAside(`typerung: ${String(text)}`);
    return EXIT.couldNotRun;
  } finally {
    endProgress();
  }
}

// citty's own entry point exits with 1 on bad usage, which here means "findings".
async function dispatch([name, ...rawArgs]: readonly string[]): Promise<ExitCode> {
  if (name === undefined) throw new CannotRun(`name a command.\n\n${await renderUsage(root)}`);
  if (name === "--version" || name === "-v") return show(manifest.version);
  if (name === "help") return dispatch([...rawArgs, "--help"]);
  if (isHelp(name)) return show(await renderUsage(root));
  const command = commands.get(name);
  if (!command) {
    throw new CannotRun(`"${name}" is not a command. Use ${[...commands.keys()].join(", ")}.`);
  }
  if (rawArgs.some(isHelp)) return show(await renderUsage(command, root));
  checkArguments(name, command.args as ArgsDef, rawArgs);
  const { result } = await runCommand(command, { rawArgs });
  return result as ExitCode;
}

/** A shell leaves a loop or a script only if the signal is what ended the process. */
function endBy(signal: NodeJS.Signals): ExitCode {
  printAside(`typerung: stopped by ${signal}. The changes were taken back.`);
  process.kill(process.pid, signal);
  return EXIT.couldNotRun;
}

function isHelp(argument: string): boolean {
  return argument === "--help" || argument === "-h";
}

function show(text: string): ExitCode {
  print(text);
  return EXIT.fine;
}
