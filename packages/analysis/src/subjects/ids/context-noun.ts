import ts from "typescript";
import {
  GENERAL_NOUNS,
  isPlural,
  KEEPERS,
  LOOKUP_VERBS,
  SHAPES,
  singularOf,
  singularWords,
  wordsOf,
} from "../../words/index.ts";
import { routeSegmentBefore } from "./routes.ts";

/** The name that a function or type goes by, which may be that of the variable that holds it. */
export function nameOf(node: ts.Node): string | undefined {
  const isNamedByParent =
    ts.isArrowFunction(node) ||
    ts.isFunctionTypeNode(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isObjectLiteralExpression(node) ||
    (ts.isFunctionExpression(node) && !node.name);
  const { name } = (isNamedByParent ? node.parent : node) as ts.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** The thing that a declaration's surroundings are about: "user" in `getUser(id)` and `User.id`. */
export function contextNoun(declaration: ts.Node): string[] | undefined {
  const { parent } = declaration;
  const routed = routeSegmentBefore(declaration);
  if (routed !== undefined) return specific(singularWords(wordsOf(routed)));
  if (!ts.isParameter(declaration))
    return ts.isVariableDeclaration(declaration) ? undefined : typeNoun(parent);
  if (ts.isConstructorDeclaration(parent)) return typeNoun(parent.parent);
  return functionNoun(parent);
}

/** What a bare `ids` lists: "user" in `deleteUsers(ids)`. A `Filter`'s are those of other things. */
export function listNoun(declaration: ts.Node): string[] | undefined {
  const { parent } = declaration;
  if (/ByIds$/i.test(nameOf(parent) ?? "")) return contextNoun(declaration);
  const [object, ...more] = (ts.isParameter(declaration) ? lookedUpBy(parent) : undefined) ?? [];
  if (object === undefined || more.length > 0) return undefined;
  if (object === "many") return keptNoun(parent);
  return isPlural(object) && specific([object]) ? specific([singularOf(object)]) : undefined;
}

/** The words for what a function looks up: "user" in `getUserOrThrow` and in `userExists`. */
function lookedUpBy(fn: ts.Node): string[] | undefined {
  const name = wordsOf(nameOf(fn) ?? "").join(" ");
  const [verb = "", ...rest] = name.replace(/ (?:a?sync|or (?:throw|fail|null))$/, "").split(" ");
  if (LOOKUP_VERBS.has(verb)) return rest;
  return rest.join() === "exists" && !/^(?:check|if|ensure|assert|verify|already)$/.test(verb)
    ? [verb]
    : undefined;
}

function typeNoun(owner: ts.Node): string[] | undefined {
  if (ts.isTypeLiteralNode(owner)) {
    if (ts.isParameter(owner.parent) && ts.isObjectBindingPattern(owner.parent.name)) {
      return functionNoun(owner.parent.parent);
    }
    if (!ts.isTypeAliasDeclaration(owner.parent)) return undefined;
  } else if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return undefined;
  return entityNamed(nameOf(owner) ?? "");
}

/** The thing that a type of this name describes: "user" for `UserRow`. */
export function entityNamed(typeName: string): string[] | undefined {
  const words = typeWords(typeName);
  while (SHAPES.has(words.at(-1) ?? "")) words.pop();
  return KEEPERS.has(words.at(-1) ?? "") || /^(?:has|with)$/.test(words[0] ?? "")
    ? undefined
    : specific(words);
}

function functionNoun(fn: ts.Node): string[] | undefined {
  const rest = lookedUpBy(fn);
  if (!rest) return undefined;
  // `getReviewsByShopId(id)` says whose ID it takes.
  const keyed = /(?:^| )by ((?:(?!by |and ).)+) ids?$/.exec(rest.join(" "))?.[1];
  if (keyed !== undefined && !/\b(?:and|or)\b/.test(rest.join(" ")))
    return specific(keyed.split(" "));
  const byId = /^by ids?$/.test(rest.slice(-2).join(" "));
  const object = byId ? rest.slice(0, -2) : rest;
  if (object.length === 0 || object.join() === "one") return keptNoun(fn);
  if (object.some((word) => GENERAL_NOUNS.has(word) || SHAPES.has(word))) return undefined;
  const last = object.at(-1) ?? "";
  // `getOrders(id)` takes the ID of whoever has the orders.
  if (isPlural(last)) return byId ? [...object.slice(0, -1), singularOf(last)] : undefined;
  // `getUserAvatar(id)` could take the ID of either.
  return byId || object.length === 1 || returnsTypeNamed(fn, object) ? object : undefined;
}

function returnsTypeNamed(fn: ts.Node, noun: readonly string[]): boolean {
  const written = ts.isFunctionLike(fn) ? (fn.type?.getText() ?? "") : "";
  return written.toLowerCase().split(/\W+/).includes(noun.join(""));
}

function keptNoun(fn: ts.Node): string[] | undefined {
  const isHeld = ts.isArrowFunction(fn) || ts.isFunctionTypeNode(fn) || ts.isFunctionExpression(fn);
  const words = typeWords(nameOf(isHeld ? fn.parent.parent : fn.parent) ?? "");
  if (!KEEPERS.has(words.pop() ?? "")) return undefined;
  // The words before the last name an implementation, as in `InMemoryUserStore`.
  const noun = words.at(-1);
  if (noun === undefined || /^(?:memory|base|abstract|generic|crud)$/.test(noun)) return undefined;
  return specific([singularOf(noun)]);
}

function typeWords(name: string): string[] {
  return wordsOf(name.replace(/^I(?=[A-Z][a-z])/, ""));
}

function specific(words: string[]): string[] | undefined {
  const last = words.at(-1);
  return last === undefined || GENERAL_NOUNS.has(last) || SHAPES.has(last) ? undefined : words;
}
