import { createRequire } from "node:module";
import type { SourceFile } from "typescript";
import type { TypeScript } from "./compiler.ts";

const makers = new WeakMap<object, TypeScript | undefined>();

/** The loaded copy of TypeScript that parsed a file. Each version numbers its kinds and flags anew. */
export function makerOf(file: SourceFile): TypeScript | undefined {
  const prototype = Object.getPrototypeOf(file) as object;
  if (!makers.has(prototype)) {
    const isMaker = (ts: TypeScript): boolean =>
      Object.getPrototypeOf(ts.createSourceFile("a.ts", "", ts.ScriptTarget.Latest)) === prototype;
    makers.set(prototype, loadedCompilers().find(isMaker));
  }
  return makers.get(prototype);
}

function loadedCompilers(): TypeScript[] {
  return Object.entries(createRequire(import.meta.url).cache)
    .filter(([path]) => /[\\/](?:typescript|tsserverlibrary)\.c?js$/.test(path))
    .map(([, module]) => module?.exports as Partial<TypeScript> | undefined)
    .filter((exports): exports is TypeScript => typeof exports?.createSourceFile === "function");
}
