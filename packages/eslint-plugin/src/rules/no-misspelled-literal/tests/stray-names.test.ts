import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noMisspelledLiteral } from "../rule.ts";

const files = {
  "library.d.ts": code`
    interface Job { name: string; timeout?: number; user_id?: string; label?: string }
    declare const job: Job;
    declare function run(job: Job): void;
    interface Events { message: 1; progress: 2 }
    declare const port: {
      addEventListener<K extends keyof Events>(type: K, listener: () => void): void;
      addEventListener(type: string, listener: () => void): void;
      on(event: "close" | "error", listener: () => void): void;
      on(event: string | symbol, listener: () => void): void;
      emit(event: string): void;
    };
  `,
};

const quiet = (name, text, more = {}) => ({ name, code: text, files, ...more });
const typo = (messageId, value, meant) => (name, text) => ({
  ...quiet(name, text),
  errors: [
    { messageId, suggestions: [{ messageId: "useMeant", output: text.replace(value, meant) }] },
  ],
});
const key = typo("misspelledKey", "timeuot", "timeout");

ruleSuite(noMisspelledLiteral, {
  valid: [
    quiet("a new key", `export const a = { ...job, priority: 1 };`),
    quiet("a key that is read", `const a = { ...job, timeuot: 1 }; export const b = a.timeuot;`),
    quiet("a key that another file reads", `export const a = { ...job, timeuot: 1 };`, {
      files: { ...files, "user.ts": 'import { a } from "./case"; export const b = a.timeuot;' },
    }),
    quiet("a key in another style", `export const a = { ...job, userId: job.user_id };`),
    quiet("a plural", `export const a = { ...job, labels: [job.label] };`),
    quiet("both spellings", `export const a = { ...job, timeout: 1, timeuot: 1 };`),
    quiet("a key that the compiler rejects", `run({ name: "a", timeuot: 1 });`, { broken: true }),
    quiet("an allowed key", `export const a = { ...job, timeuot: 1 };`, {
      options: [{ allow: ["timeuot"] }],
    }),
    quiet("events, listed or new", `port.on("close", () => {}); port.on("drain", () => {});`),
    quiet("the project's own event", `port.on("clsoe", () => {}); port.emit("clsoe");`),
  ],
  invalid: [
    key("a default before a spread", `export const a = { timeuot: 1, ...job };`),
    key("a quoted key", `export const a = { ...job, "timeuot": 1 };`),
    key("a conditional spread", `run({ name: "a", ...(job.label && { timeuot: 1 }) });`),
    key("one beside another", `export const a = { ...job, ...(job.label ? { timeuot: 1 } : {}) };`),
    key("a variable", `const a = { name: "a", timeuot: 1 }; run(a);`),
    key("a callback", `export const make: () => Job = () => ({ name: "a", timeuot: 1 });`),
    key("a cast", `export const a = { name: "a", timeuot: 1 } as Job;`),
    typo(
      "misspelledValue",
      "timeuot",
      "timeout",
    )("no type to meet", `export const a = { timeuot: 1 };`),
    key("a test for a key", `export const has = "timeuot" in job;`),
    typo(
      "misspelled",
      "mesage",
      "message",
    )("an event map", `port.addEventListener("mesage", () => {});`),
    typo("misspelled", "clsoe", "close")("an overload", `port.on("clsoe", () => {});`),
  ],
});
