import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { ESLint } from "eslint";
import type { EditOutcome, EditRequest } from "./editor-cost.ts";

const { config, paths, editsEach } = JSON.parse(process.argv[2] ?? "") as EditRequest;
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

function heapMebibytes(): number {
  if (!globalThis.gc) throw new Error("This needs --expose-gc.");
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// Each file is opened first, so that what is kept once for a file does not count as growth.
const texts = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));
for (const [path, text] of texts) await lint(path, text);
for (const [path, text] of texts) await lint(path, `${text}\n`).then(() => lint(path, text));

const heapBefore = heapMebibytes();
const milliseconds: number[] = [];
for (const [path, text] of texts) {
  for (let edit = 1; edit <= editsEach; edit += 1) {
    // The last edit is an undo, which leaves no unsaved text behind.
    milliseconds.push(await lint(path, edit < editsEach ? `${text}void ${edit};\n` : text));
  }
}
const outcome: EditOutcome = { milliseconds, heapBefore, heapAfter: heapMebibytes() };
process.stdout.write(JSON.stringify(outcome));
