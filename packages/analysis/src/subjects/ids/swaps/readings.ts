import ts from "typescript";
import { isFallback } from "../../../syntax/index.ts";
import { idWords, MAKING_VERBS, SHAPES, wordsOf } from "../../../words/index.ts";
import { nameOf } from "../context-noun.ts";

/** The lower-case words of a name. An ID's end in "id". */
export type Reading = readonly string[];

export function readingOf(name: string): Reading {
  return idWords(name) ?? wordsOf(name);
}

export function readsAsId(reading: Reading): boolean {
  return reading.at(-1) === "id";
}

/** Whether a value is named as an ID, by syntax alone. */
export function isNamedAsId(value: ts.Expression): boolean {
  return idWords(namedPart(value)?.name ?? "") !== undefined;
}

/**
 * What a value's spelling says it is. A bare `id` takes its noun from its holder, by name and by
 * type: `author.id` reads as "author id", and as "user id" if `author` is a `User`.
 */
export function readingsOf(checker: ts.TypeChecker, value: ts.Expression): Reading[] {
  const part = namedPart(value);
  if (!part) return [];
  const words = withoutVerb(part);
  if (!part.holder || words.join() !== "id") return [words];
  const holder = namedPart(part.holder);
  const type = checker.getNonNullableType(checker.getTypeAtLocation(part.holder));
  const typeWords = wordsOf((type.aliasSymbol ?? type.getSymbol())?.name ?? "");
  while (SHAPES.has(typeWords.at(-1) ?? "")) typeWords.pop();
  return [holder ? withoutVerb(holder) : [], typeWords]
    .filter((noun) => noun.length > 0)
    .map((noun) => [...noun, "id"]);
}

/** The name of the function, or of what holds its result, nearest around a node. */
export function surroundingNames(node: ts.Node): string[] {
  const names: string[] = [];
  for (let outer = node.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    const holds = ts.isVariableDeclaration(outer) || ts.isPropertyAssignment(outer);
    const name = holds || ts.isFunctionLike(outer) ? nameOf(outer) : undefined;
    if (name !== undefined) names.push(name);
    if (name !== undefined && !holds) break;
  }
  return names;
}

interface NamedPart {
  readonly name: string;
  readonly holder?: ts.Expression;
  readonly isCalled?: boolean;
}

function withoutVerb({ name, isCalled }: NamedPart): Reading {
  const words = readingOf(name);
  return isCalled && MAKING_VERBS.has(words[0] ?? "") ? words.slice(1) : words;
}

function namedPart(value: ts.Expression): NamedPart | undefined {
  let node = value;
  for (let inner = passedThrough(node); inner; inner = passedThrough(node)) node = inner;
  const named = ts.isCallExpression(node) ? node.expression : node;
  const isCalled = named !== node;
  if (ts.isIdentifier(named)) return { name: named.text, isCalled };
  if (ts.isPropertyAccessExpression(named)) {
    return { name: named.name.text, holder: named.expression, isCalled };
  }
  if (ts.isElementAccessExpression(named) && ts.isStringLiteralLike(named.argumentExpression)) {
    return { name: named.argumentExpression.text, holder: named.expression, isCalled };
  }
  return undefined;
}

/** The operand that gives an expression its meaning, as `id` does in `String(id ?? "")`. */
function passedThrough(node: ts.Expression): ts.Expression | undefined {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAwaitExpression(node)
  ) {
    return node.expression;
  }
  if (isFallback(node)) return node.left;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  if (ts.isIdentifier(callee)) {
    return /^(?:String|Number|BigInt|parseInt)$/.test(callee.text) ? node.arguments[0] : undefined;
  }
  const converts =
    ts.isPropertyAccessExpression(callee) && /^(?:toString|trim)$/.test(callee.name.text);
  return converts ? callee.expression : undefined;
}
