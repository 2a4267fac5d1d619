import ts from "typescript";
import { tsPath } from "../../base/index.ts";
import { nodeAround } from "../../syntax/index.ts";
import { branchOf } from "./branch.ts";
import { codeText, MOST_WORDS } from "./code-text.ts";
import { contextOf, unitOf } from "./context.ts";
import type { Entry } from "./entry.ts";
import { scopeOf } from "./scope.ts";
import { clipped } from "./words.ts";

/** A compiler error or a rule's finding. */
export interface Mistake extends ts.TextSpan {
  /** A compiler error code such as `TS2532`, or the full name of a rule. */
  readonly rule: string;
  readonly file: ts.SourceFile;
  /** The union members that it says are not dealt with. */
  readonly members: readonly string[];
}

/** A mistake in today's code, as the baseline would describe it. */
export interface Debt<Found extends Mistake = Mistake> extends Entry {
  readonly problem: Found;
  readonly unit: ts.Node;
}

/** A path as a baseline in `home` spells it. macOS may hand out an accent as two characters. */
export function pathIn(home: string, path: string): string {
  return tsPath.relative(home, path).normalize();
}

/**
 * Each member that a branching lacks is a debt of its own. So one more forgotten member is new
 * debt, and the `TODO` that the autofix writes for a known one is not.
 */
export function debtsOf<Found extends Mistake>(home: string, problem: Found): Debt<Found>[] {
  const { file, rule, start, length, members } = problem;
  const node = nodeAround(file, problem);
  const isComment =
    ts.isSourceFile(node) || start < node.getStart() || isBetweenTokens(node, start);
  const unit = unitOf(node);
  const path = pathIn(home, file.fileName);
  const place = { problem, unit, path, rule, scope: scopeOf(node), context: "", branch: "" };
  const lacking = members.map((member) => ({ ...place, code: plain(member) }));
  if (!isComment) {
    const own = { code: codeText(node), context: contextOf(unit), branch: branchOf(unit) };
    return [{ ...place, ...own }, ...lacking];
  }
  if (lacking.length > 0) return lacking;
  return [{ ...place, code: plain(file.text.slice(start, start + length)) }];
}

function isBetweenTokens(node: ts.Node, offset: number): boolean {
  return !ts.isToken(node) && /^\/[/*]/.test(node.getSourceFile().text.slice(offset, offset + 2));
}

function plain(text: string): string {
  return clipped(text.replaceAll('"', "'"), MOST_WORDS);
}
