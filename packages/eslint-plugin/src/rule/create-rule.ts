import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import * as ESLintUtils from "@typescript-eslint/utils/eslint-utils";
import type ts from "typescript";
import { isSameText } from "../freshness/disk.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { inWholeProgram } from "../freshness/whole-program.ts";
import { holdsTypeScript, locateScript } from "./embedded-scripts.ts";
import type { Finding } from "./finding.ts";
import { heldFix, holdFixes } from "./hold-fixes.ts";
import { safeForLibraries } from "./library-safety.ts";
import { LintPass } from "./lint-pass.ts";
import { oldTool, type OldTool, oldToolMessages } from "./old-tools.ts";
import { reportEmbeddedFindings, reportFindings } from "./report-findings.ts";
import { badTypesReadByTools, hasBadTypesReadByTools } from "./settings.ts";
import type { Reported, Subject } from "./subject.ts";

export interface RuleDocs {
  /** The level of type safety, 0 to 11, that the rule serves. */
  level: number;
  /** Whether the `recommended` config holds the rule. `strict` holds them all. */
  recommended: boolean;
  /** The rule's options in the `strict` config, where they are tighter than the defaults. */
  strictOptions?: object;
  requiresTypeChecking?: true;
}

interface RuleDefinition<Options extends unknown[], Id extends string> {
  name: string;
  /** For a rule whose fix has to give way to the findings of others. */
  runsLast?: true;
  meta: ESLintUtils.NamedCreateRuleMeta<Id, RuleDocs, Options>;
  find: (subject: Subject, options: Readonly<Options>) => readonly Finding<Id>[];
}

type SharedId = "noTypeInformation" | OldTool | "badTypesReadByTools" | "heldFix";

export type Rule<
  Options extends unknown[] = unknown[],
  Id extends string = string,
> = TSESLint.RuleModule<Id | SharedId, Options, RuleDocs> & {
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

const toldAboutSetUp = new WeakSet<object>();
const wholes = new WeakMap<object, Parsed | undefined>();
const passes = new WeakMap<object, LintPass>();

/** Makes an ESLint rule from a function that finds things in a TypeScript file. */
export function createRule<Options extends unknown[], Id extends string>({
  name,
  runsLast,
  meta,
  find: findAll,
}: RuleDefinition<Options, Id>): Rule<Options, Id> {
  const find: typeof findAll = (subject, options) =>
    safeForLibraries(subject, findAll(subject, options));
  const rule = createDocumentedRule<Options, Id | SharedId>({
    name,
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true },
      messages: {
        ...meta.messages,
        ...oldToolMessages,
        noTypeInformation,
        badTypesReadByTools,
        heldFix,
      },
    },
    create: (context, options) => ({
      [runsLast ? "Program:exit" : "Program"](node: TSESTree.Program): void {
        const { sourceCode, settings, cwd } = context;
        if (!holdsTypeScript(context.filename, sourceCode.text)) return;
        const tellOnce = (messageId: SharedId): void => {
          if (toldAboutSetUp.has(sourceCode)) return;
          toldAboutSetUp.add(sourceCode);
          context.report({ loc: { line: 1, column: 0 }, messageId });
        };
        const old = oldTool(sourceCode);
        if (old) return tellOnce(old);
        if (!sourceCode.parserServices?.program) return tellOnce("noTypeInformation");
        if (hasBadTypesReadByTools(settings)) tellOnce("badTypesReadByTools");
        const services = ESLintUtils.getParserServices(context);
        // Svelte's parser has a root node of its own.
        const file =
          (services.esTreeNodeToTSNodeMap.get(node) as ts.SourceFile | undefined) ??
          services.program.getSourceFile(context.physicalFilename);
        if (!file) return;
        if (!wholes.has(sourceCode)) {
          wholes.set(sourceCode, inWholeProgram(context, { file, program: services.program }));
        }
        const parsed = wholes.get(sourceCode);
        if (!parsed) return tellOnce("noTypeInformation");
        const findIn = (view: Parsed, reported: Reported): readonly Finding<Id>[] => {
          const { file, program } = view;
          const checker = program.getTypeChecker();
          return find({ file, program, checker, settings, cwd, reported }, options);
        };
        if (!isSameText(parsed.file.text, sourceCode.text)) {
          const locate = locateScript(sourceCode, services, file);
          return reportEmbeddedFindings(context, locate, findIn(parsed, new Map()));
        }
        const pass = passes.get(sourceCode) ?? new LintPass(context, parsed);
        passes.set(sourceCode, pass);
        const findings = holdFixes(pass, { name, meta }, (view) => findIn(view, pass.reported));
        if (findings.length > 0) pass.reported.set(name, reportFindings(context, findings));
      },
    }),
  });
  return { ...rule, find, runsLast: runsLast ?? false };
}
