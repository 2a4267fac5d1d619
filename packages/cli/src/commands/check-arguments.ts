import { parseArgs } from "node:util";
import type { ArgsDef } from "citty";
import { CannotRun } from "../exit.ts";
import { commaList } from "./shared-arguments.ts";

/** Rejects what citty would pass over in silence: a mistyped `--dry-run` must not write files. */
export function checkArguments(command: string, args: ArgsDef, rawArgs: readonly string[]): void {
  const named = Object.entries(args).filter(([, { type }]) => type !== "positional");
  const options = Object.fromEntries(
    named.map(([name, definition]) => {
      const type = definition.type === "boolean" ? ("boolean" as const) : ("string" as const);
      const [short] = "alias" in definition ? [definition.alias ?? []].flat() : [];
      return [name, short ? { type, short } : { type }];
    }),
  );
  const { tokens } = parseArgs({ args: [...rawArgs], options, strict: false, tokens: true });
  const fail = (problem: string): never => {
    throw new CannotRun(`${problem} See \`typerung ${command} --help\`.`);
  };
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind === "positional" && named.length === Object.keys(args).length) {
      fail(`${command} takes no argument such as "${token.value}".`);
    }
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) fail(`${command} has no option ${rawName}.`);
    if (options[name]?.type === "boolean") {
      if (value !== undefined) fail(`${rawName} takes no value.`);
    } else if (commaList(value).length === 0 || (!inlineValue && value?.startsWith("-"))) {
      fail(`${rawName} needs a value.`);
    } else if (seen.has(name)) fail(`${rawName} can be given only once.`);
    if (!("repeats" in (args[name] ?? {}))) seen.add(name);
  }
}
