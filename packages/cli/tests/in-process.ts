import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { vi } from "vitest";
import { Disk } from "../src/files/disk.ts";
import { main } from "../src/main.ts";
import { findStart, readCodebase } from "../src/project/codebase.ts";
import { Compiler } from "../src/project/compiler.ts";
import { describeError } from "../src/project/diagnose.ts";
import { Snapshot } from "../src/project/snapshot.ts";

/** Runs the CLI's source in the test's process, which spares loading the compiler each time. */
export function typerung(box: Sandbox, ...args: string[]): Promise<Run> {
  return typerungIn(box.root, ...args);
}

export async function typerungIn(folder: string, ...args: string[]): Promise<Run> {
  const written = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      written[stream] += String(text);
      return true;
    }),
  );
  const home = process.cwd();
  process.chdir(folder);
  try {
    const status = await main(args);
    return { status, ...written, output: written.stdout + written.stderr };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** The compiler errors of every project in a sandbox, as its files are on disk. */
export function compilerErrorsIn(box: Sandbox): string[] {
  const disk = new Disk();
  const snapshot = new Snapshot(new Compiler(disk));
  return readCodebase(disk, findStart(disk, box.root, undefined)).projects.flatMap((project) =>
    snapshot.errors({ project }).map(describeError),
  );
}

/** What a run says on standard error, apart from how far it is in a workspace. */
export function warningsOf({ stderr }: { readonly stderr: string }): string {
  return stderr.replace(
    /^(?:Reading \d+ projects|.* \(\d+ of \d+\)|Compiling what imports .*)\n/gm,
    "",
  );
}
