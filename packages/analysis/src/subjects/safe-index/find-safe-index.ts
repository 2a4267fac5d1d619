import type ts from "typescript";
import { isLoop, isTooDeep } from "../../syntax/index.ts";
import { checkedLookupOf } from "./checked-lookup.ts";
import { constantArrayOf } from "./constant-array.ts";
import { indexLoopOf } from "./index-loop.ts";
import { keyLoopOf } from "./key-loop.ts";
import type { Read, SafeIndex } from "./safe-index.ts";

/** A way to write a read so that the compiler can see that the element is there. */
export function safeIndexOf(program: ts.Program, read: Read): SafeIndex | undefined {
  if (isTooDeep(read, isLoop)) return undefined;
  const ways = [indexLoopOf, keyLoopOf, constantArrayOf, checkedLookupOf]
    .flatMap((find) => find(program, read) ?? [])
    .filter(({ reads }) => reads.includes(read));
  return ways.find(({ isExact }) => isExact) ?? ways[0];
}
