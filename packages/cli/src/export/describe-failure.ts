import { fileURLToPath } from "node:url";
import { inspect } from "node:util";

/** A stack names a file by its URL or by its path, which differ on Windows. */
const HERE = new URL(".", import.meta.url);

/** What a module threw, with the first place in the stack that is the user's own. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return `it threw ${inspect(error)}`;
  const frames = (error.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  const own = frames.find((line) => /:\d+:\d+/.test(line) && !/node_modules|node:/.test(line));
  const isOurs = [HERE.pathname, fileURLToPath(HERE)].some((folder) => own?.includes(folder));
  // Compiling keeps the lines, but not the columns.
  const place = own && !isOurs ? `\n${own.replace(/:\d+(\)?)$/, "$1")}` : "";
  return error.message.trim() + place;
}
