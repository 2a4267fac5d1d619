import type ts from "typescript";
import { calleeName } from "../../syntax/index.ts";
import {
  asExpression,
  declarationsRead,
  fieldsOf,
  functionOf,
  hidesFields,
  libraryCalls,
  objectOf,
  textOf,
  textsOf,
} from "../../types/index.ts";
import type { Library } from "../library.ts";
import {
  camelCase,
  type CliOption,
  type OptionPath,
  optionPathOf,
  type ParsedOptions,
  sourceFilesOf,
} from "../shared/command-lines.ts";

const IMPORT = /["']citty["'/]/;

export const citty: Library = {
  parsedOptions: (project) =>
    sourceFilesOf(project, IMPORT).flatMap((file) => cittyOptions(project.checker, file)),
};

/** What citty hands over in a file: the context of each command, and the result of `parseArgs`. */
function cittyOptions(checker: ts.TypeChecker, file: ts.SourceFile): ParsedOptions[] {
  const names = /^(?:defineCommand|runMain|runCommand|parseArgs)$/;
  return libraryCalls(checker, file, /^citty$/, names).flatMap((call): ParsedOptions[] => {
    const [first, second] = call.arguments;
    // Releases before 0.2 have no enum arguments.
    const hasEnums = declarationsRead(checker, call.expression).some((it) =>
      it.getSourceFile().text.includes('"enum"'),
    );
    if (calleeName(call) === "parseArgs")
      return [{ root: call, options: optionsIn(checker, second, [], hasEnums) }];
    const command = fieldsOf(checker, first);
    const options = optionsIn(checker, command.get("args"), ["args"], hasEnums);
    return ["setup", "run"].flatMap((hook) => {
      const root = functionOf(checker, command.get(hook))?.parameters[0];
      return root ? [{ root, options }] : [];
    });
  });
}

function optionsIn(
  checker: ts.TypeChecker,
  args: ts.Node | undefined,
  base: readonly string[],
  hasEnums: boolean,
): Map<OptionPath, CliOption> {
  return new Map(
    [...fieldsOf(checker, args)].flatMap(([name, spec]) => {
      const node = objectOf(checker, spec);
      const fields = fieldsOf(checker, node);
      const type = fields.has("type") ? textOf(checker, fields.get("type")) : "string";
      if (!node || hidesFields(checker, node) || (type !== "string" && type !== "positional"))
        return [];
      const option: CliOption = {
        label: type === "positional" ? `<${name}>` : `--${name}`,
        site: type === "string" && hasEnums ? { kind: "citty", node } : undefined,
        defaultValue: asExpression(fields.get("default")),
      };
      const keys = [name, camelCase(name), ...textsOf(checker, fields.get("alias"))];
      return keys.map((key) => [optionPathOf(...base, key), option] as const);
    }),
  );
}
