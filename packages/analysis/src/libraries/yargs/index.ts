import ts from "typescript";
import { accessEndingIn, methodCallOn, namesIn, receiverOf, walk } from "../../syntax/index.ts";
import {
  callsInto,
  declarationsAt,
  declarationsRead,
  definitionOf,
  fieldsOf,
  functionOf,
  libraryCalls,
  objectOf,
  packageOf,
  textsOf,
} from "../../types/index.ts";
import type { Library } from "../library.ts";
import { type ParsedOptions, sourceFilesOf } from "../shared/command-lines.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { optionsIn } from "./options.ts";

const IMPORT = /["']yargs["'/]/;

export const yargs: Library = {
  // A parser that one file makes can be used in another, which does not import the library.
  parsedOptions: (project) =>
    sourceFilesOf(project, IMPORT).length > 0 ? yargsOptions(project, sourceFilesOf(project)) : [],
};

const YARGS = /^yargs(?:\/|$)/;

/** What yargs hands over in some files: the result of a parse, and the parameter of each handler. */
function yargsOptions(project: ProjectView, files: readonly ts.SourceFile[]): ParsedOptions[] {
  const registered = files.flatMap((file) => registeredOptions(project, file));
  const roots = new Set(registered.map(({ root }) => root));
  const modules = files.flatMap((file) => moduleOptions(project.checker, file));
  return [...registered, ...modules.filter(({ root }) => !roots.has(root))];
}

/** The handlers of objects typed as commands, which `commandDir` or a loop may register. */
function moduleOptions(checker: ts.TypeChecker, file: ts.SourceFile): ParsedOptions[] {
  return namesIn(file, "handler").flatMap((name) => {
    const module = name.parent.parent;
    if (!ts.isObjectLiteralExpression(module)) return [];
    const isCommand = declarationsAt(checker, name).some((it) => YARGS.test(packageOf(it) ?? ""));
    return isCommand ? handlerOptions(checker, commandOf(checker, module), []) : [];
  });
}

function handlerOptions(
  checker: ts.TypeChecker,
  { usage, builder, handler }: Command,
  outer: readonly ts.CallExpression[],
): ParsedOptions[] {
  const root = functionOf(checker, handler)?.parameters[0];
  if (!root) return [];
  const calls = [...outer, ...callsIn(checker, functionOf(checker, builder))];
  const named = Array.from(usage.matchAll(/[<[]([\w-]+)/g), ([, name = ""]) => name);
  return [{ root, options: optionsIn(checker, calls, named, fieldsOf(checker, builder)) }];
}

function registeredOptions(project: ProjectView, file: ts.SourceFile): ParsedOptions[] {
  const { checker } = project;
  const parses = libraryCalls(checker, file, YARGS, /^parse(?:Sync|Async)?$/).map((root) => ({
    root,
    options: optionsIn(checker, chainAround(project, root)),
  }));
  const reads = namesIn(file, "argv")
    .map(accessEndingIn)
    .filter(ts.isPropertyAccessExpression)
    .filter((read) => declarationsRead(checker, read).some((it) => YARGS.test(packageOf(it) ?? "")))
    .map((root) => ({ root, options: optionsIn(checker, chainAround(project, root.expression)) }));
  const handlers = libraryCalls(checker, file, YARGS, /^command$/).flatMap((call) =>
    commandsOf(checker, call).flatMap((command) =>
      handlerOptions(checker, command, chainAround(project, call)),
    ),
  );
  return [...parses, ...reads, ...handlers];
}

interface Command {
  readonly usage: string;
  readonly builder: ts.Node | undefined;
  readonly handler: ts.Node | undefined;
}

function commandsOf(checker: ts.TypeChecker, call: ts.CallExpression): Command[] {
  const [first, , builder, handler] = call.arguments;
  if (!first) return [];
  if (handler) return [{ usage: textsOf(checker, first)[0] ?? "", builder, handler }];
  const list = definitionOf(checker, builder ?? first);
  const modules = ts.isArrayLiteralExpression(list) ? list.elements : [list];
  return modules.map((module) => commandOf(checker, module, first));
}

function commandOf(checker: ts.TypeChecker, module: ts.Node, name?: ts.Node): Command {
  const fields = objectOf(checker, module) ? fieldsOf(checker, module) : exportsOf(checker, module);
  const usage = textsOf(checker, fields.get("command") ?? name)[0] ?? "";
  return { usage, builder: fields.get("builder"), handler: fields.get("handler") };
}

/** The parts of a command that is a module of its own. */
function exportsOf(checker: ts.TypeChecker, module: ts.Node): Map<string, ts.Node> {
  const properties = checker.getTypeAtLocation(module).getProperties();
  return new Map(
    properties.flatMap(({ name, valueDeclaration: declared }): [string, ts.Node][] => {
      const value =
        declared && ts.isVariableDeclaration(declared) ? declared.initializer : declared;
      return value ? [[name, value]] : [];
    }),
  );
}

/** Every call on one parser: along its chain, through its variables, and in functions that build it. */
function chainAround(project: ProjectView, start: ts.Expression): ts.CallExpression[] {
  const { checker } = project;
  const links = new Set<ts.Node>([start]);
  for (const link of links) {
    if (!ts.isExpression(link)) continue;
    const isCall = ts.isCallExpression(link);
    const built = isCall && !callsInto(checker, link, YARGS) ? link : undefined;
    const variables = declarationsRead(checker, link).filter(ts.isVariableDeclaration);
    const neighbours = [
      methodCallOn(link),
      isCall ? receiverOf(link) : definitionOf(checker, link),
      ...(built
        ? [...built.arguments, ...callsIn(checker, functionOf(checker, built.expression))]
        : []),
      ...variables
        .filter((variable) => !variable.getSourceFile().isDeclarationFile)
        .flatMap((variable) => project.referencesTo(variable).map(accessEndingIn)),
    ];
    for (const neighbour of neighbours) if (neighbour) links.add(neighbour);
  }
  return [...links].filter(ts.isCallExpression).filter((call) => callsInto(checker, call, YARGS));
}

/** The calls of yargs in a function, apart from those in the builders of its subcommands. */
function callsIn(checker: ts.TypeChecker, owner: ts.Node | undefined): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  if (!owner || owner.getSourceFile().isDeclarationFile) return calls;
  walk(owner, (node) => {
    if (ts.isCallExpression(node) && callsInto(checker, node, YARGS)) calls.push(node);
    return node === owner || !ts.isFunctionLike(node);
  });
  return calls;
}
