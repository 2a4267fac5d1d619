import { posix } from "node:path";
import mapWorkspaces from "@npmcli/map-workspaces";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { globSync } from "tinyglobby";
import { parse as parseYaml } from "yaml";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { isJsonObject } from "../files/json-edit.ts";
import { shown } from "../output/wording.ts";
import { absolute } from "../paths.ts";
import { readData } from "./packages.ts";

/** A file in which a workspace can name its packages. */
interface Declaration {
  readonly file: string;
  readonly key: string;
  readonly parse: (text: string) => unknown;
  /** The patterns, given the key's value. */
  readonly patterns?: (value: unknown) => unknown;
}

const MANIFEST: Declaration = {
  file: "package.json",
  key: "workspaces",
  parse: JSON.parse,
  patterns: (value) => (isJsonObject(value) ? value["packages"] : value),
};

/** The first that names any packages counts. */
const DECLARATIONS: readonly Declaration[] = [
  { file: "pnpm-workspace.yaml", key: "packages", parse: parseYaml },
  MANIFEST,
  { file: "lerna.json", key: "packages", parse: parseWithComments },
  {
    file: "rush.json",
    key: "projects",
    parse: parseWithComments,
    patterns: (value) =>
      Array.isArray(value) ? value.map((project) => field(project, "projectFolder")) : value,
  },
];

/** The package folders of the npm, Yarn, Bun, pnpm, Lerna or Rush workspace whose root is `root`. */
export function workspacePackages(disk: Disk, root: string): string[] {
  const declaration = DECLARATIONS.find((each) => patternsIn(disk, root, each).length > 0);
  if (!declaration) return [];
  const folders = new Set(matchingPackages(root, patternsIn(disk, root, declaration)));
  // In Yarn, a package can have workspaces of its own.
  for (const folder of declaration === MANIFEST ? folders : []) {
    const nested = matchingPackages(folder, patternsIn(disk, folder, MANIFEST));
    for (const each of nested) folders.add(each);
  }
  return [...folders].sort();
}

function patternsIn(disk: Disk, folder: string, declaration: Declaration): string[] {
  const { file, key, patterns = (value): unknown => value } = declaration;
  const path = absolute(folder, file);
  const listed = patterns(field(readData(disk, path, declaration.parse), key)) ?? [];
  if (!Array.isArray(listed) || !listed.every((each) => typeof each === "string")) {
    throw new CannotRun(`"${key}" in ${shown(path)} must be a list of folders or patterns.`);
  }
  // npm reads a backslash as a separator on every system.
  return listed.map((pattern) => pattern.replaceAll("\\", "/").replace(/\/+$/, ""));
}

/**
 * npm's own library decides, so `!` and the order of patterns mean what they do to npm. It is given
 * the candidates, since its search of the disk rejects two packages of one name, which pnpm allows.
 */
function matchingPackages(cwd: string, patterns: readonly string[]): string[] {
  if (patterns.length === 0) return [];
  const manifests = patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .map((pattern) => posix.join(".", pattern, "package.json"));
  // The closing slash lets `!**/test/**` leave out the folder `test` itself.
  const candidates = globSync(manifests, {
    cwd,
    ignore: "**/node_modules",
    expandDirectories: false,
  }).map((manifest) => `${posix.dirname(manifest)}/`);
  const packages = {
    ...Object.fromEntries(candidates.map((name) => [name, { name }])),
    "": { workspaces: patterns },
  };
  const found = mapWorkspaces.virtual({ cwd, lockfile: { packages } });
  return Array.from(found.values(), (folder) => absolute(folder));
}

function field(data: unknown, key: string): unknown {
  return isJsonObject(data) ? data[key] : undefined;
}

function parseWithComments(text: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw new SyntaxError(printParseErrorCode(errors[0].error));
  return data;
}
