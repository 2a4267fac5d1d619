import { basename } from "node:path";
import { cachedPer } from "@typerung/analysis/base";
import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { ifTimeAllows } from "../../freshness/allowance.ts";
import { isSameText } from "../../freshness/disk.ts";
import { recordLint } from "../../freshness/lint-history.ts";
import { type Parsed, refresh, type Refreshed } from "../../freshness/refresh.ts";
import { inWholeProgram, isInDefaultProject } from "../../freshness/whole-program.ts";
import type { Rule } from "../../rule/create-rule.ts";
import type { Directive } from "../../rule/disabled-places.ts";
import { holdsTypeScript, locateScript, writtenScripts } from "../../rule/embedded-scripts.ts";
import {
  type Context,
  type Enabled,
  type Host,
  type HostedRule,
  hostedRule,
} from "../hosted-rule.ts";
import { LintPass } from "../lint-pass.ts";
import { locateIn } from "../locate.ts";
import { reportFault, reportFindings } from "../report-findings.ts";
import { readSetUp } from "../set-up.ts";
import { View } from "../view.ts";
import { compilerFault, isOldEslint, oldToolMessages } from "./old-tools.ts";

/** ESLint has this method; typescript-eslint's type for its source code does not list it. */
interface WithDirectives {
  getDisableDirectives(): { directives: Directive[] };
}

const noTypeInformation =
  "Typerung's rules need type information, and this file has none. Use `typerung.configs.recommended`, or set `languageOptions.parserOptions.projectService: true` with the typescript-eslint parser.";

const wrongEntry =
  "This is Typerung's plugin for ESLint. In `jsPlugins`, name `typerung/oxlint` or `eslint-plugin-typerung/oxlint`.";

const passes = new WeakMap<object, LintPass | undefined>();

const eslint: Host = {
  messages: { ...oldToolMessages, noTypeInformation, wrongEntry },
  lint(one, all, root) {
    const { context } = one;
    if (!passes.has(context.sourceCode)) passes.set(context.sourceCode, open(context, all, root));
    const pass = passes.get(context.sourceCode);
    if (pass) reportFindings(context, pass.run(one));
  },
};

/** A rule for ESLint, which runs on the program of typescript-eslint's parser. */
export const eslintRule = cachedPer((rule: Rule): HostedRule => hostedRule(eslint, rule));

/** Starts on a file, or reports why that cannot be done. */
function open(
  context: Context,
  all: readonly Enabled[],
  root: TSESTree.Program,
): LintPass | undefined {
  const { sourceCode } = context;
  if (!holdsTypeScript(context.filename, sourceCode.text)) return undefined;
  const fail = (fault: string): undefined => void reportFault(context, { messageId: fault });
  const parser: { name?: string } & object = context.languageOptions.parser ?? {};
  if (parser.name === "oxlint") return fail("wrongEntry");
  if (isOldEslint(sourceCode)) return fail("oldEslint");
  if (!sourceCode.parserServices?.program) return fail("noTypeInformation");
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  // Svelte's parser has a root node of its own.
  const file =
    (services.esTreeNodeToTSNodeMap.get(root) as ts.SourceFile | undefined) ??
    services.program.getSourceFile(context.physicalFilename);
  if (!file) return undefined;
  const fault = compilerFault(file);
  if (fault) return void reportFault(context, fault);
  const parsed = inWholeProgram(context, { file, program: services.program });
  if (!parsed) return fail("noTypeInformation");
  const setUp = readSetUp(context, all, parsed);
  if (!setUp) return undefined;

  const isEmbedded = !isSameText(parsed.file.text, sourceCode.text);
  return new LintPass(isEmbedded ? new View(parsed) : latestView(context, parsed), setUp, {
    scripts: isEmbedded ? writtenScripts(file.fileName, sourceCode.text) : undefined,
    locate: isEmbedded ? locateScript(sourceCode, services, file) : locateIn(parsed.file),
    directives: () =>
      (sourceCode as typeof sourceCode & WithDirectives).getDisableDirectives().directives,
  });
}

function latestView(context: Context, parsed: Parsed): View {
  const { isRepeat } = recordLint(context.filename, context.sourceCode.text);
  const update = (): Refreshed => refresh(context, parsed);
  const latest: Refreshed = (isRepeat ? update() : ifTimeAllows(update)) ?? parsed;
  return new View(latest, () => {
    if (isInDefaultProject(context, latest)) {
      return "no tsconfig includes this file, so its users are unknown";
    }
    return latest.outdated && `ESLint has not read the change to ${basename(latest.outdated)}`;
  });
}
