import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noMisspelledLiteral } from "../rule.ts";

const files = {
  "sdk.d.ts": code`
    type Known = "falcon-large" | "falcon-small";
    type Model = Known | (string & {});
    type LiteralUnion<T, Base = string> = T | (Base & Record<never, never>);
    declare function ask(request: { model: Model; fallbacks?: Model[] }): void;
    declare function use(model: Model): void;
    declare const current: Model;
    declare const setting: string | undefined;
  `,
};
const quiet = (name, text, more = {}) => ({ name, code: text, files, ...more });
const typos = (name, text, pairs = [["falcon-lrage", "falcon-large"]], more = {}) => ({
  ...quiet(name, text, more),
  errors: pairs.map(([value, meant]) => ({
    messageId: "misspelled",
    data: { value: `"${value}"`, meant: `"${meant}"` },
    suggestions: [{ messageId: "useMeant", output: text.replace(value, meant) }],
  })),
});
const openai = (body) => `import OpenAI from "openai";\nconst client = new OpenAI();\n${body}`;

ruleSuite(noMisspelledLiteral, {
  valid: [
    quiet(
      "listed values and new ones",
      `use("falcon-large"); use("falcon-medium"); use("falcon-large-2");`,
    ),
    quiet("a plain string", `declare function log(text: string): void; log("falcon_large");`),
    quiet(
      "a wrapper that translates",
      `declare const NAMES: Record<string, string>; const send = (m: string) => use(NAMES[m] ?? m); send("falconlarge");`,
    ),
    quiet("any", `declare const loose: any; loose({ model: "falcon_large" });`),
    quiet("an allowed value", `use("falcon-lrage");`, { options: [{ allow: ["falcon-lrage"] }] }),
    quiet(
      "another field of the object",
      `const all = { old: "falcon_large", now: "x" }; use(all.now);`,
    ),
    quiet("a closed union, which the compiler checks", `export const a: Known = "falcon-lrage";`, {
      broken: true,
    }),
    quiet(
      "both spellings accepted on purpose",
      code`
        if (current === "falcon_large" || current === "falcon-large") use(current);
        export const tidy = current === "falconlarge" ? "falcon-large" : current;
        switch (current) {
          case "Falcon-Large":
          case "falcon-large":
        }
      `,
    ),
    quiet(
      "standards that ignore case",
      code`
        export const header: "Content-Type" | "Accept" | (string & {}) = "accept";
        export const method: "GET" | "POST" | (string & {}) = "post";
        export const color: "currentcolor" | "red" | (string & {}) = "currentColor";
      `,
    ),
    quiet("an object that holds itself", `var a: any = { a, model: "falcon_large" }; a = [a];`),
    quiet(
      "openai: other models, versions and dates",
      openai(code`
        export const models: OpenAI.ChatCompletionCreateParams["model"][] = [
          "gpt-4o-mini", "o3", "o2", "o5-mini", "gpt-5o", "gpt-4.2", "gpt-4o-2024-08-07", "gpt-35-turbo",
          "gpt-4o-nano", "gpt-5-pro", "gpt-4-64k", "ft:gpt-4o:acme::x1", "llama-3.1-70b", "openai/gpt-4o",
        ];
        void client;
      `),
    ),
  ],
  invalid: [
    typos("an argument", `use('falcon-lrage');`),
    typos("a template", "use(`falcon-lrage`);"),
    typos("an array in an object", `ask({ model: "x", fallbacks: ["falcon-lrage"] });`),
    typos("a fallback", `use(setting ?? "falcon-lrage");`),
    typos("a return", `export const pick = (): Model => "falcon-lrage";`),
    typos("a default", `export function run(model: Model = "falcon-lrage") { return model; }`),
    typos("a comparison", `export const big = "falcon-lrage" === current;`),
    typos("a label", `switch (current) { case "falcon-small": case "falcon-lrage": }`),
    typos("a constant", `const model = setting || "falcon-lrage"; ask({ model });`),
    typos("an object built first", `const base = { model: "falcon-lrage" }; ask({ ...base });`),
    typos("a table", `const M = { big: "falcon-lrage" } as const; const { big } = M; use(big);`),
    typos(
      "a wrapper that takes any string",
      `const send = (model: string) => ask({ model }); send("falcon-lrage");`,
    ),
    typos("an inferred result", `function pick() { return "falcon-lrage"; } use(pick());`),
    typos("an enum", `enum Size { Big = "falcon-lrage" } use(Size.Big);`),
    typos("a loop", `for (const model of ["falcon-lrage"]) use(model);`),
    typos("a callback", `["falcon-lrage"].map((model) => use(model));`),
    typos(
      "a field",
      `export class A { private model = "falcon-lrage"; run() { use(this.model); } }`,
    ),
    typos("a constant that another file uses", `export const MODEL = "falcon-lrage";`, undefined, {
      files: { ...files, "b.ts": `import { MODEL } from "./case"; use(MODEL);` },
    }),
    typos("a type parameter", `declare function f<M extends Model>(m: M): M; f("falcon-lrage");`),
    typos(
      "a union that collapses",
      `declare function f(o: { m?: string | Known }): void; f({ m: "falcon-lrage" });`,
    ),
    typos("a generic alias", `export const a: LiteralUnion<Known> = "falcon-lrage";`),
    typos("a key", `export const cost: Partial<Record<Model, number>> = { "falcon-lrage": 1 };`),
    typos(
      "values taken from keys",
      `const SIZES = { compact: 1, spacious: 2 };\nexport const size: keyof typeof SIZES | (string & {}) = "spacoius";`,
      [["spacoius", "spacious"]],
    ),
    typos(
      "a JSX attribute",
      `declare function Chat(props: { model: Model }): null;\nexport const chat = <Chat model="falcon-lrage" />;`,
      undefined,
      { filename: "case.tsx" },
    ),
    typos(
      "openai: chat, responses, embeddings and speech",
      openai(code`
        void client.chat.completions.create({ model: "gpt-4o-mni", messages: [], stream: true });
        void client.responses.create({ model: "gtp-4.1", input: "" });
        void client.embeddings.create({ model: "text-embeding-3-small", input: "" });
        void client.audio.speech.create({ model: "tts-1", voice: "shimer", input: "" });
      `),
      [
        ["gpt-4o-mni", "gpt-4o-mini"],
        ["gtp-4.1", "gpt-4.1"],
        ["text-embeding-3-small", "text-embedding-3-small"],
        ["shimer", "shimmer"],
      ],
    ),
  ],
});
