import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CORPUS_ROOT, freshCopy, writeJson } from "../corpus/install.ts";
import type { CorpusPackage } from "../corpus/packages.ts";
import { inOwnProcess } from "../corpus/step.ts";
import type { Found } from "./findings.ts";

export interface CollectRequest {
  readonly folder: string;
  readonly rules: readonly string[];
}

function cachePath(item: CorpusPackage, rule: string): string {
  return join(CORPUS_ROOT, "findings", `${item.folder}-${item.version}`, `${rule}.json`);
}

export function isCached(item: CorpusPackage, rule: string): boolean {
  return existsSync(cachePath(item, rule));
}

export function cachedFindings(item: CorpusPackage, rule: string): Found[] {
  return JSON.parse(readFileSync(cachePath(item, rule), "utf8")) as Found[];
}

/** Runs rules on one program of the package, and keeps what each finds. */
export function collect(item: CorpusPackage, rules: readonly string[]): void {
  const request: CollectRequest = { folder: freshCopy(item, "precision"), rules };
  const found = inOwnProcess(new URL("./collect-process.ts", import.meta.url), request);
  for (const [rule, findings] of Object.entries(found as Record<string, Found[]>)) {
    const path = cachePath(item, rule);
    mkdirSync(dirname(path), { recursive: true });
    writeJson(path, findings);
  }
}
