import ts from "typescript";
import { packageOf } from "../outside-data/named-calls.ts";
import { declarationsAt, declarationsRead } from "../project/declarations.ts";
import { referencesTo } from "../project/references.ts";
import { methodCallOn, receiverOf } from "../syntax/callees.ts";
import { namesIn } from "../syntax/file-index.ts";
import { accessEndingIn } from "../syntax/names.ts";
import { walk } from "../syntax/walk.ts";
import type { Source } from "./cli-option.ts";
import {
  callsInto,
  definitionOf,
  fieldsOf,
  functionOf,
  libraryCalls,
  objectOf,
  textsOf,
} from "./declared-values.ts";
import { optionsIn } from "./yargs-options.ts";

const YARGS = /^yargs(?:\/|$)/;

/** What yargs hands over in some files: the result of a parse, and the parameter of each handler. */
export function yargsSources(program: ts.Program, files: readonly ts.SourceFile[]): Source[] {
  const registered = files.flatMap((file) => registeredSources(program, file));
  const roots = new Set(registered.map(({ root }) => root));
  const modules = files.flatMap((file) => moduleSources(program.getTypeChecker(), file));
  return [...registered, ...modules.filter(({ root }) => !roots.has(root))];
}

/** The handlers of objects typed as commands, which `commandDir` or a loop may register. */
function moduleSources(checker: ts.TypeChecker, file: ts.SourceFile): Source[] {
  return namesIn(file, "handler").flatMap((name) => {
    const module = name.parent.parent;
    if (!ts.isObjectLiteralExpression(module)) return [];
    const isCommand = declarationsAt(checker, name).some((it) => YARGS.test(packageOf(it) ?? ""));
    return isCommand ? handlerSource(checker, commandOf(checker, module), []) : [];
  });
}

function handlerSource(
  checker: ts.TypeChecker,
  { usage, builder, handler }: Command,
  outer: readonly ts.CallExpression[],
): Source[] {
  const root = functionOf(checker, handler)?.parameters[0];
  if (!root) return [];
  const calls = [...outer, ...callsIn(checker, functionOf(checker, builder))];
  const named = Array.from(usage.matchAll(/[<[]([\w-]+)/g), ([, name = ""]) => name);
  return [{ root, options: optionsIn(checker, calls, named, fieldsOf(checker, builder)) }];
}

function registeredSources(program: ts.Program, file: ts.SourceFile): Source[] {
  const checker = program.getTypeChecker();
  const parses = libraryCalls(checker, file, YARGS, /^parse(?:Sync|Async)?$/).map((root) => ({
    root,
    options: optionsIn(checker, chainAround(program, root)),
  }));
  const reads = namesIn(file, "argv")
    .map(accessEndingIn)
    .filter(ts.isPropertyAccessExpression)
    .filter((read) => declarationsRead(checker, read).some((it) => YARGS.test(packageOf(it) ?? "")))
    .map((root) => ({ root, options: optionsIn(checker, chainAround(program, root.expression)) }));
  const handlers = libraryCalls(checker, file, YARGS, /^command$/).flatMap((call) =>
    commandsOf(checker, call).flatMap((command) =>
      handlerSource(checker, command, chainAround(program, call)),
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
function chainAround(program: ts.Program, start: ts.Expression): ts.CallExpression[] {
  const checker = program.getTypeChecker();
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
        .flatMap((variable) => referencesTo(program, variable).map(accessEndingIn)),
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
