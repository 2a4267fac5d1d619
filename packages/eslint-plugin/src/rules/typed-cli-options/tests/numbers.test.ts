import { ruleSuite } from "@typerung/contract/rule-suite";
import { typedCliOptions } from "../rule.ts";

const commander = (declared, body) => `import { program } from "commander";
declare function serve(port: number): void;
program.option(${declared});
${body}`;
const withText = (body) => commander(`"--port <n>", "where to listen", "80"`, body);
const reports = (name, body) => ({ name, code: withText(body), errors: [{ messageId: "number" }] });

ruleSuite(typedCliOptions, {
  valid: [
    {
      name: "an option with a parser",
      code: commander(`"--port <n>", "where", Number`, `serve(program.opts()["port"] as number);`),
    },
    { name: "text that is converted", code: withText(`serve(Number(program.opts()["port"]));`) },
    {
      name: "text that a library's function converts",
      code: withText(`export const least = Math.max(program.opts()["port"], 1);`),
    },
    {
      name: "yargs, which makes the number itself",
      code: `import yargs from "yargs";
export const port = yargs([]).option("port", {}).parseSync().port as number;`,
    },
  ],
  invalid: [
    reports("a cast", `export const port = program.opts()["port"] as number;`),
    reports("a type argument", `serve(program.opts<{ port: number }>().port);`),
    reports("an annotated action", `program.action((opts: { port?: number }) => void opts);`),
    reports("an argument", `serve(program.opts()["port"]);`),
  ],
});
