import { cachedPer } from "@typerung/analysis/cache";
import { pascalCase } from "@typerung/analysis/casing";
import { projectFiles } from "@typerung/analysis/project/files";
import { namesIn } from "@typerung/analysis/syntax/file-index";
import ts from "typescript";
import { declaredName } from "./declared-name.ts";
import type { Dispatch } from "./dispatch.ts";
import { isSpelledIn, isUsable } from "./namer.ts";
import type { Plan } from "./plan-registry.ts";
import type { Place } from "./type-names.ts";

const VERBS =
  /^(?:get|to|map|resolve|compute|calculate|calc|determine|pick|find|lookup|convert|detect|choose|select|parse|match|infer|guess|derive)$/;
const TELLS = /^(?:format|describe|explain|stringify)$/;
const LINKS = /^(?:for|of|from|by|to)$/;
const VAGUE = /^(?:type|kind|key|name|value|tag|id|code|result|res|out|output|ret|val|str|.)$/;
const CONVERSIONS = /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim\w*|toString|charAt|at|slice)$/;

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

/** Names for a registry, best first: `colorByLevel` for values, `commandHandlers` for handlers. */
export function registryNames(plan: Plan): [string, ...string[]] {
  const { dispatch, isTable, isLocal, place, owner, program } = plan;
  const key = keyWords(plan);
  const host = asciiWordsOf(hostName(dispatch));
  const noun = nounWords(plan);
  const isTargetNamed = !isVague(targetWords(dispatch));
  const isGetter = !!dispatch.host && ts.isGetAccessor(dispatch.host);
  const byKey = [...noun, "by", ...key];
  let wishes = [
    [...key, "handlers"],
    [...host.filter((word) => word !== "handle"), "handlers"],
  ];
  if (isTable || isTargetNamed) wishes = [byKey];
  else if (dispatch.form === "return" && readsAsFunction(host, key) && !isGetter)
    wishes = [[...host, "by", ...key]];
  const qualified = [caseWords(dispatch), asciiWordsOf(owner?.name?.text), host].flatMap((prefix) =>
    wishes
      .filter((words) => !words.join().includes(prefix.join()))
      .map((words) => [...prefix, ...words]),
  );
  const shouted = !isLocal && shouts(place.statement.getSourceFile());
  const names = [...wishes, ...qualified]
    .map((words) => (shouted ? words.join("_").toUpperCase() : camel(words)))
    .filter(isUsable);
  // Two classes in one line of descent cannot each have a private member of one name.
  const isUnused = (name: string): boolean =>
    projectFiles(program).every((file) => namesIn(file, name).length === 0);
  const [best = "handlers", ...rest] = owner ? names.filter(isUnused) : names;
  return [best, ...rest];
}

/** The label of the outer `case` that a dispatch is in, which tells it from its neighbours. */
function caseWords({ branching }: Dispatch): string[] {
  const clause = ts.findAncestor(branching.node, ts.isCaseClause);
  return asciiWordsOf(clause?.expression.getText().split(".").at(-1));
}

/** `formatByUnit[unit](x)` reads as a call; `getTextByKind` and `handleKeyByKey` do not. */
function readsAsFunction(host: readonly string[], key: readonly string[]): boolean {
  const isBare = host.length > 0 && host.length < 3 && !host.some((word) => key.includes(word));
  return isBare && !host.some((word) => VERBS.test(word) || LINKS.test(word) || word === "handle");
}

function targetWords({ assignment }: Dispatch): string[] {
  return assignment && !ts.isElementAccessExpression(assignment.left)
    ? asciiWordsOf(namesAlong(assignment.left)[0])
    : [];
}

/** What the key is called: `status`, or `order status` where the last name alone says little. */
export function keyWords({ dispatch, keyType }: Plan): string[] {
  const [own = [], outer = []] = namesAlong(dispatch.key).map(asciiWordsOf);
  const words = own[0] === "get" && own.length > 1 ? own.slice(1) : own;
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
  const target = targetWords(dispatch);
  const host = asciiWordsOf(hostName(dispatch));
  const hasVerb = VERBS.test(host[0] ?? "");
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
  const fromType = asciiWordsOf(typeName).filter((word) => word.length > 1 && !key.includes(word));
  const wishes = isVague(target) && namesResult ? [said, target, fromType] : [target];
  return wishes.find((words) => words.length > 0 && words.join() !== key.join()) ?? ["value"];
}

export function asciiWordsOf(name = ""): string[] {
  return (name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((w) => w.toLowerCase());
}

export function camel(words: readonly string[]): string {
  return words.slice(0, 1).join("") + pascalCase(words.slice(1));
}

function isVague(words: readonly string[]): boolean {
  return words.length < 2 && VAGUE.test(words[0] ?? "x");
}

function hostName({ host }: Dispatch): string | undefined {
  const named = ts.findAncestor(host, (node) => ts.isFunctionLike(node) && !!declaredName(node));
  return named && ts.isFunctionLike(named) ? declaredName(named)?.text : undefined;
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

/** Whether the file writes its tables and other plain constants in capitals. */
const shouts = cachedPer((file: ts.SourceFile): boolean => {
  const names = file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter(({ initializer }) => initializer && !ts.isFunctionLike(initializer))
    .map(({ name }) => name.getText());
  return names.filter((name) => /^[A-Z][A-Z\d_]+$/.test(name)).length * 2 > names.length;
});
