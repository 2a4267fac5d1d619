import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { CannotRun, causeOf, Interrupted } from "../exit.ts";
import { foldersUpFrom } from "../paths.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long a command that was asked to stop may take to do so. */
const GRACE_MILLISECONDS = 3000;

const IS_WINDOWS = process.platform === "win32";

/** A line for the shell, and where it runs. */
export interface Command {
  readonly line: string;
  readonly cwd: string;
  /** The project's folder, whose programs are on PATH after those of `cwd`. */
  readonly root: string;
}

export interface CommandResult {
  /** Completes "The command …", unless it passed. */
  readonly failure: string | undefined;
  /** Both streams, in the order written. */
  readonly output: string;
  readonly milliseconds: number;
}

/** Runs a command to its end. A signal to this process stops it, with all that it started. */
export async function runCommand(command: Command, timeLimit?: number): Promise<CommandResult> {
  const { log, closeLog } = openLog();
  const start = performance.now();
  // In a process group of its own, it can be stopped whole.
  const child = spawn(command.line, {
    cwd: command.cwd,
    env: environmentOf(command),
    shell: true,
    detached: !IS_WINDOWS,
    stdio: ["ignore", log, log],
  });
  const watchdog = watchOver(child.pid);
  const timers: NodeJS.Timeout[] = [];
  let stoppedBy: NodeJS.Signals | "time" | undefined;
  const stop = (cause: NodeJS.Signals | "time"): void => {
    stoppedBy = cause;
    signalGroup(child.pid, cause === "time" ? "SIGTERM" : cause);
    timers.push(setTimeout(() => signalGroup(child.pid, "SIGKILL"), GRACE_MILLISECONDS));
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  if (timeLimit !== undefined) timers.push(setTimeout(stop, timeLimit, "time"));
  try {
    const ending = await new Promise<number | NodeJS.Signals | null>((resolve, reject) => {
      child.on("exit", (status, signal) => resolve(status ?? signal));
      child.on("error", (error) =>
        reject(new CannotRun(`cannot start the command of --verify: ${causeOf(error)}.`)),
      );
    });
    // The shell can end before the programs that it started.
    if (stoppedBy) signalGroup(child.pid, "SIGKILL");
    if (stoppedBy && stoppedBy !== "time") throw new Interrupted(stoppedBy);
    const milliseconds = performance.now() - start;
    const failure = stoppedBy ? "did not end in time" : describeEnding(ending);
    return { failure, output: readLog(log), milliseconds };
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    for (const timer of timers) clearTimeout(timer);
    watchdog?.kill("SIGKILL");
    closeLog();
  }
}

/** Kills a process group once this process is gone, which no handler can do after SIGKILL. */
function watchOver(pid: number | undefined): ChildProcess | undefined {
  if (pid === undefined || IS_WINDOWS) return undefined;
  return spawn(`read line; kill -s KILL -- -${pid}`, {
    shell: true,
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  }).on("error", () => undefined);
}

function describeEnding(ending: number | NodeJS.Signals | null): string | undefined {
  if (ending === 0) return undefined;
  return typeof ending === "number" ? `exited with ${ending}` : `was stopped by ${ending}`;
}

function environmentOf({ cwd, root }: Command): NodeJS.ProcessEnv {
  const name = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const programs = [...new Set([cwd, root].flatMap(foldersUpFrom))]
    .map((folder) => join(folder, "node_modules", ".bin"))
    .filter((folder) => fs.existsSync(folder));
  return { ...process.env, [name]: [...programs, process.env[name] ?? []].flat().join(delimiter) };
}

/** A file without a name. A pipe would stay open as long as any daemon that the command starts. */
function openLog(): { log: number; closeLog: () => void } {
  const folder = fs.mkdtempSync(join(tmpdir(), "typerung-"));
  const log = fs.openSync(join(folder, "output"), "a+");
  const remove = (): void => {
    try {
      fs.rmSync(folder, { recursive: true, force: true });
    } catch {
      // Windows keeps the name for as long as any process has the file open.
    }
  };
  remove();
  const closeLog = (): void => {
    fs.closeSync(log);
    remove();
  };
  return { log, closeLog };
}

function readLog(log: number): string {
  const bytes = Buffer.alloc(fs.fstatSync(log).size);
  fs.readSync(log, bytes, 0, bytes.length, 0);
  return bytes.toString("utf8");
}

function signalGroup(pid: number | undefined, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, signal);
  } catch {
    // It has ended by itself.
  }
}
