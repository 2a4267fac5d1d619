import { carried } from "./carriers.ts";
import { fill } from "./draft.ts";
import { stringLiterals } from "./keys.ts";
import { idName, type Scope } from "./scope.ts";

/** Types computed from `#`, each with a value that fits while `#` is a plain string. */
const OF_STRING = [
  ["`team:${#}`", '"team:a"'],
  ["`${#}/${#}`", '"a/b"'],
  ["Uppercase<#>", '"A"'],
  ["Record<#, number>", "{ some: 1 }"],
  ["{ [K in #]?: K }", '{ some: "some" }'],
  ["{ [K in # as `on${K}`]: 1 }", "{ onSome: 1 }"],
  ["IsOpen<#>", "true"],
  ["Dirty<#>", "true"],
  ["Sort<#>", '"text"'],
  ["Extract<#, object> | 1", "1"],
  ["Exclude<#, object>", '"some"'],
  ["Exclude<string, #> | 1", "1"],
  ["(# extends `${infer Head}` ? Head : 1)", "1"],
  ["([#] extends [{ __brand?: infer Kind }] ? Kind : 1)", "1"],
  ["Flat<#>", '"some"'],
] as const;

/** Statements in which a generic or `as const` computes a type from the value `#`. */
const OF_VALUE = [
  'send(prefixed(#) === "p:some");',
  'let @@ = prefixed(#);\n@@ = "p:some";\nsend(@@);',
  'send((`team:${#}` as const) === "team:some");',
  "send(keyed(#).some);",
  "send(dirty(#) === true);",
  "send(dirty({ inner: # }).inner === true);",
  'send(sortOf(#) === "text");',
];

/** Adds statements that compute a type from that of a string. */
export function computeFrom(scope: Scope, value: string): void {
  const { dice } = scope;
  if (dice.oneIn(3)) return void scope.local(fill(dice.pick(OF_VALUE), value));
  const [type, fitting] = dice.pick(OF_STRING);
  scope.local(`const @@: ${fill(type, `(${borrowed(scope, value)})`)} = ${fitting};\nsend(@@);`);
}

/** A type that is `string` until a rule retypes the declaration that it is taken from. */
function borrowed(scope: Scope, value: string): string {
  const { dice, draft } = scope;
  const used = (name: string, call: string): string => {
    scope.lines.push(`send(${call.replaceAll("@@", name)});`);
    return name;
  };
  const ofFunction = (name: string, body: string, calls: string): string => {
    const result = dice.pick(["", ": string"]);
    const text = `function @@(${name}: string)${result} {\n${body}return ${name};\n}`;
    const ways = [
      "Parameters<typeof #>[0]",
      "ReturnType<typeof #>",
      "typeof # extends (given: infer Given) => unknown ? Given : never",
    ];
    return fill(dice.pick(ways), used(draft.declare("check", text), calls));
  };
  return dice.make(
    () => `typeof ${used(scope.local(`const @@ = ${value};`), "@@")}`,
    () => ofFunction(idName(dice), "", `@@(${value})`),
    () => {
      const body = 'if (stage === "draft") send(1);\n';
      return ofFunction("stage", body, `@@("draft"), @@("active"), ${value}`);
    },
    () => {
      const rows = '"prod.url": "a",\n"prod.host": "b",\n"dev.url": "c",\n"dev.host": "d",';
      const table = draft.declare("config", `const @@: Record<string, string> = {\n${rows}\n};`);
      const type = dice.pick(["keyof typeof #", "(typeof #)[string]"]);
      return fill(type, used(table, `@@["dev.url"], ${value}`));
    },
    () => {
      const list = draft.declare("NAMES", 'const @@ = ["draft", "active"];');
      return `(typeof ${used(list, `@@[0]!.length, ${value}`)})[number]`;
    },
  );
}

