import ts from "typescript";
import { functionAround, isWritten, unwrapped, wrapped } from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { subjectsOf, type Suspect, suspectsIn, suspectsWithin } from "./blame.ts";
import { type Builds, gainsUndefined, mayBeUndefined, mayStoreAbsence } from "./builds.ts";
import { type Assertion, formOf } from "./forms.ts";
import { staysInRange } from "./in-range.ts";
import { untestedPartsOf } from "./outcomes.ts";
import { sureUsesAfter, throwsOnUndefined } from "./throwing.ts";
import {
  hasAnswerForUndefined,
  isOptionalPart,
  isTested,
  isTestedLater,
  readsAhead,
  standsForNone,
} from "./tolerance.ts";

/** Why a value is not asserted. */
export type Obstacle =
  /** An element that is there may be `undefined` or `null`. */
  | "stored"
  /** The code tests for it, or works without it. */
  | "tolerated"
  | "optionalChain"
  /** A test narrows it, which the compiler would not follow through a call. */
  | "narrowed"
  /** No call fits around it. */
  | "form";

export type Verdict =
  Assertion | { readonly kind: "left"; readonly at: Suspect; readonly obstacle: Obstacle };

type Variable = (ts.VariableDeclaration | ts.BindingElement) & { readonly name: ts.Identifier };

/**
 * What to do about each of the values behind one file's errors, given the nodes that those
 * underline. With `looksWithin`, these are the values deep inside what an error is about.
 */
export function verdictsOn(
  builds: Builds,
  underlined: readonly ts.Node[],
  { looksWithin }: { readonly looksWithin: boolean },
): Verdict[] {
  const suspects = new Set<Suspect>();
  const chains: Verdict[] = [];
  for (const node of underlined) {
    const subjects = subjectsOf(builds, node);
    const own = subjects.flatMap((subject) => suspectsIn(builds, subject));
    const inner =
      own.length === 0 && looksWithin
        ? subjects.flatMap((subject) => suspectsWithin(builds, subject))
        : [];
    for (const suspect of own) suspects.add(suspect);
    for (const suspect of inner) if (!isOptionalPart(builds, suspect)) suspects.add(suspect);
    if (own.length === 0 && ts.isOptionalChain(node) && mayBeUndefined(builds, node))
      chains.push({ kind: "left", at: node, obstacle: "optionalChain" });
  }
  const verdicts = [...suspects].flatMap((suspect) => verdictsFor(builds, suspect, suspects));
  const distinct = new Map([...verdicts, ...chains].map((verdict) => [verdict.at, verdict]));
  return sparingTests([...distinct.values()]);
}

/** Leaves the reads before a narrowed one alone too, since its test is among them. */
function sparingTests(verdicts: readonly Verdict[]): Verdict[] {
  const narrowed = verdicts.filter((each) => each.kind === "left" && each.obstacle === "narrowed");
  return verdicts.map((verdict) => {
    const { at, kind } = verdict;
    const leadsThere = ({ at: later }: Verdict): boolean =>
      at.end <= later.pos &&
      functionAround(at) === functionAround(later) &&
      at.getText() === later.getText();
    return kind === "value" && narrowed.some(leadsThere)
      ? { kind: "left", at, obstacle: "narrowed" }
      : verdict;
  });
}

/** Whether a member is read that only some of the element's types have. */
function needsNarrowing(checker: ts.TypeChecker, at: ts.Expression): boolean {
  const { parent } = wrapped(at);
  if (!ts.isPropertyAccessExpression(parent)) return false;
  const type = checker.getTypeAtLocation(at).getNonNullableType();
  const has = (part: ts.Type): boolean => !!part.getProperty(parent.name.text);
  return type.isUnion() && type.types.some(has) && !has(type);
}

function verdictsFor(builds: Builds, at: Suspect, suspects: ReadonlySet<Suspect>): Verdict[] {
  const variable = variableAt(builds.checked.getTypeChecker(), at);
  const atSource = variable && assertionsAtSource(builds, variable, suspects);
  if (atSource) return atSource;
  const obstacle = obstacleTo(builds, at, variable);
  const form = obstacle ? undefined : formOf(builds, at);
  return [form ?? { kind: "left", at, obstacle: obstacle ?? "form" }];
}

function obstacleTo(
  builds: Builds,
  at: Suspect,
  variable: Variable | undefined,
): Obstacle | undefined {
  if (mayStoreAbsence(builds, at)) return "stored";
  if (ts.isOptionalChain(at)) return "optionalChain";
  if (ts.isBindingElement(at)) return undefined;
  const { checked } = builds;
  const checker = checked.getTypeChecker();
  if (needsNarrowing(checker, at)) return "narrowed";
  if (throwsOnUndefined(at) || staysInRange(checker, at)) return undefined;
  const isTolerated =
    hasAnswerForUndefined(checked, at) ||
    readsAhead(checker, at) ||
    standsForNone(builds, at) ||
    isTestedLater(checked, at) ||
    (!!variable && expectsMiss(checker, variable));
  return isTolerated ? "tolerated" : undefined;
}

/** Whether a variable is tested, or is filled through a `?.`. */
function expectsMiss(checker: ts.TypeChecker, { name, initializer }: Variable): boolean {
  const values = initializer ? untestedPartsOf(initializer) : [];
  return values.some(ts.isOptionalChain) || usesInFile(checker, name).some(isTested);
}

function variableAt(checker: ts.TypeChecker, at: Suspect): Variable | undefined {
  const [declaration] = ts.isIdentifier(at) ? declarationsRead(checker, at) : [];
  const isVariable =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration));
  return isVariable && ts.isIdentifier(declaration.name) ? (declaration as Variable) : undefined;
}

/**
 * One check where a variable is filled, in place of one at each use. It throws sooner, so a use
 * that needs the element has to follow for certain.
 */
function assertionsAtSource(
  builds: Builds,
  variable: Variable,
  suspects: ReadonlySet<Suspect>,
): Assertion[] | undefined {
  const checker = builds.checked.getTypeChecker();
  const { name, initializer } = variable;
  const uses = usesInFile(checker, name).filter((use) => use !== name);
  if (uses.some(isWritten) || !gainsUndefined(builds, name) || mayStoreAbsence(builds, name))
    return undefined;
  const values = initializer ? suspectsIn(builds, initializer) : [];
  const sources = ts.isBindingElement(variable) ? [variable] : values;
  // The left of `a[0] && b[0]` would still be `undefined`.
  if (initializer && hasTestedPart(builds, initializer)) return undefined;
  const forms = sources.flatMap((source) =>
    ts.isOptionalChain(source) ? [] : (formOf(builds, source) ?? []),
  );
  if (forms.length === 0 || forms.length < sources.length) return undefined;

  const isInRange =
    values.length > 0 &&
    values.every((value) => ts.isExpression(value) && staysInRange(checker, value));
  const declaration = ts.findAncestor(variable, ts.isVariableDeclaration) ?? variable;
  const needsIt = (use: ts.Identifier): boolean =>
    throwsOnUndefined(use) || (suspects.has(use) && !obstacleTo(builds, use, variable));
  const isNeeded =
    (isInRange && !uses.some(isTested)) || sureUsesAfter(checker, declaration, name).some(needsIt);
  return isNeeded ? forms : undefined;
}

function hasTestedPart(builds: Builds, value: ts.Expression): boolean {
  const inner = unwrapped(value);
  return (
    ts.isBinaryExpression(inner) &&
    inner.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken &&
    untestedPartsOf(inner.left).some((part) => gainsUndefined(builds, part))
  );
}
