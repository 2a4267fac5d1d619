import { delimiter, dirname } from "node:path";
import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { expect, inject } from "vitest";
import { type Manager, MANAGERS } from "./managers.ts";
import { type Report, reportsOf } from "./reports.ts";

export interface Machine {
  /** Without one, the version that runs the tests. */
  readonly node?: string;
  readonly manager: keyof typeof MANAGERS;
}

/** A project whose tools are installed from the registry, and run on one version of Node.js. */
export class Installation {
  readonly box: Sandbox;
  readonly #manager: Manager;
  readonly #env: Record<string, string>;

  constructor(box: Sandbox, { node, manager }: Machine) {
    this.box = box;
    this.#manager = MANAGERS[manager](box);
    const folders = [box.path("node_modules/.bin"), ...(node ? [nodeFolder(box, node)] : [])];
    const PATH = [...folders, process.env["PATH"]].join(delimiter);
    this.#env = { ...this.#manager.env, PATH };
    const { stdout } = box.run("node", ["--version"], { env: this.#env });
    expect(stdout).toContain(`v${node ?? ""}`);
  }

  /** Adds our own packages from their tarballs, and any other by name. With none, installs what is listed. */
  install(...packages: string[]): this {
    const tarballs: Readonly<Record<string, string>> = inject("tarballs");
    const { add, install, env = {} } = this.#manager;
    const [command, ...flags] = packages.length > 0 ? add : install;
    const sources = packages.map((name) => (tarballs[name] ? `${name}@${tarballs[name]}` : name));
    const run = this.box.run(command, [...flags, ...sources], { env });
    expect(run.status, run.output).toBe(0);
    return this;
  }

  run(command: string, ...args: string[]): Run {
    return this.runIn(".", command, ...args);
  }

  runIn(cwd: string, command: string, ...args: string[]): Run {
    const [first, ...rest] = [...(this.#manager.runner ?? []), command, ...args];
    return this.box.run(first ?? command, rest, { cwd, env: this.#env });
  }

  /** Runs a command that has to end with a status, and gives its output. */
  expect(status: number, command: string, ...args: string[]): string {
    const run = this.run(command, ...args);
    expect(run.status, `${command} ${args.join(" ")}\n${run.output}`).toBe(status);
    return run.output;
  }

  lint(...args: string[]): Report[] {
    return reportsOf(this.box, this.run("eslint", "--format", "json", ...args));
  }
}

function nodeFolder(box: Sandbox, version: string): string {
  const found = box.run("npx", [
    "--yes",
    "-p",
    `node@${version}`,
    "-c",
    "node -p process.execPath",
  ]);
  expect(found.status, found.output).toBe(0);
  return dirname(found.stdout.trim());
}
