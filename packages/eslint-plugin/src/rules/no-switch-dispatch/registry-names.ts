import { cachedPer } from "@typerung/analysis/cache";
import { groupBy } from "@typerung/analysis/multimap";
import { projectFiles } from "@typerung/analysis/project/files";
import { namesIn } from "@typerung/analysis/syntax/file-index";
import ts from "typescript";
import { singularOf } from "../../edits/safe-index/local-names.ts";
import type { Dispatch } from "./dispatch.ts";
import { isUsable } from "./namer.ts";
import { asciiWordsOf, camel, hostWords, keyWords, nounWords, targetWords } from "./names.ts";
import { movedPart, type Plan } from "./plan-registry.ts";
import { ACTS, agentOf, isVague, LINKS, pluralOf, withoutVerb } from "./vocabulary.ts";

type Words = readonly string[];
export type Wishes = [string, ...string[]];

/** Names for each registry of a file, best first. Rivals in two cases each go by their own case. */
export function registryNames(plans: readonly Plan[]): (plan: Plan) => Wishes {
  const byWish = groupBy(plans, (plan) => wishesOf(plan)[0]?.join());
  return (plan) => {
    const { dispatch, isLocal, place, owner, program } = plan;
    const wishes = wishesOf(plan);
    const qualified = (prefix: Words): Words[] =>
      wishes.map((words) => [...prefix.filter((word) => !words.includes(word)), ...words]);
    const [label = [], outerLabel = []] = caseWords(dispatch);
    const host = withoutVerb(hostWords(dispatch));
    const holder = asciiWordsOf(ts.findAncestor(dispatch.last, ts.isClassLike)?.name?.text);
    const hasRival = byWish.get(wishes[0]?.join())?.length !== 1;
    const prefixes = [hasRival ? label : [], label, host, holder, [...outerLabel, ...label]];
    const shouted = !isLocal && shouts(place.statement.getSourceFile());
    const names = [...prefixes, [...host, ...label], [...holder, ...host]]
      .flatMap(qualified)
      .map((words) => (shouted ? words.join("_").toUpperCase() : camel(words)))
      .filter(isUsable);
    // Two classes in one line of descent cannot each have a private member of one name.
    const isUnused = (name: string): boolean =>
      projectFiles(program).every((file) => namesIn(file, name).length === 0);
    const [best = "handlers", ...rest] = owner ? names.filter(isUnused) : names;
    return [best, ...rest];
  };
}

/** `colorByLevel` for values, `iconRenderers` for functions that give one, or `commandHandlers`. */
const wishesOf = cachedPer((plan: Plan): Words[] => {
  const { dispatch, isTable, parameters, result } = plan;
  const key = keyWords(plan);
  const noun = nounWords(plan);
  const host = hostWords(dispatch);
  const byKey = byKeyWords(noun, key, isTable);
  if (isTable) return byKey;

  const handlers = [...key, "handlers"];
  if (dispatch.form === "call" || /^(?:Promise<)?void\b/.test(result.type.text)) return [handlers];
  const isTargetNamed = !isVague(targetWords(dispatch));
  const values = dispatch.entries.flatMap(({ action }) => movedPart(action) ?? []);
  const [verb = "", ...object] = isTargetNamed ? [] : host;
  const agents = (subject: Words, agent: string): Words[] => [
    [...(subject.length > 0 ? subject : key), pluralOf(agent)],
    [...(subject.length > 0 ? [...subject, agent, "by", ...key] : [agent, "by", ...key])],
  ];
  if (host.join() === "to,string") return agents([], "formatter");
  const agent = agentOf(verb);
  if (agent) return agents(subjectIn(object), agent);
  if (values.some(isJsx)) return agents(isTargetNamed ? subjectIn(noun) : [], "renderer");
  const role = isTargetNamed ? undefined : agentOf(host.at(-1) ?? "");
  if (role && role === host.at(-1)) return agents(host.slice(0, -1), role);
  if (ACTS.test(verb) || isVague(noun)) return [handlers];
  if (parameters.length === 0 && values.every(makesObject)) {
    return agents(subjectIn(noun), "factory");
  }
  return [...byKey, handlers];
});

/** No word is said twice: `metricTypes`, and not `metricTypeByType`. */
function byKeyWords(noun: Words, key: Words, isTable: boolean): Words[] {
  const inFull = [...noun, "by", ...key];
  const own = noun.slice(noun.lastIndexOf(key.at(-1) ?? "") + 1);
  if (own.length < noun.length && isVague(own)) {
    const plural = [...noun.slice(0, -1), pluralOf(noun.at(-1) ?? "")];
    return [isTable ? plural : [...key, "handlers"], inFull];
  }
  const rest = key.filter((word) => !own.includes(word)).slice(-2);
  return [[...own.slice(-3), "by", ...rest], inFull];
}

/** What a verb acts on, as the first part of a compound: `user`, in `sortUsersBy`. */
function subjectIn(object: Words): Words {
  const link = object.findIndex((word) => LINKS.test(word));
  const words = (link < 0 ? object : object.slice(0, link)).slice(-2);
  const last = words.at(-1);
  return last ? [...words.slice(0, -1), singularOf(last)[0] ?? last] : [];
}

function isJsx(value: ts.Node): boolean {
  return ts.isJsxElement(value) || ts.isJsxSelfClosingElement(value) || ts.isJsxFragment(value);
}

function makesObject(value: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isNewExpression(value)
  );
}

/** The labels of the two nearest `case`s around a dispatch, which tell it from its neighbours. */
function caseWords({ branching }: Dispatch): Words[] {
  const inner = ts.findAncestor(branching.node, ts.isCaseClause);
  return [inner, ts.findAncestor(inner?.parent, ts.isCaseClause)].map((clause) =>
    asciiWordsOf(clause?.expression.getText().split(".").at(-1)),
  );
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
