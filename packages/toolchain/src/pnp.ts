import { existsSync } from "node:fs";
import Module, { createRequire, register, syncBuiltinESMExports } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";

/** What we use of Yarn Plug'n'Play, where packages lie in zip files and no node_modules exists. */
export interface PnpApi {
  findPackageLocator(path: string): object | null;
  getPackageInformation(locator: object): {
    readonly packageLocation: string;
    readonly packageDependencies: ReadonlyMap<string, unknown>;
  } | null;
  resolveToUnqualified(
    name: string,
    issuer: string,
    options: { considerBuiltins: boolean },
  ): string | null;
  resolveVirtual?(path: string): string | null;
}

/** The Plug'n'Play install that owns a folder, in a process that has Yarn's runtime. */
export function pnpApiAt(folder: string): PnpApi | undefined {
  const { findPnpApi } = Module as { findPnpApi?: (path: string) => PnpApi | null };
  const api = findPnpApi?.(folder + sep);
  return api?.findPackageLocator(folder + sep) ? api : undefined;
}

/** The folder of a package that the code in `folder` may import. */
export function pnpFolderOf(api: PnpApi, folder: string, name: string): string | undefined {
  try {
    const found = api.resolveToUnqualified(name, folder + sep, { considerBuiltins: false });
    return found === null ? undefined : resolve(found);
  } catch {
    return undefined;
  }
}

/** Gives a process that Yarn did not start the runtime of the project in `folder`, as Yarn would. */
export function enterPnp(folder: string): void {
  const runtime = process.versions["pnp"] ? undefined : runtimeAbove(resolve(folder));
  if (runtime === undefined) return;
  (createRequire(runtime)(runtime) as { setup(): void }).setup();
  syncBuiltinESMExports();
  const options = [process.env["NODE_OPTIONS"] ?? "", `--require ${JSON.stringify(runtime)}`];
  const loader = pathToFileURL(join(dirname(runtime), ".pnp.loader.mjs"));
  if (existsSync(loader)) {
    register(loader);
    options.push(`--experimental-loader ${loader.href}`);
  }
  process.env["NODE_OPTIONS"] = options.join(" ").trim();
}

function runtimeAbove(folder: string): string | undefined {
  const runtime = join(folder, ".pnp.cjs");
  if (existsSync(runtime)) return runtime;
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? undefined : runtimeAbove(dirname(folder));
}
