import { delimiter, dirname } from "node:path";
import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { expect, inject } from "vitest";
import { type Report, reportsOf } from "./reports.ts";

export interface Machine {
  readonly node: string;
  readonly manager: "npm" | "pnpm";
}

const INSTALL = {
  npm: [
    "npm",
    "install",
    "-D",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    "--strict-peer-deps",
  ],
  pnpm: [
    "npx",
    "--yes",
    "pnpm@10.34.10",
    "add",
    "-D",
    "--prefer-offline",
    "--strict-peer-dependencies",
  ],
} as const;

/** A project whose tools are installed from the registry, and run on one version of Node.js. */
export class Installation {
  readonly box: Sandbox;
  readonly #manager: Machine["manager"];
  readonly #env: Record<string, string>;

  constructor(box: Sandbox, { node, manager }: Machine) {
    this.box = box;
    this.#manager = manager;
    const found = box.run("npx", ["--yes", "-p", `node@${node}`, "-c", "node -p process.execPath"]);
    expect(found.status, found.output).toBe(0);
    const folders = [box.path("node_modules/.bin"), dirname(found.stdout.trim())];
    this.#env = { PATH: [...folders, process.env["PATH"]].join(delimiter) };
    expect(this.run("node", "--version").stdout).toContain(`v${node}`);
  }

  /** Installs our own packages from their tarballs, and any other by name. */
  install(...packages: string[]): this {
    const tarballs: Readonly<Record<string, string>> = inject("tarballs");
    const [command, ...flags] = INSTALL[this.#manager];
    const run = this.box.run(command, [
      ...flags,
      ...packages.map((name) => tarballs[name] ?? name),
    ]);
    expect(run.status, run.output).toBe(0);
    return this;
  }

  run(command: string, ...args: string[]): Run {
    return this.box.run(command, args, { env: this.#env });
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
