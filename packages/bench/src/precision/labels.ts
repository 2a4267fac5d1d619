import { readFileSync } from "node:fs";

/** Whether each labelled thing is right, by its key: every column before the verdict. */
export type Labels = ReadonlyMap<string, boolean>;

/** Reads tab-separated lines that end in a verdict and a reason. The first line heads the columns. */
export function parseLabels(text: string): Labels {
  const labels = new Map<string, boolean>();
  for (const line of text.trimEnd().split(/\r?\n/).slice(1)) {
    const [, key, verdict] = /^(.+)\t(right|wrong)\t[^\t]+$/.exec(line) ?? [];
    if (key === undefined) throw new Error(`This label lacks a verdict or a reason: ${line}`);
    if (labels.has(key)) throw new Error(`This is labelled twice: ${key}`);
    labels.set(key, verdict === "right");
  }
  return labels;
}

export function readLabels(name: "findings" | "fixes"): Labels {
  return parseLabels(readFileSync(new URL(`../../labels/${name}.tsv`, import.meta.url), "utf8"));
}
