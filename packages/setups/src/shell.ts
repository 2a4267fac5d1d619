import { delimiter } from "node:path";
import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { expect } from "vitest";
import { MANAGERS } from "./managers.ts";

/** No install scripts, no telemetry, and no questions. */
const QUIET = {
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_ignore_scripts: "true",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
  npm_config_yes: "true",
} as const satisfies Record<string, string>;

/** Runs lines as a user types them, in the folder `app` of a sandbox. */
export class Shell {
  readonly #box: Sandbox;
  readonly #env: Record<string, string>;

  /** `tools` is another sandbox, since setting up Yarn writes files that a new project has not. */
  constructor(box: Sandbox, manager: "npm" | "yarn" | "bun", tools: Sandbox) {
    const { bin, env } = MANAGERS[manager](tools);
    const folders = [...(bin ? [bin] : []), process.env["PATH"]];
    this.#box = box;
    this.#env = { ...QUIET, ...env, PATH: folders.join(delimiter) };
  }

  /** `rest` are arguments that may hold spaces. */
  run(line: string, ...rest: string[]): Run {
    const [command = "", ...args] = line.split(" ");
    return this.#box.run(command, [...args, ...rest], { cwd: "app", env: this.#env });
  }

  /** Runs a line that has to succeed, and gives its output. */
  pass(line: string, ...rest: string[]): string {
    const { status, output } = this.run(line, ...rest);
    expect(status, `${line}\n${output}`).toBe(0);
    return output;
  }
}
