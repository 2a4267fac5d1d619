import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("../../../", import.meta.url));

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, for when it does not matter which. */
  readonly output: string;
}

/** Text or bytes as they are; anything else is written as JSON. */
export type Contents = Readonly<Record<string, string | Uint8Array | object>>;

/** A project in a temporary folder outside the repository. Its path has a space and an accent. */
export class Sandbox {
  readonly root: string = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "typerung é ")));

  constructor(contents: Contents = {}) {
    this.write(contents);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(contents: Contents): this {
    for (const [name, content] of Object.entries(contents)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  /** The text of every file, leaving out node_modules and .git. */
  files(folder: string = this.root): Record<string, string> {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name === "node_modules" || entry.name === ".git") return [];
      if (entry.isDirectory()) return Object.entries(this.files(path));
      const name = relative(this.root, path).replaceAll(sep, "/");
      return entry.isFile() ? [[name, this.read(name)] as const] : [];
    });
    return Object.fromEntries(entries);
  }

  /** Links a folder of the repository into node_modules, as an install would. */
  link(name: string, folder = `node_modules/${name}`): this {
    const link = this.path(`node_modules/${name}`);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join(REPOSITORY, folder)), link, "junction");
    return this;
  }

  /** Links the built all-in-one package and its peers. */
  linkTyperung(): this {
    return this.link("typerung", ".").link("typescript").link("eslint");
  }

  run(command: string, args: readonly string[], options: RunOptions = {}): Run {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.path(options.cwd ?? "."),
      env: { ...userEnvironment(), ...options.env },
      input: options.input ?? "",
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  tsc(...args: string[]): Run {
    return this.run(process.execPath, [this.path("node_modules/typescript/bin/tsc"), ...args]);
  }

  eslint(...args: string[]): Run {
    return this.run(process.execPath, [this.path("node_modules/eslint/bin/eslint.js"), ...args]);
  }

  /** Runs the built CLI in a process of its own. */
  typerung(...args: string[]): Run {
    return this.run(process.execPath, [join(REPOSITORY, "packages/cli/dist/bin.js"), ...args]);
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

interface RunOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string;
}

/** Without what `npm test`, the test runner and CI add, which would change how tools behave. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(?:npm_(?:lifecycle|package|command|execpath|config_(?:local_prefix|user_agent))|VITEST|NODE_PATH$|FORCE_COLOR$|GITHUB_ACTIONS$|INIT_CWD$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
}
