import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { typedConfigKeys } from "../rule.ts";

const ENTRIES = `{ "prod.api.url": "a", "prod.db.host": "b", "dev.api.url": "c", "dev.db.host": "d" }`;
const LOOSE = `const config: Record<string, string> = ${ENTRIES};\n`;
const TYPED =
  'type ConfigKey = `${"prod" | "dev"}.${"api.url" | "db.host"}`;\n\n' +
  `const config: Record<ConfigKey, string> = ${ENTRIES};\n`;

const quiet = (name, rest) => ({ name, code: LOOSE + rest });
const fixes = (name, before, after, more = {}) => ({
  name,
  code: before,
  output: after,
  errors: [{ messageId: "looseKeys" }],
  ...more,
});
const held = (name, rest, more = {}) => ({
  ...quiet(name, rest),
  errors: [{ messageId: "looseKeysHeld" }],
  ...more,
});
const corrects = (name, text, [key, meant], messageId = "missingKeyMeant", more = {}) => ({
  name,
  code: text,
  errors: [
    { messageId, suggestions: [{ messageId: "useMeant", output: text.replace(key, meant) }] },
  ],
  ...more,
});

ruleSuite(typedConfigKeys, {
  valid: [
    { name: "typed keys", code: TYPED + "export { config };" },
    { name: "plain keys", code: `export const a: Record<string, number> = { one: 1, two: 2 };` },
    { name: "versions", code: `export const a: Record<string, number> = { "1.0": 1, "1.1": 2 };` },
    {
      name: "a Record of the project's own",
      code: `type Record<K, V> = { [key: string]: K | V };\nexport ${LOOSE}`,
    },
    {
      name: "attributes that a function sends",
      code: code`
        export function trace(send: (attributes: object) => void): void {
          const attributes: Record<string, string> = { "http.method": "GET", "http.route": "/" };
          send(attributes);
        }
      `,
    },
    {
      ...quiet("another file's missing key blocks the fix", "export { config };"),
      files: {
        "b.ts": `import { config } from "./case";\nexport const a = config["dev.api.ulr"];`,
      },
    },
    quiet("a lookup by any string", `export const find = (text: string) => config[text.trim()];`),
    quiet("a getter that nothing calls", `export const get = (key: string) => config[key];`),
    quiet(
      "a loop over its keys",
      `for (const key of Object.keys(config)) console.log(config[key]);\nexport {};`,
    ),
    quiet(
      "a table that gains a key",
      `config["test.cache.size"] = "1";\nexport const a = config["test.cache.size"];`,
    ),
    quiet(
      "a table that is merged into",
      `Object.assign(config, JSON.parse("{}"));\nexport const a = config["x.y"];`,
    ),
    quiet(
      "a copy with more keys",
      `declare const more: Record<string, string>;\nconst all = { ...config, ...more };\nexport const a = all["x.y"];`,
    ),
    quiet(
      "a key that is only tried",
      'export const f = (env: "dev" | "test") => config[`${env}.api.url`] ?? "";',
    ),
  ],
  invalid: [
    fixes(
      "a grid, read by literal and by template",
      LOOSE +
        'export const f = (env: "dev" | "prod") => config[`${env}.api.url`] + config["dev.db.host"];',
      TYPED +
        'export const f = (env: "dev" | "prod") => config[`${env}.api.url`] + config["dev.db.host"];',
      { calls: ['f("dev")', 'f("other")'] },
    ),
    fixes(
      "a grid that has an alias for one axis, in the author's style",
      code`
        type Env = 'eu' | 'us'
        /** Limits. */
        export const RATE_LIMITS: { readonly [key: string]: number } = { 'eu:api:read': 1, 'eu:api:write': 2, 'us:api:read': 3, 'us:api:write': 4 }
        export const home: Env = 'eu'
      `,
      [
        "type Env = 'eu' | 'us'",
        "type RateLimitsKey = `${Env}:api:${'read' | 'write'}`",
        "",
        "/** Limits. */",
        "export const RATE_LIMITS: Readonly<Record<RateLimitsKey, number>> = { 'eu:api:read': 1, 'eu:api:write': 2, 'us:api:read': 3, 'us:api:write': 4 }",
        "export const home: Env = 'eu'",
        "",
      ].join("\n"),
    ),
    fixes(
      "no grid: the literal gives the keys",
      `export const text: Record<string, string> = { "menu.open": "Open", "dialog.close": "Close" };\ntext["menu.open"] = "Go";`,
      `export const text = { "menu.open": "Open", "dialog.close": "Close" } satisfies Record<string, string>;\ntext["menu.open"] = "Go";`,
    ),
    fixes(
      "no grid, and values that must keep their type",
      `export const flags: Record<string, boolean> = { "ui.dark": true, "api.retry": false };`,
      `type FlagsKey = "ui.dark" | "api.retry";\n\nexport const flags: Record<FlagsKey, boolean> = { "ui.dark": true, "api.retry": false };`,
    ),
    fixes(
      "a frozen table",
      `export const ports: Readonly<Record<string, number>> = Object.freeze({ "db.main": 1, "web.admin": 2 });`,
      `type PortsKey = "db.main" | "web.admin";\n\nexport const ports: Readonly<Record<PortsKey, number>> = Object.freeze({ "db.main": 1, "web.admin": 2 });`,
    ),
    fixes(
      "a getter",
      LOOSE + `export function get(key: string) {\n  return config[key];\n}\nget("dev.api.url");`,
      TYPED +
        `export function get(key: ConfigKey) {\n  return config[key];\n}\nget("dev.api.url");`,
      {
        files: {
          "b.ts": `import { get } from "./case";\nexport const host = get("prod.db.host");`,
        },
      },
    ),
    fixes(
      "a `!` that loses its purpose",
      LOOSE + `export const size = config["dev.api.url"]!.length;`,
      TYPED + `export const size = config["dev.api.url"].length;`,
      { compilerOptions: { noUncheckedIndexedAccess: true }, calls: ["size"] },
    ),
    {
      ...quiet("a computed key in another file", "export { config };"),
      files: {
        "b.ts":
          'import { config } from "./case";\nexport const f = (env: "dev" | "prod") => config[`${env}.api.url`];',
      },
      errors: [
        {
          messageId: "looseKeys",
          suggestions: [{ messageId: "useKeyType", output: TYPED + "export { config };" }],
        },
      ],
    },
    {
      name: "a table whose type is asked for",
      code: `${LOOSE}export const url = config["dev.api.url"];\nexport type Config = typeof config;`,
      errors: [
        {
          messageId: "looseKeysHeld",
          suggestions: [
            {
              messageId: "heldFix",
              output: `${TYPED}export const url = config["dev.api.url"];\nexport type Config = typeof config;`,
            },
          ],
        },
      ],
    },
    held(
      "a part that is any string",
      "export const f = (env: string) => config[`${env}.api.url`];",
    ),
    held(
      "a key that is joined",
      `export const f = (env: "dev" | "prod") => config[env + ".api.url"];`,
    ),
    held(
      "a getter that is passed on",
      `const get = (key: string) => config[key];\nget("dev.api.url");\nexport const all = ["x"].map(get);`,
    ),
    held(
      "a variable that needs `undefined`",
      `export let url = config["dev.api.url"];\nurl = undefined;`,
      {
        compilerOptions: { noUncheckedIndexedAccess: true },
      },
    ),
    corrects("a misspelt read", LOOSE + `export const a = config["prod.api.ulr"];`, ["ulr", "url"]),
    corrects("a read with another word", LOOSE + `export const a = config["prod.db.name"];`, [
      "name",
      "host",
    ]),
    corrects("a misspelt binding", LOOSE + `export const { "dev.db.hots": a } = config;`, [
      "hots",
      "host",
    ]),
    corrects(
      "a misspelt key through a method",
      LOOSE +
        `class C { get(key: string) { return config[key] ?? ""; } }\nexport const a = new C().get("dev.api.ulr");`,
      ["ulr", "url"],
    ),
    corrects(
      "a misspelt read of another file's table",
      `import { config } from "./b";\nexport const a = config["prod.api.ulr"];`,
      ["ulr", "url"],
      "missingKeyMeant",
      { files: { "b.ts": `export ${LOOSE}` } },
    ),
    corrects(
      "a typo in the table never enters the type",
      LOOSE.replace("dev.db.host", "dev.db.hots") + `export const a = config["dev.db.host"];`,
      ["hots", "host"],
      "misspelledKey",
    ),
    {
      ...quiet("a key like no other", `export const a = config["cache.size"];`),
      errors: [{ messageId: "missingKey", data: { name: "config", key: '"cache.size"' } }],
    },
    {
      ...quiet(
        "a member with no key",
        'export const f = (env: "dev" | "integration") => config[`${env}.db.host`];',
      ),
      errors: [{ messageId: "missingKey", data: { name: "config", key: '"integration.db.host"' } }],
    },
    {
      ...quiet(
        "a pattern that fits no key",
        "export const f = (env: string) => config[`${env}.api.ulr`];",
      ),
      errors: [{ messageId: "missingKey", data: { name: "config", key: '"*.api.ulr"' } }],
    },
  ],
});
