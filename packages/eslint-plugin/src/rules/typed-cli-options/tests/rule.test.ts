import { ruleSuite } from "@typerung/contract/rule-suite";
import { typedCliOptions } from "../rule.ts";

const SHARED = `type Env = "dev" | "prod";
declare function deploy(env: Env): void;
const tasks: Record<string, () => void> = { build() {}, test() {} };
`;
const commander = (body) =>
  `import { Command } from "commander";\n${SHARED}const program = new Command();\n${body}`;
const withOption = (body) => commander(body).replace("{ Command }", "{ Command, Option }");
const action = (body) => commander(`program.option("--env <name>").action((opts) => { ${body} });`);
const yargs = (body) => `import yargs from "yargs";\n${SHARED}${body}`;
const citty = (spec, body) =>
  `import { defineCommand } from "citty";\n${SHARED}export default defineCommand({ args: { env: ${spec} }, run({ args }) {\n${body}\n} });`;
const node = (body) =>
  `import { parseArgs } from "node:util";\n${SHARED}const { values, positionals } = parseArgs({ options: { env: { type: "string" } }, allowPositionals: true });\n${body}`;
const nodeTypes = { compilerOptions: { types: ["node"] } };

const quiet = (name, code, more = {}) => ({ name, code, ...more });
const reports = (name, code, messageId, suggestion, replacements = [], more = {}) => ({
  name,
  code,
  errors: [
    {
      messageId,
      suggestions: suggestion
        ? [
            {
              messageId: suggestion,
              output: replacements.reduce((text, [from, to]) => text.replace(from, to), code),
            },
          ]
        : [],
    },
  ],
  ...more,
});
const imports = (name) => ["{ Command }", `{ Command, ${name} }`];
const envChoices = [
  imports("Option"),
  [`option("--env <name>")`, `addOption(new Option("--env <name>").choices(["dev", "prod"]))`],
];
const declares = (name, code) => reports(name, code, "typed", "declareChoices", envChoices);
const guard = (before, condition, message) => [
  before,
  `if (${condition}) {\n  throw new Error("${message}");\n}\n${before}`,
];

