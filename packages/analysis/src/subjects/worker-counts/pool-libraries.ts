import type ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import type { Call } from "../../syntax/index.ts";
import { moduleOriginOf } from "../../types/index.ts";

const POOLS = new Map(LIBRARIES.flatMap(({ pool }) => (pool ? [[pool.module, pool]] : [])));

const WORKER_MODULES = ["worker_threads", "cluster", ...POOLS.keys()].join("|");
const WORKER_IMPORT = new RegExp(
  `(?:from|require\\(|import\\()\\s*["'](?:node:)?(?:${WORKER_MODULES})["']`,
);

/** Whether the file imports a module that starts threads or processes. */
export const importsWorkers = cachedPer(({ text }: ts.SourceFile): boolean =>
  WORKER_IMPORT.test(text),
);

/** The expressions that size the pool, if the call makes one with a known library. */
export function librarySizes(checker: ts.TypeChecker, call: Call): ts.Node[] {
  const origin = moduleOriginOf(checker, call.expression);
  const library = origin && POOLS.get(origin.module);
  if (!origin || !library?.makers.test(origin.name)) return [];
  return (call.arguments ?? []).flatMap((argument, at): ts.Node[] => {
    const type = checker.getTypeAtLocation(argument);
    const options = library.options.flatMap(
      (name) => type.getProperty(name)?.valueDeclaration ?? [],
    );
    return library.position?.(origin.name) === at ? [argument, ...options] : options;
  });
}
