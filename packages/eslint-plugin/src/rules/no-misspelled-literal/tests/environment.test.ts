import { ruleSuite } from "@typerung/contract/rule-suite";
import { noMisspelledLiteral } from "../rule.ts";

const files = {
  "platform.d.ts": `declare var process: { env: { [name: string]: string | undefined } };
interface ImportMeta { env: { MODE: string } }`,
  "db.ts": "export const url = process.env.DATABASE_URL, proxy = process.env.HTTP_PROXY;",
};

const quiet = (name, text, more = {}) => ({ name, code: `${text}\nexport {};`, files, ...more });
const typo = (messageId) => (name, value, meant, text) => {
  const test = quiet(name, text);
  const suggestions = [{ messageId: "useMeant", output: test.code.replace(value, meant) }];
  return { ...test, errors: [{ messageId, suggestions }] };
};
const mode = typo("misspelledMode");
const variable = typo("misspelledVariable");

ruleSuite(noMisspelledLiteral, {
  valid: [
    quiet("the usual modes", `["production", "test"].includes(process.env.NODE_ENV ?? "staging");`),
    quiet("a mode of the project's own", `process.env.NODE_ENV === "preview";`),
    quiet("another letter case, made so", `process.env.NODE_ENV?.toUpperCase() === "PRODUCTION";`),
    quiet(
      "both spellings",
      `const m = process.env.NODE_ENV; m === "production" || m === "Production";`,
    ),
    quiet("another variable's value", `process.env.STAGE === "PRODUCTION";`),
    quiet("other names", `process.env.NODE_DEV; process.env.CODE_ENV; process.env.http_proxy;`),
    quiet("a plural", `process.env.DATABASE_URLS;`),
    quiet("an old name as a fallback", `process.env.NODE_ENV ?? process.env.NODEENV;`),
  ],
  invalid: [
    mode("letter case", "PRODUCTION", "production", `process.env.NODE_ENV === "PRODUCTION";`),
    mode("a slip", "prodution", "production", `"prodution" !== process.env["NODE_ENV"];`),
    mode(
      "a default",
      "developmnet",
      "development",
      `const m = process.env.NODE_ENV ?? "developmnet";`,
    ),
    mode(
      "a case",
      "Test",
      "test",
      `const { NODE_ENV } = process.env; switch (NODE_ENV) { case "Test": }`,
    ),
    mode("a list", "tset", "test", `["tset"].includes(process.env.NODE_ENV ?? "");`),
    mode("Vite's mode", "Production", "production", `import.meta.env.MODE === "Production";`),
    variable("NODE_ENV", "NODE_EVN", "NODE_ENV", `process.env.NODE_EVN === "development";`),
    variable("its letter case", "node_env", "NODE_ENV", `process.env["node_env"];`),
    variable("a pattern", "NODE_EVN", "NODE_ENV: NODE_EVN", `const { NODE_EVN } = process.env;`),
    variable("the project's own", "DATABSE_URL", "DATABASE_URL", `process.env.DATABSE_URL;`),
  ],
});
