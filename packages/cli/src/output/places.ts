import type ts from "typescript";
import { shown } from "./wording.ts";

/** `src/user.ts:12`, which terminals and editors turn into a link. */
export function placeAt(file: ts.SourceFile, offset: number): string {
  return `${shown(file.fileName)}:${file.getLineAndCharacterOfPosition(offset).line + 1}`;
}

export function placeOf(node: ts.Node): string {
  return placeAt(node.getSourceFile(), node.getStart());
}

/** Orders texts that start with a place by file, and then by line. */
export function comparePlaces(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}
