import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { assertReplaceable } from "../files/out-file.ts";
import { patchOf } from "../files/patch.ts";
import { absolute, foldersUpFrom, realPath } from "../paths.ts";
import { protectionOf } from "../files/protection.ts";
import { writeDraft } from "../files/write-draft.ts";
import { print, printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { loadJson } from "./load-json.ts";
import type { ExportSource } from "./messages.ts";
import { isVersionOf, sameJson } from "./same-json.ts";

interface Destination {
  readonly out: string;
  readonly check: boolean;
}

/** Writes an exported value to a JSON file, or checks that the file still matches it. */
export async function runExport(
  source: ExportSource,
  { out, check }: Destination,
): Promise<ExitCode> {
  const path = absolute(out);
  checkPaths(source.module, out);
  const json = await loadJson(source);

  const disk = new Disk();
  const stored = disk.read(path);
  if (stored && !stored.isUtf8)
    throw new CannotRun(`${out} is not UTF-8. Delete it, and export again.`);
  if (stored && sameJson(stored.text, json)) {
    print(`${shown(path)} is up to date.`);
    return EXIT.fine;
  }

  const usesCrlf = /^[^\n]*\r\n/.test(stored?.text ?? "");
  const draft = new Map([[path, usesCrlf ? json.replaceAll("\n", "\r\n") : json]]);
  if (check) {
    process.stdout.write(patchOf(disk, draft, process.cwd()));
    const state = stored ? `has drifted from ${source.name} in ${source.module}` : "does not exist";
    printAside(`${shown(path)} ${state}. Run the same command without --check to write it.`);
    return EXIT.findings;
  }

  // A tsconfig or a manifest may itself be made from TypeScript.
  if (!stored || !isVersionOf(stored.text, json)) assertReplaceable(path);
  // The file often belongs to another language's project, outside this one.
  const folder = foldersUpFrom(dirname(realPath(path))).find((each) => existsSync(each)) ?? ".";
  const protection = protectionOf(disk, folder, path);
  if (protection?.isFault) throw new CannotRun(`cannot write ${out}: ${protection.reason}.`);
  writeDraft(disk, draft, folder);
  print(`Wrote ${shown(path)}.`);
  return EXIT.fine;
}

function checkPaths(module: string, out: string): void {
  if (!existsSync(module)) throw new CannotRun(`${module} does not exist.`);
  if (!statSync(module).isFile()) throw new CannotRun(`${module} is not a file.`);
  if (/[\\/]$/.test(out) || (existsSync(out) && !statSync(out).isFile())) {
    throw new CannotRun(`--out must name a file, and ${out} is not one.`);
  }
  const target = realPath(absolute(out));
  if (target === realPath(absolute(module)) || /\.[cm]?[jt]sx?$/i.test(target)) {
    throw new CannotRun(`--out names ${out}, which is source code. Name a JSON file.`);
  }
}
