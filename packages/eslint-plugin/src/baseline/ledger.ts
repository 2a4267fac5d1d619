import { stampOf, tsPath } from "@typerung/analysis/base";
import {
  type Baseline,
  BASELINE_NAME,
  entriesOf,
  parseBaseline,
  UnusableBaseline,
} from "@typerung/analysis/subjects/debt";
import ts from "typescript";
import { configPathOf } from "../freshness/disk-changes.ts";
import { isMisread } from "../freshness/disk.ts";
import type { Parsed } from "../freshness/refresh.ts";

/** A baseline, and the folder that its paths start from. */
export interface Ledger {
  readonly home: string;
  readonly baseline: Baseline;
}

const ledgers = new Map<
  string,
  { readonly version: string | undefined; readonly ledger: Ledger }
>();

/**
 * The baseline of a file, as it is on disk now. `check` keeps it at or above the file's tsconfig.
 * A linter may have one tsconfig for a whole workspace, so the one nearest to the file counts too.
 */
export function ledgerOf({ file, program }: Parsed, cwd: string): Ledger | undefined {
  const found = [configPathOf(program) ?? file.fileName, file.fileName].flatMap((start) => {
    const path = ts.findConfigFile(tsPath.dirname(start), (each) => !!stampOf(each), BASELINE_NAME);
    return path === undefined ? [] : ledgerAt(path, cwd);
  });
  return found.find(({ home, baseline }) => entriesOf(baseline, home, file).length > 0) ?? found[0];
}

function ledgerAt(path: string, cwd: string): Ledger {
  const version = stampOf(path)?.version;
  const known = ledgers.get(path);
  if (known && known.version === version) return known.ledger;
  const name = tsPath.relative(cwd, path);
  const text = ts.sys.readFile(path);
  if (text === undefined) throw new UnusableBaseline(`${name} cannot be read.`);
  const baseline = parseBaseline(name, text, !isMisread(path, text));
  const ledger = { home: tsPath.dirname(path), baseline };
  ledgers.set(path, { version, ledger });
  return ledger;
}
