import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import { CannotRun } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { isJsonObject, parseJsonObject } from "../files/json-edit.ts";
import { shown } from "../output/wording.ts";
import { absolute, foldersUpFrom, forwardSlashes } from "../paths.ts";

const NAME = "eslint-suppressions.json";

/** How many errors ESLint's bulk suppressions allow in one file, by the rule's full name. */
export type Allowances = ReadonlyMap<string, number>;

/**
 * Reads ESLint's bulk suppressions. ESLint keeps them in the folder that it runs in, which may be
 * any above a file, so the nearest that lists the file counts.
 */
export function suppressionsReader(): (path: string) => Allowances | undefined {
  const byFolder = new Map<string, ReadonlyMap<string, Allowances>>();
  return (path) => {
    for (const folder of foldersUpFrom(dirname(path))) {
      const files = byFolder.get(folder) ?? readSuppressions(absolute(folder, NAME));
      byFolder.set(folder, files);
      const allowances = files.get(forwardSlashes(relative(folder, path)));
      if (allowances) return allowances;
    }
    return undefined;
  };
}

function readSuppressions(path: string): Map<string, Allowances> {
  const text = existsSync(path) ? new Disk().read(path)?.text : undefined;
  const damaged = (cause: string): CannotRun =>
    new CannotRun(`${shown(path)} is damaged: ${cause}. Restore it from version control.`);
  const allowancesOf = (file: string, rules: unknown): Allowances => {
    if (!isJsonObject(rules)) throw damaged(`"${file}" does not hold an object of rules`);
    return new Map(
      Object.entries(rules).map(([rule, entry]) => {
        const count = isJsonObject(entry) ? entry["count"] : undefined;
        if (typeof count !== "number") throw damaged(`${rule} in "${file}" has no count`);
        return [rule, count];
      }),
    );
  };
  const files = Object.entries(parseJsonObject(path, text ?? ""));
  return new Map(files.map(([file, rules]) => [file, allowancesOf(file, rules)]));
}
