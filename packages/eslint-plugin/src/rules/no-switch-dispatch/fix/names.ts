import { cachedPer } from "@typerung/analysis/base";
import { identifiersIn, isReference } from "@typerung/analysis/syntax";
import { declaredName } from "@typerung/analysis/types";
import {
  CONVERSIONS,
  GIVING_VERBS,
  HANDLER_NOUNS,
  LINKING_WORDS,
  pascalCase,
  pluralOf,
  spellingPartsOf,
  TELLING_WORDS,
  VAGUE_NOUNS,
} from "@typerung/analysis/words";
import ts from "typescript";
import { isReservedWord, nameSupply } from "../../../edits/fresh-name.ts";
import type { Plan } from "./plan-registry.ts";

type Words = readonly string[];

const AGENTS = new Map([
  ["build", "builders"],
  ["create", "factories"],
  ["format", "formatters"],
  ["load", "loaders"],
  ["make", "factories"],
  ["parse", "parsers"],
  ["render", "renderers"],
  ["validate", "validators"],
]);

/** The names that one rewrite may need. Each is taken when it is asked for. */
export interface Names {
  /** `colorByLevel`, `commands` or `eventHandlers`. */
  readonly registry: () => string;
  /** The type of an open registry's keys. */
  readonly keyType: () => string;
  readonly guard: (keyType: string) => string;
  readonly handlerType: () => string;
  /** Variables beside the lookup, for the key and for what it finds. */
  readonly key: () => string;
  readonly entry: () => string;
}

/** Hands out the names for the rewrites of one file, each once. */
export function namerFor(checker: ts.TypeChecker, file: ts.SourceFile): (plan: Plan) => Names {
  const supply = nameSupply(checker, file);
  const takenIn = cachedPer<ts.Node, Set<string>>(() => new Set());
  return (plan) => {
    const { host, picks } = plan.dispatch;
    const scope = host ?? file;
    const key = keyWords(plan);
    const noun = nounWords(plan, key);
    const owner = withoutVerb(hostWords(host));
    const global = (spell: (words: Words) => string, ...wishes: Words[]): string => {
      const qualified = wishes.map((words) => [
        ...owner.filter((word) => !words.includes(word)),
        ...words,
      ]);
      const [best = spell(["entries"]), ...rest] = [...wishes, ...qualified]
        .map(spell)
        .filter(isUsable);
      return supply(best, ...rest);
    };
    const local = (...wishes: Words[]): string => {
      const taken = takenIn(scope);
      const isFree = (name: string): boolean =>
        isUsable(name) && !taken.has(name) && !isSpelledIn(scope, name);
      let name = wishes.map(camel).find(isFree);
      for (let count = 2; name === undefined; count++)
        name = [camel(wishes.at(-1) ?? []) + count].find(isFree);
      taken.add(name);
      return name;
    };
    const spell = shouts(file) ? (words: Words): string => words.join("_").toUpperCase() : camel;
    return {
      registry: () =>
        global(spell, ...(picks === "values" ? tableNames(noun, key) : handlerNames(host, key))),
      keyType: () => global(pascalCase, ...(isVague(key) ? [] : [key]), ["known", ...key]),
      guard: (keyType) => {
        const name = keyType.slice(keyType.lastIndexOf(".") + 1);
        return supply(`is${name}`, `isKnown${name}`);
      },
      handlerType: () => global(pascalCase, [...(isVague(key) ? owner : key), "handler"]),
      key: () => local(key, [...key, "key"]),
      entry: () =>
        picks === "values"
          ? local(noun, ["known", ...noun], ["entry"])
          : local(["handler"], [...key, "handler"]),
    };
  };
}

/** No word is said twice: `metricTypes`, and not `metricTypeByType`. */
function tableNames(noun: Words, key: Words): Words[] {
  const inFull = [...noun, "by", ...key];
  const own = noun.slice(noun.lastIndexOf(key.at(-1) ?? "") + 1);
  if (own.length < noun.length && isVague(own)) return [plural(noun), inFull];
  const rest = key.filter((word) => !own.includes(word));
  return [[...own.slice(-3), "by", ...rest.slice(-2)], inFull];
}

