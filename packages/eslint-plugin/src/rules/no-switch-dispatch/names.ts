import { pascalCase } from "@typerung/analysis/casing";
import ts from "typescript";
import { singularOf } from "../../edits/safe-index/local-names.ts";
import { declaredName } from "./declared-name.ts";
import type { Dispatch } from "./dispatch.ts";
import { isSpelledIn, isUsable } from "./namer.ts";
import type { Plan } from "./plan-registry.ts";
import { sharedCallOf } from "./shared-call.ts";
import type { Place } from "./type-names.ts";
import { GIVES, isVague, LINKS, TELLS } from "./vocabulary.ts";

const CONVERSIONS =
  /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim\w*|toString|charAt|at|slice|substring|split|pop|shift|replace(?:All)?)$/;

/** What handlers call the function's `this`. */
export function selfName({ statement }: Place, code: readonly ts.Node[]): string {
  const className = ts.isClassDeclaration(statement) ? statement.name?.text : undefined;
  const owner = asciiWordsOf(className?.replace(/(?:V?\d+|Impl|Implementation)$/, "")).slice(-1);
  const isFree = (name: string): boolean =>
    isUsable(name) && !code.some((node) => isSpelledIn(node, name));
  let name = [...owner, "self", "instance"].find(isFree);
  for (let count = 2; name === undefined; count++) name = [`self${count}`].find(isFree);
  return name;
}

export function targetWords({ assignment }: Dispatch): string[] {
  return assignment && !ts.isElementAccessExpression(assignment.left)
    ? asciiWordsOf(namesAlong(assignment.left)[0])
    : [];
}

/** What the key is called: `status`, or `order status` where the last name alone says little. */
export function keyWords({ dispatch, keyType }: Plan): string[] {
  const [own = [], outer = []] = namesAlong(dispatch.key).map(asciiWordsOf);
  const named = own[0] === "get" && own.length > 1 ? own.slice(1) : own;
  // `sortBy` would make `labelBySortBy`.
  const words = named.length > 1 && named.at(-1) === "by" ? named.slice(0, -1) : named;
  if (words.length > 0 && !isVague(words)) return words;
  const typeName = dispatch.members && /^(?:\w+\.)*([A-Z]\w*)(?: \||$)/.exec(keyType.text)?.[1];
  if (typeName) return asciiWordsOf(typeName);
  if (words.length === 0 || words[0]?.length === 1) return outer.length > 0 ? outer : ["key"];
  return isVague(outer) ? words : [...outer, ...words];
}

/** Names for a variable that holds the key. */
export function keyNames(plan: Plan): [string, ...string[]] {
  const [own, outer] = namesAlong(plan.dispatch.key).map(asciiWordsOf);
  const words = own?.[0] === "get" && own.length > 1 ? own.slice(1) : (own ?? []);
  const wishes = [words, keyWords(plan), [...(outer ?? []), ...words]].map(camel);
  const [best = "key", ...rest] = wishes.filter(isUsable);
  return [best, ...rest, "key"];
}

/** What the arms give: the variable that they assign, or the function's name less its verb. */
export function nounWords(plan: Plan): string[] {
  const { dispatch } = plan;
  const shared = sharedCallOf(dispatch.entries);
  if (shared) return argumentWords(plan.place, shared);
  const target = targetWords(dispatch);
  const host = hostWords(dispatch);
  const hasVerb = GIVES.test(host[0] ?? "");
  const body = hasVerb ? host.slice(1) : host;
  const link = body.findIndex((word) => LINKS.test(word));
  const namesResult = dispatch.form === "return" || hasVerb || link >= 0;
  const whole = link < 0 ? body : body[link] === "to" ? body.slice(link + 1) : body.slice(0, link);
  const key = keyWords(plan);
  const start = whole.findIndex((word) => !key.includes(word));
  const fromHost = start < 0 ? [] : whole.slice(start);
  // What is added to a string is not that string.
  const isAppended = dispatch.assignment?.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken;
  if (isAppended && isVague(target) && plan.result.type.text === "string") return ["suffix"];
  const said = TELLS.test(host[0] ?? "") && plan.isTable ? ["text"] : fromHost;
  const typeName = /^(?:\w+\.)*([A-Z]\w*)$/.exec(plan.result.type.text)?.[1];
  const fromType = asciiWordsOf(typeName).filter((word) => word.length > 1);
  const ending = sharedEnding(dispatch);
  const wishes =
    isVague(target) && namesResult ? [said, ending, target, fromType] : [target, ending];
  return wishes.find((words) => words.length > 0 && words.join() !== key.join()) ?? ["value"];
}

/** `path` for `paths.push(…)`, or else the name of the function's parameter. */
function argumentWords({ checker }: Place, call: ts.CallExpression): string[] {
  const [method = "", owner = ""] = namesAlong(call.expression);
  if (owner === "console") return ["message"];
  const [item] = /^(?:push|add|unshift)$/.test(method) ? singularOf(owner) : [];
  return asciiWordsOf(item ?? checker.getResolvedSignature(call)?.parameters[0]?.name ?? "text");
}

export function asciiWordsOf(name = ""): string[] {
  return (name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((w) => w.toLowerCase());
}

export function camel(words: readonly string[]): string {
  return words.slice(0, 1).join("") + pascalCase(words.slice(1));
}

/** The name of the nearest function that has one. In `const size = useMemo(() => …)` it is `size`. */
export function hostWords({ host }: Dispatch): string[] {
  for (let node: ts.Node | undefined = host; node; node = node.parent) {
    const name = ts.isFunctionLike(node) && (declaredName(node) ?? wrappedName(node));
    if (name) return asciiWordsOf(name.text);
  }
  return [];
}

function wrappedName({ parent: call }: ts.Node): ts.Identifier | undefined {
  if (!ts.isCallExpression(call) || !ts.isVariableDeclaration(call.parent)) return undefined;
  const wraps = /^(?:React\.)?\w+$/.test(call.expression.getText());
  return wraps && ts.isIdentifier(call.parent.name) ? call.parent.name : undefined;
}

/** The last word of variables such as `minPrice` and `maxPrice`, where all the arms share it. */
function sharedEnding({ entries }: Dispatch): string[] {
  const [first, ...others] = entries.map(({ action: { expression } }) =>
    expression && ts.isIdentifier(expression) ? asciiWordsOf(expression.text).at(-1) : undefined,
  );
  return first && others.every((other) => other === first) ? [first] : [];
}

/** The names in `a.b.c()`, last first, past calls that only tidy a string. */
function namesAlong(expression: ts.Expression): string[] {
  const names: string[] = [];
  for (let link: ts.Node | undefined = expression; link; link = link.forEachChild((c) => c)) {
    const name = ts.isPropertyAccessExpression(link) ? link.name : link;
    if (ts.isMemberName(name) && !CONVERSIONS.test(name.text)) names.push(name.text);
  }
  return names;
}
