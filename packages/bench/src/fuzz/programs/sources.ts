import { carried } from "./carriers.ts";
import { stringLiterals } from "./keys.ts";
import { looseSource } from "./loose.ts";
import { idName, type Scope } from "./scope.ts";

/** Code for a string whose type some rule may change: an ID, a table's entry, a list's element. */
export function source(scope: Scope): string {
  if (scope.draft.isLoose && scope.dice.oneIn(3)) return looseSource(scope);
  return scope.dice.make(
    () => scope.id(),
    () => idMember(scope),
    () => (scope.dice.oneIn(3) ? brandedId(scope) : tableEntry(scope)),
    () =>
      scope.dice.make(
        () => configEntry(scope),
        () => listElement(scope),
        () => matrixCell(scope),
      ),
    () => (scope.texts.length > 0 ? scope.dice.pick(scope.texts) : scope.id()),
  );
}

/** An ID of a kind that the project has branded already, softly or not. */
function brandedId(scope: Scope): string {
  const { dice, draft } = scope;
  const kind = dice.pick(["UserId", "OrderId"]);
  const mark = dice.pick([
    `readonly __brand?: "${kind}"`,
    `readonly __brand: "${kind}"`,
    `kind?: "${kind}"`,
  ]);
  const type = draft.shared(kind, `type @@ = string & { ${mark} };`);
  const make = draft.shared(`to${kind}`, `const @@ = (text: string): ${type} => text as ${type};`);
  return dice.oneIn(2) ? `${make}("b1")` : scope.take(`current${kind}`, type, `${make}("b2")`);
}

function idMember(scope: Scope): string {
  const { dice, draft } = scope;
  const id = idName(dice);
  const owner = (text: string, argument: string, use = "@@"): string => {
    const type = use.replaceAll("@@", draft.declare("Row", text));
    return carried(scope, scope.take(draft.name("row"), type, argument));
  };
  const plain = `interface @@ {\n${id}: string;\n}`;
  const value = `{ ${id}: "r1" }`;
  return dice.make(
    () => `${owner(plain, value)}.${id}`,
    () =>
      `${owner(plain, value, dice.pick(["Readonly<@@>", `Pick<@@, "${id}">`, "Partial<@@>"]))}.${id}!`,
    () => `${owner(plain, `{ a: ${value} }`, 'Record<"a", @@>')}.a.${id}`,
    () => owner(plain, '"r1"', dice.pick([`@@["${id}"]`, "@@[keyof @@]"])),
    () => `Object.values(${owner(`type @@ = { ${id}: string };`, value)})[0]!`,
    () => scope.local(`const { ${id}: @@ } = ${owner(plain, value)};`),
    () => `${owner(`type @@ = { ${id}s: readonly string[] };`, `{ ${id}s: ["r1"] }`)}.${id}s[0]!`,
    () => `${carried(scope, scope.take(`${id}s`, "string[]", '["l1", "l2"]'))}[0]!`,
    () => {
      const row = draft.declare("Row", plain);
      const read = draft.declare("read", `function @@(row: ${row}) {\nreturn row.${id};\n}`);
      return `${carried(scope, read)}(${value})`;
    },
    () => {
      const text = `class @@ {\nreadonly ${id}: string = "c1";\nreveal() {\nreturn this.${id};\n}\n}`;
      return `${carried(scope, `new ${draft.declare("Account", text)}()`)}.${dice.pick([id, "reveal()"])}`;
    },
  );
}

