import { isTestFile } from "@typerung/analysis/project";
import {
  type EnvRead,
  envUsesIn,
  isInAccessor,
  startUpCheckOf,
  uncheckedCastOf,
  uncheckedUseOf,
} from "@typerung/analysis/subjects/outside-data";
import { commentsBetween } from "@typerung/analysis/syntax";
import { SYSTEM_VARIABLES, WORKER_NUMBERS } from "@typerung/analysis/words";
import ts from "typescript";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { configAdvice, type ConfigOptions, isOutOfPlace } from "./config-advice.ts";
import { checkSuggestion } from "./fix/check-suggestion.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [Partial<ConfigOptions> & { allow?: string[]; ignoreTests?: boolean }];

/** Bundlers put these in as text, and remove the code that they rule out. */
const BUILT_IN = {
  "process.env": ["NODE_ENV", "NEXT_RUNTIME", "NEXT_PHASE"],
  "import.meta.env": ["NODE_ENV", "MODE", "DEV", "PROD", "SSR", "BASE_URL"],
};

const names = { type: "array", items: { type: "string" }, uniqueItems: true } as const;

export const noRawEnv = createRule<Options, MessageId>({
  name: "no-raw-env",
  meta: {
    type: "problem",
    docs: {
      description: "Require environment variables to be checked, in the project's config module",
      level: 1,
      recommended: true,
      strictOptions: { requireConfigModule: true },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          allow: { ...names, description: "More variables that may be used anywhere, in any way." },
          configFiles: {
            ...names,
            description: "The files and folders that may read the environment, by path ending.",
          },
          requireConfigModule: {
            type: "boolean",
            description: "Whether to report scattered reads before a config module exists.",
          },
          ignoreTests: { type: "boolean", description: "Whether test files may read variables." },
        },
      },
    ],
    defaultOptions: [{ allow: [], configFiles: [], requireConfigModule: false, ignoreTests: true }],
    messages: MESSAGES,
  },
  find(subject, [options]) {
    const { program, file } = subject;
    const {
      allow = [],
      configFiles = [],
      requireConfigModule = false,
      ignoreTests = true,
    } = options;
    if (ignoreTests && isTestFile(file)) return [];
    const { reads, wholes } = envUsesIn(program, file);
    const isAllowed = ({ name = "", holder }: EnvRead): boolean =>
      allow.includes(name) || BUILT_IN[holder].includes(name) || WORKER_NUMBERS.test(name);
    return [
      ...reads
        .filter((read) => !isAllowed(read))
        .flatMap((read) => findingFor(subject, read, { configFiles, requireConfigModule }) ?? []),
      ...wholes.flatMap((whole): Finding<MessageId>[] => {
        const at = uncheckedCastOf(program, whole);
        if (!at) return [];
        return [
          { at, messageId: "wholeCast", data: { name: whole.holder, type: excerpt(at.type) } },
        ];
      }),
    ];
  },
});

function findingFor(
  subject: Subject,
  read: EnvRead,
  options: ConfigOptions,
): Finding<MessageId> | undefined {
  const use = uncheckedUseOf(subject.program, read);
  if (!use && !isOutOfPlace(subject, read, options)) return undefined;
  const isSeenTo = (): boolean =>
    // No module can list a variable whose name is only known at run time.
    read.name === undefined ||
    SYSTEM_VARIABLES.test(read.name) ||
    !!startUpCheckOf(subject.program, read) ||
    isInAccessor(subject.program, read) ||
    isExplained(read);
  if (!use && options.configFiles.length === 0 && isSeenTo()) return undefined;
  const at = use?.at ?? read.node;
  const { advice, suggestion } = configAdvice(subject, read, at, options);
  const offered = suggestion ?? (use && checkSuggestion(subject, read, use));
  const type = use && ts.isAssertionExpression(use.at) ? excerpt(use.at.type) : "";
  return {
    at,
    messageId: use?.kind ?? "outside",
    data: { name: read.name ?? excerpt(read.node), type, advice },
    suggestions: offered && [offered],
  };
}

/** A comment in the read's function that names the environment says that the raw read is meant. */
function isExplained({ node, holder }: EnvRead): boolean {
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  const comments = owner ? commentsBetween(node.getSourceFile(), owner.pos, node.getStart()) : [];
  return comments.some(({ text }) => text.includes(holder));
}
