import Module, { register } from "node:module";
import { pathToFileURL } from "node:url";

/** Node.js 20 has one hook for `import`, and none but this private method for `require`. */
interface CommonJsLoader {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
}

/** Makes every later `import` and `require` of these names load these files. */
export function redirect(entries: ReadonlyMap<string, string>): void {
  if (entries.size === 0) return;

  const loader = Module as unknown as CommonJsLoader;
  const resolveFilename = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, ...rest) =>
    entries.get(request) ?? resolveFilename(request, ...rest);

  const urls = [...entries].map(([name, entry]) => [name, pathToFileURL(entry).href]);
  const hooks = `const urls = new Map(${JSON.stringify(urls)});
export const resolve = (specifier, context, next) => next(urls.get(specifier) ?? specifier, context);`;
  register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}
