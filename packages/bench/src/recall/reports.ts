import { projectFiles } from "@typerung/analysis/project";
import typerung from "@typerung/plugin/index";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";

export type Tool = "tsc" | "@typescript-eslint" | "typerung" | "strict" | "tsc after fix";

export interface Report {
  readonly tool: Tool;
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly message: string;
}

/** Checks some files of a program, given by their paths from its folder, or else all of them. */
export type Check = (program: ts.Program, folder: string, files?: ReadonlySet<string>) => Report[];

const rulesOf = (configs: readonly { rules?: object }[]): Linter.RulesRecord =>
  Object.fromEntries(configs.flatMap(({ rules = {} }) => Object.entries(rules)));

/** One pass serves all three linters, so the `strict` config's rules go under a name of their own. */
const RULES: Linter.RulesRecord = {
  ...rulesOf(tseslint.configs.strictTypeChecked),
  "@typescript-eslint/switch-exhaustiveness-check": "error",
  ...rulesOf(typerung.configs.recommendedOnly),
  ...Object.fromEntries(
    Object.entries(rulesOf(typerung.configs.strictOnly))
      .filter(([id]) => id.startsWith("typerung/"))
      .map(([id, entry]) => [id.replace("typerung/", "strict/"), entry]),
  ),
};

/** Advice to restructure code, which a mistake can bring on but which does not point at it. */
const ADVICE = ["typerung/no-switch-dispatch", "strict/no-switch-dispatch"];

export const compilerReports: Check = (program, folder, files) =>
  filesOf(program, folder, files).flatMap(([file, source]) =>
    [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, code, messageText }) => ({
        tool: "tsc",
        file,
        line: source.getLineAndCharacterOfPosition(start).line + 1,
        rule: `TS${code}`,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }),
    ),
  );

export const lintReports: Check = (program, folder, files) => {
  const linter = new Linter({ cwd: folder });
  const config: Linter.Config = {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
    plugins: { "@typescript-eslint": tseslint.plugin, typerung, strict: typerung },
    rules: RULES,
  };
  return filesOf(program, folder, files).flatMap(([file, { fileName: filename, text }]) => {
    return linter
      .verify(text, config, { filename, allowInlineConfig: false })
      .filter(({ ruleId }) => !ADVICE.includes(ruleId ?? ""))
      .map(({ ruleId, messageId, line, message }): Report => {
        if (!ruleId) throw new Error(`${filename}:${line} ${message}`);
        const tool = (["typerung", "strict"] as const).find((name) =>
          ruleId.startsWith(`${name}/`),
        );
        const rule = `${ruleId.replace(/.*\//, "")} ${messageId}`;
        return { tool: tool ?? "@typescript-eslint", file, line, rule, message };
      });
  });
};

function filesOf(
  program: ts.Program,
  folder: string,
  only?: ReadonlySet<string>,
): (readonly [string, ts.SourceFile])[] {
  return projectFiles(program)
    .map((file) => [file.fileName.slice(folder.length + 1), file] as const)
    .filter(([path]) => only?.has(path) ?? true);
}
