import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measureTyperung } from "../measure.ts";
import { printTable } from "../table.ts";
import { writeWorkspace } from "./generate.ts";

const given = process.argv.slice(2);
const sizes = given.length > 0 ? given.map(sizeFrom) : [10, 100];

printTable(sizes.flatMap(rowsFor));

function sizeFrom(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`"${text}" is not a number of packages.`);
  return Number(text);
}

function rowsFor(packages: number): object[] {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "typerung-workspace-")));
  try {
    writeWorkspace(root, packages);
    return ["check", "fix"].map((command) => {
      const { status, output, cpuSeconds, peakMebibytes } = measureTyperung([command], root);
      if (status !== 0 && status !== 1) throw new Error(output);
      return {
        command,
        packages,
        "CPU seconds": cpuSeconds.toFixed(1),
        "per package": (cpuSeconds / packages).toFixed(2),
        "peak MiB": peakMebibytes.toFixed(0),
      };
    });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
