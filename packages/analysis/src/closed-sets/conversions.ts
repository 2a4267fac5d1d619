import ts from "typescript";
import { keyText } from "../literal-flow/expressions.ts";
import { referencesTo } from "../project/references.ts";
import { namesIn } from "../syntax/file-index.ts";
import { contains, walk } from "../syntax/walk.ts";
import { regionsAround } from "./carriers.ts";
import { conversionsIn } from "./conversion-sites.ts";
import { meetingsOf } from "./meetings.ts";
import type { Slot } from "./slots.ts";
import { type Source, sourcesIn, typedSource } from "./sources.ts";

/** The values that reach a field as part of a whole object: by a spread, a cast or a look-alike type. */
export function namelessSources(program: ts.Program, slot: Slot): Source[] {
  const { declaration, name } = slot;
  if (isPrivate(declaration)) return [];
  const regions = regionsAround(program, declaration);
  if (!regions) return [{ kind: "dictated", at: declaration }];
  const checker = program.getTypeChecker();
  const named = new Set<ts.Node>([
    declaration,
    ...referencesTo(program, declaration).map(({ parent }) => parent),
  ]);
  const sources: Source[] = [];
  for (const region of regions) {
    for (const at of keyedWritesIn(region, slot)) sources.push({ kind: "dictated", at });
    for (const { at, from, to } of conversionsIn(program, region)) {
      for (const { source, target } of meetingsOf(checker, from, to, name)) {
        const given = source ? rootDeclarations(checker, source) : [];
        const wanted = rootDeclarations(checker, target);
        if (!wanted.includes(declaration)) {
          // Code that knows only the base type can store any string in the field.
          if (given.includes(declaration) && ts.isHeritageClause(at.parent))
            sources.push({ kind: "dictated", at });
        } else if (!source) sources.push({ kind: "unchecked", at });
        else if (given.length === 0 || given.some((other) => !named.has(other))) {
          const others = given.filter((other) => !named.has(other));
          sources.push(
            ...(typedSource(checker, at, checker.getTypeOfSymbol(source)) ??
              (others.length > 0
                ? others.flatMap((other) => sourcesIn(program, other, at))
                : [{ kind: "open", at } as const])),
          );
        }
      }
    }
  }
  return sources;
}

/** Whether a method stands in for one of another type, or another for it, so that calls go unseen. */
export function convertsMethod(program: ts.Program, method: ts.NamedDeclaration): boolean {
  if (isPrivate(method)) return false;
  const checker = program.getTypeChecker();
  const name = keyText(method.name) ?? "";
  const regions = regionsAround(program, method);
  return (
    !regions ||
    [...regions].some((region) =>
      conversionsIn(program, region).some(({ from, to }) =>
        meetingsOf(checker, from, to, name).some(({ source, target }) => {
          const isGiven =
            source !== undefined && rootDeclarations(checker, source).includes(method);
          return (
            source !== undefined && isGiven !== rootDeclarations(checker, target).includes(method)
          );
        }),
      ),
    )
  );
}

function isPrivate(member: ts.NamedDeclaration): boolean {
  const isMarked = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return isMarked !== 0 || (member.name !== undefined && ts.isPrivateIdentifier(member.name));
}

function rootDeclarations(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Declaration[] {
  return checker.getRootSymbols(symbol).flatMap(({ declarations }) => declarations ?? []);
}

/** Places that can set the field through its name as a value: `set(job, "status", s)`, `Job[K]`. */
function keyedWritesIn(region: ts.Node, { declaration, name }: Slot): ts.Node[] {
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