function tableEntry(scope: Scope): string {
  const { dice, draft } = scope;
  const [a, b, c] = stringLiterals(draft).toReversed();
  const type = dice.favour([
    "",
    ": Record<string, string>",
    ": { [key: string]: string }",
    ": Partial<Record<string, string>>",
  ]);
  const gap = type.includes("Partial") && dice.oneIn(2) ? `[${b}].pop()` : b;
  const table = draft.declare(
    "HOSTS",
    `const @@${type} = {\neu: ${a},\nus: ${gap},\n${c}: "x",\n};`,
  );
  const reached = dice.oneIn(3) ? carried(scope, table) : table;
  if (dice.oneIn(8))
    scope.lines.push(
      dice.pick([`${reached}["us"] = "moved";`, `Object.assign(${reached}, { us: "moved" });`]),
    );
  return dice.make(
    () => `${reached}.eu`,
    () => `${reached}["us"]!`,
    () => `${reached}[${scope.take("region", '"eu" | "us"', '"eu"')}]!`,
    () => `Object.values(${reached})[0]!`,
    () => scope.local(`const { eu: @@ = "none" } = ${reached};`),
    () => {
      const routes = draft.declare(
        "ROUTES",
        `const @@: Record<string, { path: string; tags: string[] }> = {\nhome: { path: ${a}, tags: [] },\nhelp: { path: ${b}, tags: [${c}] },\n};`,
      );
      return `${carried(scope, `${routes}["help"]!`)}.${dice.pick(["path", "tags[0]!", "tags.pop()!"])}`;
    },
  );
}

function configEntry(scope: Scope): string {
  const { dice, draft } = scope;
  const [first, second] = dice.favour([
    ["url", "host"],
    ["a b", "it's"],
    ["${x}", "`"],
    ["1", "*/"],
  ]);
  const keys = ["prod", "dev"].flatMap((stage) => [`${stage}.${first}`, `${stage}.${second}`]);
  const rows = keys.slice(0, dice.pick([4, 3])).map((key, index) => `"${key}": "v${index}",\n`);
  const type = dice.favour([
    "Record<string, string>",
    "Readonly<Record<string, string>>",
    "{ [key: string]: string }",
    "Partial<Record<string, string>>",
  ]);
  const table = draft.declare("config", `const @@: ${type} = {\n${rows.join("")}};`);
  const getter = (body: string): string =>
    draft.declare("setting", `function @@(key: string): string {\n${body}\n}`);
  return dice.make(
    () => `${carried(scope, table)}["${keys[0]}"]!`,
    () => `(${table}["${keys[1]}"] ?? "none")`,
    () => `${table}[\`\${${scope.take("stage", '"prod" | "dev"', '"dev"')}}.url\`]!`,
    () => `${getter(`return ${table}[key]!;`)}("${keys[0]}")`,
    () =>
      `${getter(`if (key === "${keys[1]}") return "fixed";\nreturn ${table}[key] ?? key;`)}("${keys[2]}")`,
    () => `Object.keys(${table}).map((key) => ${table}[key]).join()`,
  );
}

function listElement(scope: Scope): string {
  const { dice, draft } = scope;
  const list = draft.declare("NAMES", `const @@ = [${stringLiterals(draft).join(", ")}];`);
  const uses = [
    `${list}.includes(${scope.input()})`,
    `${list}.push("more")`,
    `${list}.sort()`,
    `${list}.length === 2`,
    `[...${list}]`,
  ];
  if (dice.oneIn(2)) scope.lines.push(`send(${dice.pick(uses)});`);
  return `${list}[${dice.below(2)}]!`;
}

function matrixCell(scope: Scope): string {
  const { dice, draft } = scope;
  const name = dice.favour(["mode", "userId", "default", "size"]);
  const rows = stringLiterals(draft)
    .slice(-2)
    .flatMap((value) => ["1", "2", "-3"].map((seed) => `{ ${name}: ${value}, seed: ${seed} },\n`));
  const type = dice.oneIn(2)
    ? `: ${draft.declare("Run", `interface @@ {\n${name}: string;\nseed: number;\n}`)}[]`
    : "";
  const list = draft.declare("runs", `const @@${type} = [\n${rows.join("")}];`);
  scope.lines.push(`send(${list});`);
  return `${carried(scope, list)}[0]!.${name}`;
}
