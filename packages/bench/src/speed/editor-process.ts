import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { getHeapCodeStatistics } from "node:v8";
import { ESLint } from "eslint";
import { editedTexts } from "./edited-texts.ts";
import type { EditOutcome, EditRequest, Heap } from "./editor-cost.ts";

const { config, paths, kind, editsEach } = JSON.parse(process.argv[2] ?? "") as EditRequest;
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
const texts = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));
for (const [path, text] of texts) await lint(path, text);
for (const [path, text] of texts) await lint(path, `${text}\n`).then(() => lint(path, text));

const heapBefore = measureHeap();
const milliseconds: number[] = [];
for (const [path, text] of texts) {
  // The last edit is an undo, which leaves no unsaved text behind.
  for (const edited of editedTexts(text, kind, editsEach))
    milliseconds.push(await lint(path, edited));
}
const outcome: EditOutcome = { milliseconds, heapBefore, heapAfter: measureHeap() };
process.stdout.write(JSON.stringify(outcome));
