import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { getHeapCodeStatistics } from "node:v8";
import { ESLint } from "eslint";
import type { EditOutcome, EditRequest, Heap } from "./editor-cost.ts";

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
  return (user + system) / 1000;
}

function measureHeap(): Heap {
  if (!globalThis.gc) throw new Error("This needs --expose-gc.");
  globalThis.gc();
  globalThis.gc();
  const machineCode = getHeapCodeStatistics().code_and_metadata_size / 2 ** 20;
  return { used: process.memoryUsage().heapUsed / 2 ** 20, machineCode };
}

// Each file is opened first, so that what is kept once for a file does not count as growth.
for (const { path, text } of files) await lint(path, text);
for (const { path, text } of files) await lint(path, `${text}\n`).then(() => lint(path, text));

const heapBefore = measureHeap();
const milliseconds: number[] = [];
for (const { path, edited } of files) {
  for (const text of edited) milliseconds.push(await lint(path, text));
}
const outcome: EditOutcome = { milliseconds, heapBefore, heapAfter: measureHeap() };
process.stdout.write(JSON.stringify(outcome));