ruleSuite(typedCliOptions, {
  valid: [
    quiet(
      "options that are handed on as one layer of a config",
      commander(`declare function start(overrides: Partial<{ env: Env }>): void;
program.option("--env <name>").action((opts) => start(opts));`),
    ),
    quiet(
      "a helper's option on a command that the helper was not given",
      commander(`const withEnv = (command: Command) => command.option("--env <name>");
withEnv(program.command("up"));
program.command("down").action((opts) => deploy(opts.env));`),
    ),
    quiet(
      "choices",
      withOption(
        `program.addOption(new Option("--env <e>").choices(["dev", "prod"])).action((o) => deploy(o.env));`,
      ),
    ),
    quiet(
      "choices set later",
      withOption(
        `const env = new Option("--env <e>");\nenv.choices(["dev"]);\nprogram.addOption(env).action((o) => deploy(o.env));`,
      ),
    ),
    quiet(
      "a parser",
      commander(
        `program.option("--env <e>", "where", (text) => text).action((o) => deploy(o.env));`,
      ),
    ),
    quiet("free text", action(`console.log(opts.env as string);`)),
    quiet("a list", action(`if (!["dev", "prod"].includes(opts.env)) return; deploy(opts.env);`)),
    quiet(
      "a search",
      action(`if (["dev", "prod"].some((it) => it === opts.env)) deploy(opts.env);`),
    ),
    quiet(
      "every value compared",
      action(`if (opts.env !== "dev" && opts.env !== "prod") return; deploy(opts.env as Env);`),
    ),
    quiet(
      "a switch with a default",
      action(`switch (opts.env as Env) { case "dev": break; default: throw new Error(); }`),
    ),
    quiet(
      "a type guard",
      action(
        `const isEnv = (x: string): x is Env => x.length > 2; if (isEnv(opts.env)) deploy(opts.env as Env);`,
      ),
    ),
    quiet("a key that is tested", action(`if (opts.env in tasks) tasks[opts.env]();`)),
    quiet(
      "a lookup that is tested",
      action(`const task = tasks[opts.env]; if (!task) return; task();`),
    ),
    quiet("a table that grows", action(`tasks.more = () => {}; tasks[opts.env]();`)),
    quiet(
      "a validator",
      action(`const validate = (x: unknown) => x; validate(opts); deploy(opts.env);`),
    ),
    quiet(
      "a check in a hook",
      commander(
        `program.option("--env <e>").hook("preAction", (c) => { if (!(c.opts().env in tasks)) throw new Error(); }).action((o) => tasks[o.env]());`,
      ),
    ),
    quiet(
      "another command's option of the same name",
      withOption(
        `program.command("a").option("--env <e>");\nprogram.command("b").addOption(new Option("--env <e>").choices(["dev"])).action((o) => deploy(o.env));`,
      ),
    ),
    quiet(
      "a look-alike",
      `${SHARED}// "commander"\ndeclare const p: { option(f: string): typeof p; opts(): any };\ndeploy(p.option("--env <e>").opts().env);\nexport {};`,
    ),
    quiet(
      "yargs choices",
      yargs(
        `deploy(yargs([]).option("env", { choices: ["dev", "prod"] }).parseSync().env as Env);`,
      ),
    ),
    quiet(
      "a yargs choices call",
      yargs(
        `const y = yargs([]).string("env");\ny.choices("env", ["dev"]);\ndeploy(y.parseSync().env as Env);`,
      ),
    ),
    quiet(
      "a yargs check",
      yargs(
        `deploy(yargs([]).string("env").check((a) => a.env?.length === 3).parseSync().env as Env);`,
      ),
    ),
    quiet(
      "a citty enum",
      citty(`{ type: "enum", options: ["dev", "prod"] }`, `deploy(args.env as Env);`),
    ),
    quiet(
      "parseArgs with a check",
      node(
        `if (values.env !== "dev" && values.env !== "prod") throw new Error();\ndeploy(values.env as Env);`,
      ),
      nodeTypes,
    ),
  ],
  invalid: [
    declares(
      "an option that a helper adds to the command that it hands back",
      commander(`const withEnv = (command: Command) => command.option("--env <name>");
withEnv(program.command("up")).action((opts) => deploy(opts.env));`),
    ),
    declares(
      "an option that a helper adds in a statement of its own",
      commander(`function addEnv(command: Command): void { command.option("--env <name>"); }
addEnv(program);
program.action((opts) => deploy(opts.env));`),
    ),
    declares("a cast", action(`deploy(opts.env as Env);`)),
    declares("an `any` that is passed on", action(`const { env } = opts; deploy(env);`)),
    declares(
      "one comparison is no check",
      action(`if (opts.env === "prod") console.log("!"); deploy(opts.env);`),
    ),
    declares(
      "an annotated action",
      commander(`program.option("--env <name>").action((o: { env: Env }) => deploy(o.env));`),
    ),
    declares(
      "a type argument",
      commander(`program.option("--env <name>");\ndeploy(program.opts<{ env: Env }>().env);`),
    ),
    declares(
      "a field of a new object",
      action(`const settings = { to: String(opts.env) }; deploy(settings.to as Env);`),
    ),
    reports(
      "a key of a Map",
      action(
        `const ports = new Map([["dev", 1], ["prod", 2]]); console.log(ports.get(opts.env)!);`,
      ),
      "key",
      "declareChoices",
      envChoices,
    ),
    declares(
      "a cast in a function",
      action(`const to = (text: string) => text as Env; deploy(to(opts.env));`),
    ),
    declares(
      "options that a function returns",
      commander(
        `function read() { return program.option("--env <name>").parse().opts(); }\ndeploy(read().env as Env);`,
      ),
    ),
    reports(
      "a required option with a default, as a key",
      commander(
        `program.command("run <file>").requiredOption("-t, --task-name <t>", "what", "build").action((_, o) => tasks[o.taskName]());`,
      ),
      "key",
      "declareChoices",
      [
        imports("Option"),
        [`requiredOption(`, `addOption(new Option(`],
        [`, "build")`, `).choices(Object.keys(tasks)).default("build").makeOptionMandatory())`],
      ],
    ),
    reports(
      "an argument",
      commander(`program.argument("<env>").action((env: string) => deploy(env as Env));`),
      "typed",
      "declareChoices",
      [
        imports("Argument"),
        [`argument("<env>")`, `addArgument(new Argument("<env>").choices(["dev", "prod"]))`],
      ],
    ),
    reports(
      "an Option",
      withOption(
        `program.addOption(new Option("--env <e>").env("E")).action((o) => deploy(o.env));`,
      ),
      "typed",
      "declareChoices",
      [[`.env("E")`, `.choices(["dev", "prod"]).env("E")`]],
    ),
    reports(
      "a command that is only a type here",
      `import type { Command } from "commander";\n${SHARED}export const add = (c: Command) => c.option("--env <e>").action((o) => deploy(o.env));`,
      "typed",
      "declareChoices",
      [[`option("--env <e>")`, `addOption(c.createOption("--env <e>").choices(["dev", "prod"]))`]],
    ),
    reports(
      "a default outside the union",
      commander(`program.option("--env <e>", "", "local").action((o) => deploy(o.env));`),
      "typed",
    ),
    reports("text that is tidied first", action(`deploy(opts.env.toLowerCase() as Env);`), "typed"),
    reports(
      "an option of another file",
      `import { options } from "./cli";\n${SHARED}deploy(options.env as Env);`,
      "typed",
      "addCheck",
      [
        guard(
          "deploy(options",
          `options.env !== "dev" && options.env !== "prod"`,
          "--env must be one of: dev, prod",
        ),
      ],
      {
        files: {
          "cli.ts": `import { program } from "commander";\nexport const options = program.option("--env <e>").opts();`,
        },
      },
    ),
    reports(
      "yargs",
      yargs(
        `const argv = await yargs([]).option("env", { type: "string", default: "dev" }).argv;\ndeploy(argv.env as Env);`,
      ),
      "typed",
      "declareChoices",
      [[`"string",`, `"string", choices: ["dev", "prod"] as const,`]],
    ),
    reports(
      "a yargs command",
      yargs(
        `yargs([]).command("run <task>", "", (y) => y.positional("task", { type: "string", demandOption: true }), (a) => tasks[a.task]());`,
      ),
      "key",
      "declareChoices",
      [[`"string",`, `"string", choices: Object.keys(tasks),`]],
    ),
    reports(
      "a yargs command that nothing here registers",
      `import type { CommandModule } from "yargs";\n${SHARED}export const go: CommandModule = { builder: (y) => y.option("env", { type: "string" }), handler(a) { deploy(a.env as Env); } };`,
      "typed",
      "declareChoices",
      [[`"string" }`, `"string", choices: ["dev", "prod"] as const }`]],
    ),
    reports(
      "a yargs command module",
      yargs(
        `const ENVS = ["dev", "prod"] as const;\nyargs([]).command({ command: "go", builder: { env: { alias: "e" } }, handler: (a) => deploy(a.e as Env) });`,
      ),
      "typed",
      "declareChoices",
      [[`alias:`, `choices: ENVS, alias:`]],
    ),
    reports(
      "citty",
      citty(`{ type: "string", default: "dev" }`, `deploy(args.env as Env);`),
      "typed",
      "declareChoices",
      [[`"string",`, `"enum", options: ["dev", "prod"],`]],
    ),
    reports(
      "citty, as a key",
      citty(`{ type: "string", required: true }`, `tasks[args.env]();`),
      "key",
      "declareChoices",
      [[`"string",`, `"enum", options: Object.keys(tasks),`]],
    ),
    reports(
      "a citty positional",
      citty(`{ type: "positional" }`, `deploy(args.env as Env);`),
      "typed",
      "addCheck",
      [
        guard(
          "deploy(args",
          `args.env !== "dev" && args.env !== "prod"`,
          "<env> must be one of: dev, prod",
        ),
      ],
    ),
    reports(
      "parseArgs",
      node(`deploy((values.env ?? "dev") as Env);`),
      "typed",
      "addCheck",
      [
        guard(
          "deploy((",
          `values.env !== undefined && values.env !== "dev" && values.env !== "prod"`,
          "--env must be one of: dev, prod",
        ),
      ],
      nodeTypes,
    ),
    reports(
      "a positional of parseArgs",
      node(`const [task] = positionals;\ntasks[task]();`),
      "key",
      "addCheck",
      [
        guard(
          "tasks[task]",
          `!Object.keys(tasks).some((choice) => choice === task)`,
          "argument 1 must be one of: build, test",
        ),
      ],
      nodeTypes,
    ),
  ],
});