function handlerNames(host: ts.Node | undefined, key: Words): Words[] {
  const [verb = "", ...object] = hostWords(host);
  const agents = AGENTS.get(verb);
  const subject = upToLink(object);
  const handlers = [...key, "handlers"];
  if (agents && (object.length === 0 || subject.length > 0)) {
    return [[...(subject.length > 0 ? subject : key), agents], handlers];
  }
  return HANDLER_NOUNS.test(key.at(-1) ?? "") ? [plural(key), handlers] : [handlers];
}

/** What the key is called: `status`, or `order type` where the last name alone says little. */
function keyWords({ dispatch, keyType }: Plan): Words {
  const [own = [], outer = []] = namesAlong(dispatch.key).map(asciiWordsOf);
  const named = own[0] === "get" && own.length > 1 ? own.slice(1) : own;
  // `sortBy` would make `labelBySortBy`.
  const words = named.length > 1 && named.at(-1) === "by" ? named.slice(0, -1) : named;
  if (words[0] === "argv") return ["command"];
  if (!isVague(words)) return words;
  const typeName = /^(?:\w+\.)*([A-Z]\w*)$/.exec(keyType.text)?.[1];
  if (typeName) return asciiWordsOf(typeName);
  const host = hostWords(dispatch.host);
  const at = host.indexOf(words[0] ?? "");
  // `formatEventType` and `getEventTypeLabel` take an event type, and `getMimeType` gives one.
  const isSpelledOut = at > 1 && (at < host.length - 1 || TELLING_WORDS.test(host[0] ?? ""));
  if (isSpelledOut && !LINKING_WORDS.test(host[at - 1] ?? "")) return host.slice(at - 1, at + 1);
  if ((words[0]?.length ?? 0) < 2) return outer.length > 0 ? outer : ["key"];
  return isVague(outer) ? words : [...outer, ...words];
}

/** What the arms give: the variable that they assign, or the function's name less its verb. */
function nounWords({ dispatch, result }: Plan, key: Words): Words {
  const host = hostWords(dispatch.host);
  const body = withoutVerb(host);
  const whole = body.includes("to") ? body.slice(body.indexOf("to") + 1) : upToLink(body);
  const start = whole.findIndex((word) => !key.includes(word));
  const said = TELLING_WORDS.test(host[0] ?? "") ? ["label"] : start < 0 ? [] : whole.slice(start);
  const target = asciiWordsOf(dispatch.target?.text);
  const typeName = asciiWordsOf(/^(?:\w+\.)*([A-Z]\w+)$/.exec(result.type?.text ?? "")?.[1]);
  const wishes = isVague(target) ? [said, target, typeName] : [target];
  return wishes.find((words) => words.length > 0 && words.join() !== key.join()) ?? ["value"];
}

/** The name of the nearest function that has one. In `const size = useMemo(() => …)` it is `size`. */
function hostWords(host: ts.Node | undefined): Words {
  for (let node = host; node; node = node.parent) {
    if (!ts.isFunctionLike(node)) continue;
    const holder = ts.isCallExpression(node.parent) ? node.parent.parent : node;
    const name = declaredName(node) ?? (ts.isVariableDeclaration(holder) ? holder.name : undefined);
    if (name && ts.isMemberName(name)) return asciiWordsOf(name.text);
  }
  return [];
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

function withoutVerb(words: Words): Words {
  return GIVING_VERBS.test(words[0] ?? "") ? words.slice(1) : words;
}

function upToLink(words: Words): Words {
  const link = words.findIndex((word) => LINKING_WORDS.test(word));
  return link < 0 ? words : words.slice(0, link);
}

function isVague(words: Words): boolean {
  return words.length < 2 && VAGUE_NOUNS.test(words[0] ?? "x");
}

function plural(words: Words): Words {
  return [...words.slice(0, -1), pluralOf(words.at(-1) ?? "")];
}

/** Only ASCII, so that any name made of them is valid. */
function asciiWordsOf(name = ""): string[] {
  return spellingPartsOf(name.replace(/\W/g, " "));
}

function camel(words: Words): string {
  return words.slice(0, 1).join("") + pascalCase(words.slice(1));
}

function isUsable(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !isReservedWord(name);
}

function isSpelledIn(scope: ts.Node, name: string): boolean {
  return identifiersIn(scope.getSourceFile(), name, scope).some(
    (use) =>
      isReference(use) ||
      !(ts.isPropertyAccessExpression(use.parent) || ts.isPropertyAssignment(use.parent)),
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
