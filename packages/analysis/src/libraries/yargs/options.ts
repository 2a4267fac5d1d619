import type ts from "typescript";
import { calleeName } from "../../syntax/index.ts";
import {
  asExpression,
  definitionOf,
  fieldsOf,
  hidesFields,
  objectOf,
  textsOf,
} from "../../types/index.ts";
import {
  camelCase,
  type CliOption,
  type OptionPath,
  optionPathOf,
} from "../shared/command-lines.ts";

/** The unchecked options of some calls of yargs, a command's positionals, and a builder that is an object. */
export function optionsIn(
  checker: ts.TypeChecker,
  calls: readonly ts.CallExpression[],
  positionals: readonly string[] = [],
  listed: ReadonlyMap<string, ts.Node> = new Map(),
): Map<OptionPath, CliOption> {
  const specs = new Map<string, ts.Node | undefined>(positionals.map((name) => [name, undefined]));
  const checked = new Set<string>();
  for (const call of calls) {
    const [first, second] = call.arguments;
    const method = calleeName(call);
    const entries = [
      ...textsOf(checker, first).map((name) => [name, second] as const),
      ...fieldsOf(checker, first),
    ];
    if (/^(?:options?|positional)$/.test(method))
      for (const [name, spec] of entries) specs.set(name, spec);
    else if (/^(?:choices|coerce)$/.test(method))
      for (const [name] of entries) checked.add(camelCase(name));
    else if (method === "string") for (const [name] of entries) specs.set(name, specs.get(name));
    else if (/^(?:check|middleware)$/.test(method) && first) {
      for (const word of definitionOf(checker, first)
        .getText()
        .match(/[\w-]+/g) ?? [])
        checked.add(camelCase(word));
    }
  }
  return new Map(
    [...specs, ...listed].flatMap(([name, spec]) => {
      const node = objectOf(checker, spec);
      const fields = fieldsOf(checker, node);
      const names = [name, ...textsOf(checker, fields.get("alias"))].flatMap((it) => [
        it,
        camelCase(it),
      ]);
      const isUnread = spec !== undefined && (!node || hidesFields(checker, node));
      if (
        isUnread ||
        fields.has("choices") ||
        fields.has("coerce") ||
        names.some((it) => checked.has(it))
      )
        return [];
      const option: CliOption = {
        label: positionals.includes(name) ? `<${name}>` : `--${name}`,
        site: node && { kind: "yargs", node },
        defaultValue: asExpression(fields.get("default")),
      };
      return names.map((key) => [optionPathOf(key), option] as const);
    }),
  );
}
