import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import type { Name } from "./file-index.ts";
import { walk } from "./walk.ts";

/** The identifiers and strings in a node, in source order. */
export const namesWithin = cachedPer((root: ts.Node): readonly Name[] => {
  const names: Name[] = [];
  walk(root, (node) => {
    if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) names.push(node);
  });
  return names;
});
