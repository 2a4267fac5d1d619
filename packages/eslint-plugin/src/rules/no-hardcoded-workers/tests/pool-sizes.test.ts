import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noHardcodedWorkers } from "../rule.ts";

const compilerOptions = { types: ["node"] };

ruleSuite(noHardcodedWorkers, {
  valid: [
    {
      name: "detected counts, with their caps and fallbacks",
      compilerOptions,
      code: code`
        import { availableParallelism } from "node:os";
        import { Worker } from "node:worker_threads";
        const cores = availableParallelism();
        const MAX_WORKERS = 16;
        const workers = Math.min(MAX_WORKERS, Math.max(2, cores - 2)) || 4;
        for (let i = 0; i < workers; i++) new Worker("./job.js");
        export const config = { workers: process.env.CI ? 2 : undefined, maxWorkers: 1 };
      `,
    },
    {
      name: "retries, and another kind of Worker",
      compilerOptions,
      code: code`
        import { once } from "node:events";
        import * as threads from "node:worker_threads";
        for (let attempt = 0; attempt < 3; attempt++) await once(new threads.Worker("./job.js"), "exit");
        class Worker {}
        for (let i = 0; i < 5; i++) new Worker();
      `,
    },
    {
      name: "limits on I/O",

      code: code`
        declare function pLimit(count: number): void;
        declare function next(): Promise<void>;
        const WORKERS = 8;
        await Promise.all(Array.from({ length: WORKERS }, () => next()));
        const numWorkers = 4;
        pLimit(numWorkers);
        export const options = { concurrency: 10, poolSize: 20, mailWorkers: 6, workerTimeout: 30 };
      `,
    },
    {
      name: "workers that wait for the network",

      code: code`
        declare function fetch(url: string): Promise<void>;
        export const crawl = (url: string, workers = 8) => [fetch(url), workers];
      `,
    },
    {
      name: "other workers and threads",

      code: code`
        export const factories = [{ city: "Lyon", workers: 120 }];
        export const MAX_THREADS = 50;
      `,
    },
    {
      name: "a test",
      filename: "pool.test.ts",
      code: code`
        export const numWorkers = 2;
      `,
    },
  ],
  invalid: [
    {
      name: "a loop over a constant",
      compilerOptions,
      code: code`
        import { Worker } from "node:worker_threads";
        const SIZE = 8;
        for (let i = 0; i < SIZE; i++) new Worker("./job.js");
      `,
      errors: [
        {
          messageId: "literalSize",
          data: { size: "8" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import { availableParallelism } from "node:os";
                import { Worker } from "node:worker_threads";
                const SIZE = availableParallelism();
                for (let i = 0; i < SIZE; i++) new Worker("./job.js");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a fallback, through a function that forks",
      compilerOptions,
      code: code`
        import cluster from "node:cluster";
        import os from "os";
        const start = () => cluster.fork();
        const count = Number(process.env.N ?? "4");
        export const children = [...Array(count)].map(start);
        console.log(os.EOL);
      `,
      errors: [
        {
          messageId: "literalSize",
          data: { size: "4" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import cluster from "node:cluster";
                import os from "os";
                const start = () => cluster.fork();
                const count = Number(process.env.N ?? String(os.availableParallelism()));
                export const children = [...Array(count)].map(start);
                console.log(os.EOL);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an argument of the project's own pool",
      compilerOptions,
      files: {
        "pool.ts": code`
        import { Worker as Thread } from "node:worker_threads";
        export class Pool {
          private readonly size: number;
          constructor({ size }: { size: number; retries: number }) {
            this.size = size;
          }
          start() {
            return Array.from({ length: this.size }, () => new Thread("./job.js"));
          }
        }
      `,
      },
      code: code`
        import { Pool } from "./pool";
        export const pool = new Pool({ size: 6, retries: 3 });
      `,
      errors: [
        {
          messageId: "literalSize",
          data: { size: "6" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import { availableParallelism } from "node:os";
                import { Pool } from "./pool";
                export const pool = new Pool({ size: availableParallelism(), retries: 3 });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a pool library, where the project has the runtime",
      compilerOptions,
      files: {
        "modules.d.ts": code`
        declare module "piscina" { export default class { constructor(options: Record<string, number>); } }
        declare module "@typerung/runtime/node" { export function resolveWorkers(): number; }
      `,
      },
      code: code`
        import { resolveWorkers } from "@typerung/runtime/node";
        import Piscina from "piscina";
        export const pool = new Piscina({ minThreads: 2, maxThreads: 12 });
        console.log(resolveWorkers);
      `,
      errors: [
        {
          messageId: "literalSize",
          data: { size: "12" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import { resolveWorkers } from "@typerung/runtime/node";
                import Piscina from "piscina";
                export const pool = new Piscina({ minThreads: 2, maxThreads: resolveWorkers() });
                console.log(resolveWorkers);
              `,
            },
            {
              messageId: "detect",
              output: code`
                import { availableParallelism } from "node:os";
                import { resolveWorkers } from "@typerung/runtime/node";
                import Piscina from "piscina";
                export const pool = new Piscina({ minThreads: 2, maxThreads: availableParallelism() });
                console.log(resolveWorkers);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "web workers",
      compilerOptions: { lib: ["es2022", "webworker"] },
      code: code`
        export const pool = new Array(4).fill(0).map(() => new Worker("job.js"));
      `,
      errors: [
        {
          messageId: "literalSize",
          data: { size: "4" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                export const pool = new Array(navigator.hardwareConcurrency).fill(0).map(() => new Worker("job.js"));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "settings that say what they are, with no Node.js types to suggest from",

      code: code`
        export const NUM_WORKERS = 8;
        export const config = { pool: { maxWorkers: 4 }, port: 80 };
        export function run({ workers = 6 }: { workers?: number }): number { return workers; }
        declare const program: { option(flag: string, about: string, fallback: string): void };
        program.option("-w, --workers <n>", "How many", "16");
      `,
      errors: [
        { messageId: "literalSize", data: { size: "8" } },
        { messageId: "literalSize", data: { size: "4" } },
        { messageId: "literalSize", data: { size: "6" } },
        { messageId: "literalSize", data: { size: "16" } },
      ],
    },
    {
      name: "no suggestion against a literal type",
      compilerOptions,
      code: code`
        export const workerCount: 2 | 4 = 4;
      `,
      errors: [{ messageId: "literalSize", data: { size: "4" } }],
    },
  ],
});
