import { ruleSuite } from "@typerung/contract/rule-suite";
import { noMisspelledLiteral } from "../rule.ts";

const files = {
  "library.d.ts": `interface Order { status: string; tags: string[] }
declare const order: Order;
declare const loose: any;
declare function log(level: string): void;
declare const bus: { on(event: string): void; emit(event: string): void };`,
};

const quiet = (name, text, more = {}) => ({ name, code: `${text}\nexport {};`, files, ...more });
const typo = (name, value, meant, text, more = {}) => {
  const test = quiet(name, text, more);
  const suggestions = [{ messageId: "useMeant", output: test.code.replace(value, meant) }];
  return { ...test, errors: [{ messageId: "misspelledValue", suggestions }] };
};

ruleSuite(noMisspelledLiteral, {
  valid: [
    quiet("two words", `order.status = "read"; if (order.status === "real") log("");`),
    quiet("another letter case", `order.status = "shipped"; if (order.status === "Shipped") {}`),
    quiet("both spellings in one test", `order.status === "shiped" || order.status === "shipped";`),
    quiet("both in one switch", `switch (order.status) { case "shiped": case "shipped": }`),
    quiet(
      "both in one list",
      `order.tags = ["shiped", "shipped"]; order.tags.includes("shipped");`,
    ),
    quiet(
      "a spelling that another file has",
      `order.status = "shipped"; order.status === "shiped";`,
      {
        files: { ...files, "legacy.ts": `export const OLD = "shiped";` },
      },
    ),
    quiet(
      "a key that is added later",
      `const s = new Set(["premium"]); s.add("trail"); s.has("trail");`,
    ),
    quiet(
      "a value that the compiler rejects",
      `declare let mode: "shipped" | "lost"; mode = "shipped"; if (mode === "shiped") {}`,
      { broken: true },
    ),
    quiet(
      "a closed set, which no-raw-string-config has",
      `let phase = "start"; const go = () => (phase = "middle"); phase === "midle" && go();`,
    ),
    quiet(
      "a structured key, which typed-config-keys has",
      `const all: Record<string, string> = { "db.host": "a", "db.port": "b" };
const read = (key: string) => all[key];
read("db.host"); read("db.hots");`,
    ),
  ],
  invalid: [
    typo(
      "a map's key",
      "premuim",
      "premium",
      `const m = new Map([["premium", 1]]); m.get("premuim");`,
    ),
    typo(
      "a set's member",
      "darkMdoe",
      "darkMode",
      `const s = new Set(["darkMode"]); s.has("darkMdoe");`,
    ),
    typo(
      "a list's member",
      "admni",
      "admin",
      `order.tags = ["admin"]; order.tags.includes("admni");`,
    ),
    typo("a comparison", "shiped", "shipped", `order.status === "shiped";`, {
      files: { ...files, "other.ts": `export const isSent = order.status === "shipped";` },
    }),
    typo(
      "a value that is written",
      "shiped",
      "shipped",
      `const next: Order = { ...order, status: "shiped" }; if (order.status === "shipped") {}`,
    ),
    typo(
      "a function's result",
      "meduim",
      "medium",
      `const size = (n: number): string => (n > 1 ? "medium" : "small"); size(1) === "meduim";`,
    ),
    typo("an argument", "eror", "error", `log("error"); log("eror");`),
    typo("an event", "craeted", "created", `bus.on("user:created"); bus.emit("user:craeted");`),
    typo(
      "the less word-like of two unlisted spellings",
      "INCREMNT",
      "INCREMENT",
      `order.status = "INCREMNT"; if (order.status === "INCREMENT") {}`,
    ),
  ],
});
