import ts from "typescript";
import { MOST_MENTIONS } from "../../base/index.ts";
import { comparedWith, functionAround, withoutParentheses } from "../../syntax/index.ts";
import { type Member, memberAt } from "../../types/index.ts";
import { mentionsOf } from "../../uses/index.ts";
import { SAYS_STRANGER, wordsOf } from "../../words/index.ts";
import type { Branching } from "./branching.ts";
import type { Coverage } from "./coverage.ts";
import {
  castsToNever,
  type FallbackCode,
  fallbackCodeOf,
  isBlank,
  rejects,
  wordingOf,
} from "./fallback-code.ts";
import { isPlaceholder, namesMember } from "./member-names.ts";
import { namedBySiblings } from "./sibling-switches.ts";

/**
 * How a fallback shows that it was not written for some members that reach it.
 * - `cast`: it asserts `never` through a cast.
 * - `rejected`: it throws, logs a fault, or calls the value unknown.
 * - `listed`: the members that it is meant for are named above it.
 * - `unrendered`: it is the `null` that has to end a ternary chain of JSX.
 * - `siblings`: the near copies of the switch name them.
 */
export type Sign = "cast" | "rejected" | "listed" | "unrendered" | "siblings";

/** Members that reach a fallback by mistake. */
export interface Oversight {
  readonly sign: Sign;
  readonly members: readonly Member[];
}

/** Beside this many, two members are as easily overlooked as one. */
const FEWEST_BESIDE_TWO = 6;

/** Whether so few members are left out that the code set out to have them all. */
export function isNearlyAll(named: number, left: number): boolean {
  return left === 1 ? named >= 2 : left === 2 && named >= FEWEST_BESIDE_TWO;
}

/** Tells a forgotten member from one that is left to the fallback on purpose, which is far commoner. */
export function oversightIn(
  program: ts.Program,
  branching: Branching,
  coverage: Coverage,
): Oversight | undefined {
  const checker = program.getTypeChecker();
  const code = fallbackCodeOf(checker, branching);
  if (!code) return undefined;
  const oversight = suspected(program, branching, coverage, code);
  if (!oversight) return undefined;
  const wording = wordingOf(code);
  // "Expected a, b or c" is no reason to leave out c.
  const isList = coverage.members.every((member) => namesMember(wording, member));
  const said = isList ? code.comments : `${code.comments} ${wording}`;
  const tested = testedAbove(checker, branching);
  const members = oversight.members.filter(
    (member) => !namesMember(said, member) && !tested.has(member.value),
  );
  return members.length > 0 ? { ...oversight, members } : undefined;
}

function suspected(
  program: ts.Program,
  branching: Branching,
  coverage: Coverage,
  code: FallbackCode,
): Oversight | undefined {
  const { missing } = coverage;
  const named = coverage.members.length - missing.length;
  if (missing.length <= named && castsToNever(branching, code))
    return { sign: "cast", members: missing };
  const members = missing.filter((member) => !isPlaceholder(member));
  if (members.length === 0) return undefined;
  const sign = signIn(program.getTypeChecker(), branching, code, named, members.length);
  if (sign) return { sign, members };
  if (branching.kind !== "switch") return undefined;
  const usual = namedBySiblings(program, branching, { ...coverage, missing: members });
  return usual.length > 0 ? { sign: "siblings", members: usual } : undefined;
}

function signIn(
  checker: ts.TypeChecker,
  branching: Branching,
  code: FallbackCode,
  named: number,
  left: number,
): Sign | undefined {
  const isClose = isNearlyAll(named, left);
  if ((isClose || (left === 1 && named === 1)) && callsValueUnknown(code)) return "rejected";
  if (left !== 1) return undefined;
  if (branching.kind === "ternary") {
    const renders = branching.arms.filter(({ body }) => isJsx(body)).length;
    return renders * 2 > branching.arms.length && isBlank(code) ? "unrendered" : undefined;
  }
  // Where every arm throws as well, the fallback is only the last of them.
  const allThrow = branching.arms.every(
    ({ body }) => body.length === 0 || rejects(checker, { ...code, nodes: body }),
  );
  if (isClose && !allThrow && rejects(checker, code)) return "rejected";
  return branching.fallback?.labels[0] ? "listed" : undefined;
}

/** Beside a real value, a comment on unknown values may only add them to the members that get it. */
function callsValueUnknown(code: FallbackCode): boolean {
  const [only, ...others] = code.nodes.filter((node) => !ts.isBreakStatement(node));
  const isBrief = others.length === 0 || !!others.findLast(ts.isThrowStatement);
  if (!isBrief || (only && ts.isIfStatement(only))) return false;
  return SAYS_STRANGER.test(wordsOf(isBlank(code) ? code.comments : wordingOf(code)).join(" "));
}

function isJsx(expression: ts.Expression): boolean {
  const inner = withoutParentheses(expression);
  return ts.isJsxElement(inner) || ts.isJsxSelfClosingElement(inner) || ts.isJsxFragment(inner);
}

/** What the subject was compared with earlier. A callback or a call loses such a narrowing. */
function testedAbove(checker: ts.TypeChecker, { node, subject }: Branching): Set<Member["value"]> {
  let outermost: ts.Node = node;
  for (let fn = functionAround(node); fn; fn = functionAround(fn)) outermost = fn;
  return new Set(
    mentionsOf(subject, { pos: outermost.pos, end: node.pos }, MOST_MENTIONS)
      .flatMap((mention) => comparedWith(mention) ?? [])
      .flatMap((other) => memberAt(checker, other) ?? [])
      .map(({ value }) => value),
  );
}
