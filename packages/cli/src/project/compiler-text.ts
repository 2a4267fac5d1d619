import ts from "typescript";
import type { Disk, Draft } from "../files/disk.ts";

/** A file's text for the compiler. Under Plug'n'Play, only `ts.sys` has a node_modules to read. */
export function compilerText(
  disk: Disk,
  draft: Draft | undefined,
  path: string,
): string | undefined {
  const text = draft?.get(path) ?? disk.read(path)?.text;
  return text ?? (path.includes("/node_modules/") ? ts.sys.readFile(path) : undefined);
}
