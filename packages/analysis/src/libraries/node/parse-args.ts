import type ts from "typescript";
import { asExpression, fieldsOf, libraryCalls, textOf } from "../../types/index.ts";
import { type CliOption, optionPathOf, type ParsedOptions } from "../shared/command-lines.ts";

/** Positionals are not declared, so this many are taken to exist. */
const POSITIONALS = 5;

/** The results of Node's own `parseArgs` in a file. It has no choices for any option. */
export function parseArgsOptions(checker: ts.TypeChecker, file: ts.SourceFile): ParsedOptions[] {
  return libraryCalls(checker, file, /^(?:node:)?util$/, /^parseArgs$/).map((root) => {
    const declared = fieldsOf(checker, fieldsOf(checker, root.arguments[0]).get("options"));
    const options = new Map<string, CliOption>();
    for (const [name, spec] of declared) {
      const fields = fieldsOf(checker, spec);
      if (textOf(checker, fields.get("type")) !== "string") continue;
      const defaultValue = asExpression(fields.get("default"));
      options.set(optionPathOf("values", name), {
        label: `--${name}`,
        site: undefined,
        defaultValue,
      });
    }
    for (let index = 0; index < POSITIONALS; index++) {
      const option = { label: `argument ${index + 1}`, site: undefined, defaultValue: undefined };
      options.set(optionPathOf("positionals", String(index)), option);
    }
    return { root, options };
  });
}
