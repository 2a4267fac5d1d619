import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { freshCopy } from "../corpus/install.ts";
import type { CorpusPackage } from "../corpus/packages.ts";
import { measureTyperung } from "../measure.ts";

const BUILD = new URL("../../../cli/dist/", import.meta.url);

/** The folder of a copy that `typerung fix` has run on. It is made again for each new build. */
export function fixedCopy(item: CorpusPackage): string {
  const hash = createHash("sha256").update(JSON.stringify(item));
  for (const name of readdirSync(BUILD).filter((each) => each.endsWith(".js"))) {
    hash.update(readFileSync(new URL(name, BUILD)));
  }
  const key = hash.digest("hex");
  const folder = fileURLToPath(
    new URL(`../../../../.corpus/recall-fixed/${item.folder}`, import.meta.url),
  );
  const marker = `${folder}/fixed-by.txt`;
  if (!existsSync(marker) || readFileSync(marker, "utf8") !== key) {
    const run = measureTyperung(["fix"], freshCopy(item, "recall-fixed"));
    if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
    writeFileSync(marker, key);
  }
  return folder.replaceAll("\\", "/");
}
