import { ESLintUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Finding } from "./finding.ts";
import { reportEmbeddedFindings, reportFindings } from "./report-findings.ts";

export interface RuleDocs {
  /** The level of type safety, 0 to 11, that the rule serves. */
  level: number;
  /** Whether the `recommended` config holds the rule. `strict` holds them all. */
  recommended: boolean;
  /** The rule's options in the `strict` config, where they are tighter than the defaults. */
  strictOptions?: object;
  requiresTypeChecking?: true;
}

type Reported = ReadonlyMap<string, readonly Finding<string>[]>;

/** The file being linted, and the project around it. */
export interface Subject {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** ESLint's shared settings, unchecked. Ours are under `typerung`. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly cwd: string;
  /** What our other rules have reported in this pass, by name. Complete for one that `runsLast`. */
  readonly reported?: Reported;
}

interface RuleDefinition<Options extends unknown[], Id extends string> {
  name: string;
  /** For a rule whose fix has to give way to the findings of others. */
  runsLast?: true;
  meta: ESLintUtils.NamedCreateRuleMeta<Id, RuleDocs, Options>;
  find: (subject: Subject, options: Readonly<Options>) => readonly Finding<Id>[];
}

export type Rule<
  Options extends unknown[] = unknown[],
  Id extends string = string,
> = TSESLint.RuleModule<Id | "noTypeInformation", Options, RuleDocs> & {
  name: string;
  runsLast: boolean;
  /** The rule's analysis alone. The CLI calls it on programs of its own. */
  find(subject: Subject, options: Readonly<Options>): readonly Finding<Id>[];
};

// The build copies each rule's page beside the bundle, so the link opens with no network.
const createDocumentedRule = ESLintUtils.RuleCreator<RuleDocs>(
  (name) => new URL(`./rules/${name}.md`, import.meta.url).href,
);

const noTypeInformation =
  "Typerung's rules need type information, and this file has none. Use `typerung.configs.recommended`, or set `languageOptions.parserOptions.projectService: true` with the typescript-eslint parser.";

const toldAboutTypes = new WeakSet<object>();
const reportedIn = new WeakMap<object, Reported>();

/** Makes an ESLint rule from a function that finds things in a TypeScript file. */
export function createRule<Options extends unknown[], Id extends string>({
  name,
  runsLast,
  meta,
  find,
}: RuleDefinition<Options, Id>): Rule<Options, Id> {
  const rule = createDocumentedRule<Options, Id | "noTypeInformation">({
    name,
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true },
      messages: { ...meta.messages, noTypeInformation },
    },
    create: (context, options) => ({
      [runsLast ? "Program:exit" : "Program"](node: TSESTree.Program): void {
        const { sourceCode, settings, cwd } = context;
        // Every fix writes types, which JavaScript cannot hold.
        if (/\.[cm]?jsx?$/i.test(context.filename)) return;
        if (!sourceCode.parserServices?.program) {
          if (toldAboutTypes.has(sourceCode)) return;
          toldAboutTypes.add(sourceCode);
          context.report({ loc: { line: 1, column: 0 }, messageId: "noTypeInformation" });
          return;
        }
        const services = ESLintUtils.getParserServices(context);
        const { program } = services;
        const file = services.esTreeNodeToTSNodeMap.get(node) as ts.SourceFile | undefined;
        if (!file) return;
        const reported: Reported = reportedIn.get(sourceCode) ?? new Map();
        const findings = find(
          { file, program, checker: program.getTypeChecker(), settings, cwd, reported },
          options,
        );
        if (findings.length === 0) return;
        // ESLint hands the parser a `#!` line as a `//` comment.
        if (file.text.slice(2) === sourceCode.text.slice(2)) {
          const active = reportFindings(context, findings);
          reportedIn.set(sourceCode, new Map(reported).set(name, active));
        } else reportEmbeddedFindings(context, services, findings);
      },
    }),
  });
  return { ...rule, find, runsLast: runsLast ?? false };
}