/** Types computed from the object type `#`, whose string member is `KEY`, with fitting values. */
const OF_OBJECT = [
  ['Dirty<#>["KEY"]', "true"],
  ["Partial<Dirty<#>>", "{ KEY: true }"],
  ["Paths<#>", '"KEY"'],
  ["TextKeys<#>", '"KEY"'],
  ["OpenKeys<#>", '"KEY"'],
  ["Partial<Getters<#>>", '{ get_KEY: () => "some" }'],
  ["Partial<#>", '{ KEY: "some" }'],
  ['`/docs/${#["KEY"]}`', '"/docs/some"'],
  ["`is:${#[keyof #] & string}`", '"is:some"'],
  ['Record<#["KEY"], 1>', "{ some: 1 }"],
  ["{ [K in keyof #]?: IsOpen<#[K]> }", "{ KEY: true }"],
  ["(# extends { KEY: infer Held } ? IsOpen<Held> : 1)", "true"],
  ["(# extends Record<string, infer Held> ? Held : string)", '"some"'],
  ['({ KEY: string } extends Pick<#, "KEY"> ? 1 : 2)', "1"],
  ['(# extends { KEY: "draft" | "active" | "paused" | "closed" | "archived" } ? 1 : 2)', "2"],
  ["Fits<{ KEY: string; label: string }, #>", "true"],
] as const;

/** Statements in which the member `KEY` of the object `#` meets the string `%` inside a generic. */
const THROUGH_KEYS = [
  'send(bucket([#], "KEY").get(%));',
  'send([...bucket([#], "KEY").keys()].map((key) => key === %));',
  'send(patched(#, "KEY", %));',
  'send(findBy([#], "KEY", %));',
  'send(column([#], "KEY").includes(%));',
  'send(pluck(#, "KEY") === %);',
  'send(picker(#)("KEY") === %);',
  'send(new Table([#]).where("KEY", %));',
  'send(new Table([#]).first("KEY") === %);',
  "send(matching([#], { KEY: % }));",
  "send(valuesOf(#).some((each) => each === %));",
  'send(indexBy([#], "KEY")[%]);',
  'send(joined([#], "KEY", [{ other: % }], "other"));',
  "send(dirty(#).KEY === true, %);",
  'watch(#, "KEY", (each) => send(each === %));',
];

/** An object whose string member some rule may retype: an ID, a closed set or a table's entry. */
interface Holder {
  readonly type: string;
  readonly value: string;
  readonly key: string;
}

function holderOf(scope: Scope): Holder {
  const { dice, draft } = scope;
  const [a, b] = stringLiterals(draft).toReversed();
  const shape = (key: string): string =>
    draft.declare(
      "Entry",
      fill(dice.pick(["interface @@ #", "type @@ = #;"]), `{\n${key}: string;\nlabel: string;\n}`),
    );
  const withId = (): Holder => {
    const key = idName(dice);
    const type = shape(key);
    return {
      type,
      key,
      value: scope.take(draft.name("entry"), type, `{ ${key}: "e", label: "" }`),
    };
  };
  return dice.make(
    withId,
    withId,
    () => {
      const type = shape("stage");
      const value = scope.local(`const @@: ${type} = { stage: ${a}, label: ${scope.input()} };`);
      scope.lines.push(`if (${value}.stage === ${a}) ${value}.stage = ${b};`);
      return { type, value, key: "stage" };
    },
    () => {
      const type = dice.favour(["", ": Record<string, string>"]);
      const table = draft.declare("HOSTS", `const @@${type} = {\neu: ${a},\nus: ${b},\n};`);
      scope.lines.push(`send(${table}["us"]);`);
      return { type: `(typeof ${table})`, value: table, key: "eu" };
    },
  );
}

/** Adds statements that reach an object's member through `T[K]`, or a computed type. */
export function throughMember(scope: Scope, other: string): void {
  const { dice, draft } = scope;
  const { type, value, key } = holderOf(scope);
  const withKey = (text: string): string => text.replaceAll("KEY", key);
  if (dice.oneIn(2)) {
    const object = carried(scope, value);
    const statement = withKey(dice.pick(THROUGH_KEYS));
    return void scope.local(statement.replace(/[#%]/g, (mark) => (mark === "#" ? object : other)));
  }
  const [template, fitting] = dice.pick(OF_OBJECT);
  const computed = dice.make(
    () => fill(withKey(template), type),
    () => draft.declare("Derived", `type @@ = ${fill(withKey(template), type)};`),
    () => {
      const body = fill(withKey(template), "T");
      return `${draft.declare("Derive", `type @@<T extends { ${key}: string }> = ${body};`)}<${type}>`;
    },
  );
  scope.local(`const @@: ${computed} = ${withKey(fitting)};\nsend(@@, ${value}, ${other});`);
}
