import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { ESLint } from "eslint";
import type { EditOutcome, EditRequest } from "./editor-cost.ts";

const { folder, config, files } = JSON.parse(readFileSync(0, "utf8")) as EditRequest;
process.chdir(folder);
const eslint = new ESLint({ overrideConfigFile: config, allowInlineConfig: false });

async function lint(filePath: string, text: string): Promise<number> {
  await setImmediate();
  const before = process.cpuUsage();
  const [result] = await eslint.lintText(text, { filePath });
  const { user, system } = process.cpuUsage(before);
  if (!result || result.fatalErrorCount > 0)
    throw new Error(`${filePath}: ${result?.messages[0]?.message}`);
  return (user + system) / 1e6;
}

// An editor lints a file as it opens it.
for (const { path, text } of files) await lint(path, text);

const seconds: number[] = [];
for (const { path, edited } of files) {
  for (const text of edited) seconds.push(await lint(path, text));
}
const outcome: EditOutcome = { seconds, peakMebibytes: process.resourceUsage().maxRSS / 1024 };
process.stdout.write(JSON.stringify(outcome));
