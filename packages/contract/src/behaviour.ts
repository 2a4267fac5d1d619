import { createRequire } from "node:module";
import { posix } from "node:path";
import { inspect } from "node:util";
import vm from "node:vm";
import ts from "typescript";
import * as runtime from "../../runtime/src/index.ts";
import { type Files, PROJECT_ROOT } from "./memory-project.ts";
import { recent } from "./recent.ts";

const transpiled = recent<string>(100);
const requirePackage = createRequire(PROJECT_ROOT);

/** JavaScript to run in place of some files, and the globals that it calls. */
interface Instruments {
  readonly scripts: Files;
  readonly globals: object;
}

/**
 * Loads `entry`, then evaluates each JavaScript expression in `calls` with the entry's exports
 * in scope. Returns all that could be seen, in order: console output, results and exceptions.
 */
export async function observe(
  files: Files,
  entry: string,
  calls: readonly string[],
  limits: Pick<vm.RunningScriptOptions, "timeout"> = { timeout: 10_000 },
  { scripts, globals }: Instruments = { scripts: {}, globals: {} },
): Promise<string[]> {
  const seen: string[] = [];
  const log = (...data: unknown[]): void => void seen.push(`logs ${show(data)}`);
  const context = vm.createContext({ ...globals, console: { log, warn: log, error: log } });
  const modules = new Map<string, object>();

  function load(path: string): object {
    const loaded = modules.get(path);
    if (loaded) return loaded;
    const exports = {};
    modules.set(path, exports);
    const require = (specifier: string): unknown => {
      if (specifier.startsWith(".")) return load(resolve(files, path, specifier));
      if (specifier === "@typerung/runtime") return runtime;
      const own = `node_modules/${specifier}/index.js`;
      return own in files ? load(own) : requirePackage(specifier);
    };
    const body = scripts[path] ?? javaScriptOf(files, path);
    const run = vm.compileFunction(body, ["exports", "require"], { parsingContext: context });
    Reflect.apply(run, undefined, [exports, require]);
    return exports;
  }

  try {
    Object.assign(context, load(entry));
  } catch (error) {
    return [...seen, `${LOAD_FAILURE} ${String(error)}`];
  }
  for (const call of calls) {
    let phase = "throws";
    try {
      const result: unknown = vm.runInContext(call, context, limits);
      phase = "rejects with";
      const verb = isThenable(result) ? "resolves to" : "returns";
      const value = show(await result);
      seen.push(`${call} ${verb} ${value}`);
    } catch (error) {
      seen.push(`${call} ${phase} ${String(error)}`);
    }
  }
  return seen;
}

/** Opens the last observation when the entry could not be loaded. */
export const LOAD_FAILURE = "loading throws";

function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: Infinity });
}

function isThenable(value: unknown): boolean {
  return typeof value === "object" && value !== null && "then" in value;
}

/** What one of the files compiles to, as CommonJS without comments. */
export function javaScriptOf(files: Files, path: string): string {
  const text = files[path] ?? "";
  return transpiled(`${path}\n${text}`, () => toCommonJs(path, text));
}

function toCommonJs(fileName: string, text: string): string {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.React,
    removeComments: true,
  };
  return ts.transpileModule(text, { fileName: fileName.replace(/\.mts$/, ".ts"), compilerOptions })
    .outputText;
}

function resolve(files: Files, importer: string, specifier: string): string {
  const stem = posix.join(posix.dirname(importer), specifier).replace(/\.[cm]?[jt]sx?$/, "");
  const path = [".ts", ".tsx", ".mts", ".cts", "/index.ts"]
    .map((ending) => stem + ending)
    .find((candidate) => candidate in files);
  if (!path) throw new Error(`${specifier} is not one of the case's files`);
  return path;
}
