import ts from "typescript";
import { contains, isPrivate, keyText, lastName, namesIn, walk } from "../../../syntax/index.ts";
import { rootDeclarations } from "../../../types/index.ts";
import { referencesTo } from "../../../uses/index.ts";
import { twinsOf } from "./alternatives.ts";
import { regionsAround } from "./carriers.ts";
import { conversionsIn } from "./conversion-sites.ts";
import { Effort } from "./effort.ts";
import { type PropertyPair, propertyPairsOf } from "./property-pairs.ts";
import type { StringSlot } from "./slots.ts";
import { type Source, sourcesOfDeclaration, typedSource } from "./sources.ts";

/** The values that reach a field as part of a whole object: by a spread, a cast or a look-alike type. */
export function namelessSources(program: ts.Program, slot: StringSlot): Source[] {
  const { declaration, name } = slot;
  if (isPrivate(declaration)) return [];
  const regions = regionsAround(program, declaration);
  if (!regions) return [{ kind: "unseen", at: declaration }];
  const checker = program.getTypeChecker();
  const named = new Set<ts.Node>([
    declaration,
    ...referencesTo(program, declaration).map(({ parent }) => parent),
  ]);
  const followed = new Set<ts.Symbol>();
  const sourcesBehind = (property: ts.Symbol, at: ts.Node, withTwins = true): Source[] => {
    if (followed.has(property)) return [];
    followed.add(property);
    const given = rootDeclarations(checker, property);
    const others = given.filter((other) => !named.has(other));
    if (given.length > 0 && others.length === 0) return [];
    const typed = typedSource(checker, at, checker.getTypeOfSymbol(property));
    if (typed ?? given.length === 0) return typed ?? [{ kind: "open", at }];
    return others.flatMap((other) => [
      ...sourcesOfDeclaration(program, other, at).map((source) => inContextOf(at, source)),
      ...(withTwins && isLiteralProperty(other) ? twinsOf(checker, other) : []).flatMap((twin) =>
        sourcesBehind(twin, at, false),
      ),
    ]);
  };
  const sourcesAt = ({ at, source, target }: PropertyPair & { at: ts.Node }): Source[] => {
    if (rootDeclarations(checker, target).includes(declaration)) {
      return source ? sourcesBehind(source, at) : [{ kind: "unchecked", at }];
    }
    // Code that knows only the base type can store any string in the field.
    const overrides =
      ts.isHeritageClause(at.parent) &&
      source &&
      rootDeclarations(checker, source).includes(declaration);
    return overrides ? [{ kind: "dictated", at }] : [];
  };
  const effort = new Effort();
  const sources: Source[] = [];
  for (const region of regions) {
    for (const at of keyedWritesIn(region, slot)) sources.push({ kind: "dictated", at });
    for (const { at, from, to } of conversionsIn(program, region)) {
      const meetings = propertyPairsOf(checker, from, to, name, effort);
      if (!meetings) return [...sources, { kind: "unseen", at: declaration }];
      sources.push(...meetings.flatMap((meeting) => sourcesAt({ ...meeting, at })));
    }
  }
  return sources;
}

function isLiteralProperty(
  node: ts.Node,
): node is ts.PropertyAssignment | ts.ShorthandPropertyAssignment {
  return ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
}

/** The objects that `list.map(() => ({ … }))` returns are typed by where its result goes. */
function inContextOf(site: ts.Node, source: Source): Source {
  if (source.kind !== "widened" || !ts.isCallExpression(site)) return source;
  const holder = ts.findAncestor(
    source.at,
    (node) => ts.isStatement(node) || ts.isFunctionLike(node) || ts.isCallExpression(node),
  );
  const callback =
    holder && ts.isReturnStatement(holder) ? ts.findAncestor(holder, ts.isFunctionLike) : holder;
  const isMapped =
    callback?.parent === site &&
    ts.isFunctionLike(callback) &&
    lastName(site.expression)?.text === "map";
  return isMapped ? { ...source, kind: "literal" } : source;
}

/**
 * Where a method stands in for one of another type, or another for it, so that calls go unseen. If
 * its owner is used too widely to tell, that is the method itself.
 */
export function conversionOfMethod(
  program: ts.Program,
  method: ts.NamedDeclaration,
): ts.Node | undefined {
  const checker = program.getTypeChecker();
  const name = keyText(method.name) ?? "";
  if (isPrivate(method) || !hasNamesake(program, method, name)) return undefined;
  const regions = regionsAround(program, method);
  if (!regions) return method;
  const effort = new Effort();
  const isMethod = (symbol: ts.Symbol): boolean =>
    rootDeclarations(checker, symbol).includes(method);
  for (const region of regions) {
    for (const { at, from, to } of conversionsIn(program, region)) {
      const meetings = propertyPairsOf(checker, from, to, name, effort);
      if (!meetings) return method;
      if (meetings.some(({ source, target }) => source && isMethod(source) !== isMethod(target)))
        return at;
    }
  }
  return undefined;
}

/** Whether any other type could have a member of that name, which spares following the owner. */
function hasNamesake(program: ts.Program, member: ts.Node, name: string): boolean {
  return program
    .getSourceFiles()
    .some((file) =>
      namesIn(file, name).some(
        ({ parent }) => parent !== member && !ts.isPropertyAccessExpression(parent),
      ),
    );
}

/** Places that can set the field through its name as a value: `set(job, "status", s)`, `Job[K]`. */
function keyedWritesIn(region: ts.Node, { declaration, name }: StringSlot): ts.Node[] {
  const found: ts.Node[] = namesIn(region.getSourceFile(), name).filter(
    (key) =>
      ts.isStringLiteralLike(key) &&
      ts.isCallExpression(key.parent) &&
      key.parent.arguments.at(-1) !== key &&
      contains(region, key),
  );
  const owner = ts.findAncestor(declaration.parent, (node) => ts.isStatement(node));
  const ownerName = owner && keyText((owner as ts.DeclarationStatement).name);
  walk(region, (node) => {
    if (!ts.isTypeOperatorNode(node) || node.operator !== ts.SyntaxKind.KeyOfKeyword) return;
    if (node.type.getText() === ownerName && /\]\s*[:=][^=>]/.test(region.getText()))
      found.push(node);
  });
  return found;
}
