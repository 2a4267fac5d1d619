import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CannotRun } from "../exit.ts";
import type { Answer, ExportSource } from "./messages.ts";

/**
 * The JSON text of an exported value. The module runs in a process of its own, since it may exit,
 * crash later, print, or keep a server open, and none of that may decide our output or exit code.
 */
export function loadJson(source: ExportSource): Promise<string> {
  const here = fileURLToPath(import.meta.url);
  const entry = join(dirname(here), `load-process${extname(here)}`);
  // jiti's launcher runs the entry alike as TypeScript source and as built JavaScript.
  // It knows no `paths`, so the entry cannot import `@typerung/plugin`.
  const jiti = dirname(createRequire(here).resolve("jiti/package.json"));
  const child = fork(join(jiti, "lib/jiti-cli.mjs"), [entry], {
    execArgv: [],
    stdio: ["ignore", 2, 2, "ipc"],
  });
  return new Promise((resolve, reject) => {
    let answer: Answer | undefined;
    child.on("message", (message) => {
      // The module may send messages of its own, as programs do to tell a supervisor "ready".
      answer ??= (message as { typerung?: Answer } | null)?.typerung;
      if (answer) child.kill("SIGKILL");
    });
    child.on("error", reject);
    child.on("close", (code, signal) => {
      if (answer && "json" in answer) return resolve(answer.json);
      const ending = signal ?? `exit code ${code}`;
      const exited = `${source.module} ended the process (${ending}) while it was loading. Move the value to a module that only defines it.`;
      reject(new CannotRun(answer?.problem ?? exited));
    });
    child.send(source);
  });
}
