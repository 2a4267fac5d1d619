import { type Agent, detect, resolveCommand } from "package-manager-detector";

/** Commands in the words of the project's package manager. */
export interface PackageManager {
  readonly name: string;
  add(packages: readonly string[]): string;
  run(script: string): string;
  typerung(...args: string[]): string;
}

/** These refuse to add to a workspace's root unless told that it is meant. */
const ROOT_FLAGS: Partial<Record<Agent, string>> = { pnpm: "-w", "pnpm@6": "-w", yarn: "-W" };

export async function detectPackageManager({
  root,
  packages,
}: {
  readonly root: string;
  readonly packages: readonly unknown[];
}): Promise<PackageManager> {
  const { name, agent } = (await detect({
    cwd: root,
    strategies: ["lockfile", "packageManager-field", "devEngines-field", "install-metadata"],
  })) ?? { name: "npm", agent: "npm" };
  const line = (command: "add" | "run" | "execute-local", args: string[]): string => {
    const resolved = resolveCommand(agent, command, args) ?? { command: name, args };
    const words = [resolved.command, ...resolved.args];
    return words.map(shellWord).join(" ");
  };
  const rootFlag = packages.length > 1 ? (ROOT_FLAGS[agent] ?? []) : [];
  return {
    name,
    add: (names) => line("add", ["-D", rootFlag, names].flat()),
    run: (script) => line("run", [script]),
    typerung: (...args) => line("execute-local", ["typerung", ...args]),
  };
}

/** Double quotes work in every shell, but do not keep a POSIX one from reading `$` or a backtick. */
function shellWord(word: string): string {
  if (/[$`"\\!]/.test(word)) return `'${word.replaceAll("'", `'\\''`)}'`;
  return /[\s<>;&|()*?'#[\]{}]/.test(word) ? `"${word}"` : word;
}
