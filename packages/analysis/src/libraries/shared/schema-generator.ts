import { posix } from "node:path";
import picomatch from "picomatch";
import ts from "typescript";
import { isWithin, tsPath } from "../../base/index.ts";
import {
  type ConfigFile,
  configFileAt,
  configFilesNamed,
  field,
  jsonOf,
  jsonValuesOf,
  workspaceFiles,
} from "../../project/index.ts";
import { nodesOfKind } from "../../syntax/index.ts";
import type { TypesRead } from "../library.ts";
import { importsFrom } from "./packages.ts";

/** A command, a script or a config that runs a generator. */
interface Run {
  /** The command's arguments, or the file's strings. Among them are its inputs. */
  readonly words: readonly string[];
  /** What a relative path may start from. */
  readonly folders: readonly string[];
}

/**
 * What a generator reads that is given source files and, maybe, the names of types. Its command
 * and its package share a name. A run that names types reads those, and any other reads all the
 * types in the files that it names.
 */
export function readByGenerator(
  program: ts.Program,
  tool: string,
  configs: readonly string[] = [],
): TypesRead[] {
  const packages = configFilesNamed(program, ["package.json"]).filter(({ text }) =>
    text.includes(tool),
  );
  const importers = [...importsFrom(program, new RegExp(`^${tool}$`)).keys()];
  const scripts = [
    ...importers.map(({ fileName: path, text }) => ({ path, folder: tsPath.dirname(path), text })),
    ...packages
      .flatMap((each) => scriptFilesOf(program, each))
      .filter(({ text }) => text.includes(tool)),
    ...(packages.length > 0 ? configFilesNamed(program, configs) : []),
  ];
  const runs: Run[] = [
    ...packages.flatMap((each) => commandsRunning(tool, each)),
    ...scripts.map((script) => ({
      words: stringsIn(script),
      folders: [script.folder, ...packages.map(({ folder }) => folder)],
    })),
  ];
  return [{ tool, depth: "data", roots: runs.flatMap((run) => typesReadBy(program, run)) }];
}

/** The words of each command in a package's scripts. */
function commandsOf(manifest: ConfigFile): string[][] {
  return jsonValuesOf(field(jsonOf(manifest), "scripts"))
    .filter((script) => typeof script === "string")
    .flatMap((script) => script.split(/&&|[;|]/))
    .map((command) =>
      Array.from(
        command.matchAll(/"([^"]*)"|'([^']*)'|([^\s="']+)/g),
        (word) => word[1] ?? word[2] ?? word[0],
      ),
    );
}

function commandsRunning(tool: string, manifest: ConfigFile): Run[] {
  return commandsOf(manifest).flatMap((words) => {
    const start = words.findIndex((word) => posix.basename(word).split("@")[0] === tool);
    return start < 0 ? [] : { words: words.slice(start + 1), folders: [manifest.folder] };
  });
}

/** The files that a package's scripts name, which are seldom in its tsconfig. */
function scriptFilesOf(program: ts.Program, manifest: ConfigFile): ConfigFile[] {
  return commandsOf(manifest)
    .flat()
    .filter((word) => /\.(?:[cm]?[jt]s|sh)$/.test(word))
    .flatMap((word) => configFileAt(program, tsPath.join(manifest.folder, word)) ?? []);
}

function stringsIn({ path, text }: ConfigFile): string[] {
  if (path.endsWith(".sh")) return text.match(/[^\s="']+/g) ?? [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const { StringLiteral, NoSubstitutionTemplateLiteral, TemplateTail } = ts.SyntaxKind;
  return [StringLiteral, NoSubstitutionTemplateLiteral, TemplateTail]
    .flatMap((kind) => nodesOfKind<ts.LiteralLikeNode>(file, kind))
    .filter(({ parent }) => !ts.isImportDeclaration(parent))
    .map((literal) => literal.text);
}

function typesReadBy(program: ts.Program, run: Run): ts.Node[] {
  const files = filesNamedBy(program, run);
  const named = workspaceFiles(program)
    .flatMap(typesIn)
    .filter(({ name }) => name && run.words.includes(name.text));
  if (run.words.includes("*")) {
    if (files.length > 0) return files.flatMap(typesOffered);
    // The input is a tsconfig, or a path that is computed.
    const isBelow = ({ fileName }: ts.SourceFile): boolean =>
      run.folders.some((folder) => isWithin(folder, fileName));
    return workspaceFiles(program).filter(isBelow).flatMap(typesIn);
  }
  return named.length > 0 ? named : files.flatMap(typesOffered);
}

function filesNamedBy(program: ts.Program, { words, folders }: Run): ts.SourceFile[] {
  const globs = words.filter((word) => /\.(?:[cm]?tsx?|\{.*\})$|\/\*+$/.test(word));
  const files = workspaceFiles(program);
  return globs.flatMap((glob) => {
    const path = posix.normalize(glob).replace(/^\//, "");
    const matches = picomatch(path);
    const found = files.filter(({ fileName }) =>
      folders.some((folder) => matches(tsPath.relative(folder, fileName))),
    );
    // The word may be the last part of a path, as in `join("src", "types.ts")`.
    return found.length > 0 ? found : files.filter(({ fileName }) => fileName.endsWith(`/${path}`));
  });
}

type NamedType =
  ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration | ts.EnumDeclaration;

function typesIn(file: ts.SourceFile): NamedType[] {
  const { InterfaceDeclaration, TypeAliasDeclaration, ClassDeclaration, EnumDeclaration } =
    ts.SyntaxKind;
  return (
    [InterfaceDeclaration, TypeAliasDeclaration, ClassDeclaration, EnumDeclaration] as const
  ).flatMap((kind) => nodesOfKind<NamedType>(file, kind));
}

function typesOffered(file: ts.SourceFile): ts.Node[] {
  return [...typesIn(file), ...file.statements.filter(ts.isExportDeclaration)];
}
