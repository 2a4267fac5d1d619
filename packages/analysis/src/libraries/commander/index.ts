import ts from "typescript";
import { append, groupBy } from "../../base/index.ts";
import { calleeName, methodCallOn, receiverOf } from "../../syntax/index.ts";
import {
  callsInto,
  declarationsRead,
  definitionOf,
  functionOf,
  libraryCalls,
  textOf,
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
import type { ProjectView } from "../shared/project-view.ts";
import { argumentHandedBack } from "./command-helpers.ts";

const IMPORT = /["'](?:commander|@commander-js\/extra-typings)["'/]/;

export const commander: Library = {
  // A parser that one file makes can be used in another, which does not import the library.
  parsedOptions: (project) =>
    sourceFilesOf(project, IMPORT).length > 0
      ? commanderOptions(project, sourceFilesOf(project))
      : [],
};

const COMMANDER = /^(?:commander|@commander-js\/extra-typings)$/;
const METHODS =
  /^(?:option|requiredOption|addOption|arguments?|addArgument|command|action|opts|optsWithGlobals|getOptionValue)$/;

/** What commander hands over in some files: `opts()`, and the parameters of each action. */
function commanderOptions(project: ProjectView, files: readonly ts.SourceFile[]): ParsedOptions[] {
  const { checker } = project;
  const calls = files
    .filter(({ text }) => /\.(?:action|opts\w*|getOptionValue|\w*[oO]ption)\b/.test(text))
    .flatMap((file) =>
      libraryCalls(checker, file, COMMANDER, METHODS).toSorted((a, b) => a.end - b.end),
    );
  const roots = new Map<ts.Node, ts.Node>();
  const commandOf = (call: ts.CallExpression): ts.Node => rootOf(checker, call, roots);
  const commands = groupBy(calls, commandOf);
  // `addCommonOptions(command)` declares on its parameter what the command then has.
  const parametersByCommand = new Map<ts.Node, ts.Node[]>();
  for (const parameter of [...commands.keys()].filter(ts.isParameter)) {
    for (const argument of project.argumentsFor(parameter)) {
      append(parametersByCommand, rootOf(checker, argument, roots), parameter);
    }
  }
  const optionsOf = (command: ts.Node): [OptionPath, CliOption][] =>
    [command, ...(parametersByCommand.get(command) ?? [])]
      .flatMap((root) => commands.get(root) ?? [])
      .flatMap((call) => declaredOption(project, call));

  return [...commands].flatMap(([command, own]) => {
    const options = new Map(optionsOf(command));
    const positionals = own.flatMap((call) => declaredArguments(project, call));
    return own.flatMap((call): ParsedOptions[] => {
      const [first] = call.arguments;
      const name = calleeName(call);
      if (name === "opts") return [{ root: call, options }];
      if (name === "optsWithGlobals") {
        const parent = ts.isCallExpression(command) ? receiverOf(command) : undefined;
        const inherited = parent ? optionsOf(rootOf(checker, parent, roots)) : [];
        return [{ root: call, options: new Map([...options, ...inherited]) }];
      }
      if (name === "getOptionValue")
        return alone(call, options.get(optionPathOf(textOf(checker, first) ?? "")));
      const parameters = name === "action" ? (functionOf(checker, first)?.parameters ?? []) : [];
      return parameters
        .filter((parameter) => parameter.name.getText() !== "this" && !parameter.dotDotDotToken)
        .flatMap((root, index) =>
          index === positionals.length ? [{ root, options }] : alone(root, positionals[index]),
        );
    });
  });
}

function alone(root: ParsedOptions["root"], option: CliOption | undefined): ParsedOptions[] {
  return option ? [{ root, options: new Map([[optionPathOf(), option]]) }] : [];
}

/** The node that stands for one command, whichever chain, variable or callback leads to it. */
function rootOf(checker: ts.TypeChecker, start: ts.Node, known: Map<ts.Node, ts.Node>): ts.Node {
  const trail = new Set<ts.Node>();
  let node = start;
  while (!known.has(node) && !trail.has(node)) {
    trail.add(node);
    node = stepBack(checker, node);
  }
  const root = known.get(node) ?? node;
  for (const step of trail) known.set(step, root);
  return root;
}

function stepBack(checker: ts.TypeChecker, node: ts.Node): ts.Node {
  if (ts.isCallExpression(node)) {
    const makesCommand = /^(?:command|createCommand)$/.test(calleeName(node));
    if (!callsInto(checker, node, COMMANDER)) return argumentHandedBack(checker, node) ?? node;
    return (!makesCommand && receiverOf(node)) || node;
  }
  const definition = definitionOf(checker, node);
  if (definition !== node || !ts.isExpression(node)) return definition;
  const isThis = node.kind === ts.SyntaxKind.ThisKeyword;
  const [declaration] = declarationsRead(checker, node);
  const owner = isThis
    ? ts.findAncestor(node, (it) => ts.isFunctionExpression(it) || ts.isClassLike(it))
    : declaration?.parent;
  // An action gets its command as `this` and as its last parameter, and a hook as its first.
  const call = owner?.parent;
  const isCallback =
    call && ts.isCallExpression(call) && /^(?:action|hook)$/.test(calleeName(call));
  return isCallback ? call : (declaration ?? owner ?? node);
}

function declaredOption(project: ProjectView, call: ts.CallExpression): [OptionPath, CliOption][] {
  if (!/[oO]ption$/.test(calleeName(call))) return [];
  const { flags = "", option } = declaredBy(project, call);
  const [, flag, name] = /(--([\w-]+))[^-]*[<[]/.exec(flags) ?? /(-(\w))\s*[<[]/.exec(flags) ?? [];
  return flag && name && option
    ? [[optionPathOf(camelCase(name)), { ...option, label: flag }]]
    : [];
}

/** The call's positional arguments in order. One that is checked already is `undefined`. */
function declaredArguments(
  project: ProjectView,
  call: ts.CallExpression,
): (CliOption | undefined)[] {
  const name = calleeName(call);
  if (name === "command" || name === "arguments") {
    const usage = textOf(project.checker, call.arguments[0]) ?? "";
    return (usage.match(/[<[][^<>[\]]+[>\]]/g) ?? []).map((label) => ({
      label,
      site: undefined,
      defaultValue: undefined,
    }));
  }
  if (name !== "argument" && name !== "addArgument") return [];
  const { flags, option } = declaredBy(project, call);
  return [flags && option ? { ...option, label: flags } : undefined];
}

interface Declared {
  readonly flags?: string | undefined;
  /** Left out where the value has choices or a parser. */
  readonly option?: Omit<CliOption, "label"> | undefined;
}

function declaredBy(project: ProjectView, call: ts.CallExpression): Declared {
  const { checker } = project;
  const [first, , third] = call.arguments;
  if (calleeName(call).startsWith("add")) return first ? declaredByObject(project, first) : {};
  const type = third && checker.getTypeAtLocation(third);
  const isParser =
    type &&
    (type.getCallSignatures().length > 0 ||
      type.getProperty("exec") ||
      type.flags & ts.TypeFlags.Any);
  const site = { kind: "commander-call", node: call } as const;
  return {
    flags: textOf(checker, first),
    option: isParser ? undefined : { site, defaultValue: third },
  };
}

function declaredByObject(project: ProjectView, argument: ts.Expression): Declared {
  const { checker } = project;
  const settings = new Set<ts.CallExpression>();
  let node = definitionOf(checker, argument);
  while (
    ts.isCallExpression(node) &&
    !calleeName(node).startsWith("create") &&
    !settings.has(node)
  ) {
    settings.add(node);
    node = definitionOf(checker, receiverOf(node) ?? node);
  }
  const isMade =
    (ts.isNewExpression(node) || ts.isCallExpression(node)) && callsInto(checker, node, COMMANDER);
  if (!isMade) return {};
  const made = node as ts.NewExpression | ts.CallExpression;
  const later = declarationsRead(checker, argument).flatMap((it) => project.referencesTo(it));
  for (const name of later) {
    for (let call = methodCallOn(name); call; call = methodCallOn(call)) settings.add(call);
  }
  const byName = new Map(Array.from(settings, (call) => [calleeName(call), call]));
  const site = { kind: "commander-object", node: made } as const;
  const option = { site, defaultValue: byName.get("default")?.arguments[0] };
  const isChecked = byName.has("choices") || byName.has("argParser");
  return { flags: textOf(checker, made.arguments?.[0]), option: isChecked ? undefined : option };
}
