import type ts from "typescript";
import * as all from "./all.ts";
import type { Library } from "./library.ts";

export const LIBRARIES: readonly Library[] = Object.values(all);

/** Whether a package is a tool that reads all the members of a type, though no code names them. */
export function readsWholeTypes(name: string): boolean {
  return LIBRARIES.some(({ readerPackages }) => readerPackages?.test(name));
}

/** Whether a library's generic is known to work alike for every type that it is given. */
export function ignoresTypes(generic: ts.Node): boolean {
  return LIBRARIES.some((library) => library.ignoresTypes?.(generic));
}
