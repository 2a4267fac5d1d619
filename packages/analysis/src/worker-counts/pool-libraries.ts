import type ts from "typescript";
import { cachedPer } from "../cache.ts";
import type { Call } from "../syntax/callees.ts";
import { originOf } from "./origins.ts";

interface Library {
  /** The exports that make a pool. "" is the default export. */
  readonly makers: RegExp;
  /** The options that set its size. */
  readonly options: readonly string[];
  /** The position of an argument that sets its size, by export. */
  readonly position?: (maker: string) => number;
}

const LIBRARIES = new Map<string, Library>([
  ["piscina", { makers: /^(?:Piscina)?$/, options: ["maxThreads"] }],
  ["tinypool", { makers: /^(?:Tinypool)?$/, options: ["maxThreads"] }],
  ["workerpool", { makers: /^pool$/, options: ["maxWorkers"] }],
  ["jest-worker", { makers: /^(?:Worker)?$/, options: ["numWorkers"] }],
  ["worker-farm", { makers: /^$/, options: ["maxConcurrentWorkers"] }],
  [
    "node-worker-threads-pool",
    { makers: /^StaticPool$|^DynamicPool$/, options: ["size"], position: () => 0 },
  ],
  ["threads", { makers: /^Pool$/, options: ["size"], position: () => 1 }],
  [
    "poolifier",
    { makers: /Pool$/, options: [], position: (maker) => (maker.startsWith("Dynamic") ? 1 : 0) },
  ],
  ["throng", { makers: /^$/, options: ["count", "workers"], position: () => 0 }],
]);

const WORKER_MODULES = ["worker_threads", "cluster", ...LIBRARIES.keys()].join("|");
const WORKER_IMPORT = new RegExp(
  `(?:from|require\\(|import\\()\\s*["'](?:node:)?(?:${WORKER_MODULES})["']`,
);

/** Whether the file imports a module that starts threads or processes. */
export const importsWorkers = cachedPer(({ text }: ts.SourceFile): boolean =>
  WORKER_IMPORT.test(text),
);

/** The expressions that size the pool, if the call makes one with a known library. */
export function librarySizes(checker: ts.TypeChecker, call: Call): ts.Node[] {
  const origin = originOf(checker, call.expression);
  const library = origin && LIBRARIES.get(origin.module);
  if (!origin || !library?.makers.test(origin.name)) return [];
  return (call.arguments ?? []).flatMap((argument, at): ts.Node[] => {
    const type = checker.getTypeAtLocation(argument);
    const options = library.options.flatMap(
      (name) => type.getProperty(name)?.valueDeclaration ?? [],
    );
    return library.position?.(origin.name) === at ? [argument, ...options] : options;
  });
}
