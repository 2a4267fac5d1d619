import { CannotRun } from "../exit.ts";
import type { ExportSource } from "./messages.ts";

/** The export of that name. The default export of a CommonJS module is `module.exports`. */
export function pickExport(exports: unknown, { module, name }: ExportSource): unknown {
  const members = Object(exports) as Record<PropertyKey, unknown>;
  const names = Object.keys(members);
  if (names.includes(name)) return members[name];
  const isEsm = members["__esModule"] === true || members[Symbol.toStringTag] === "Module";
  if (name === "default" && !isEsm && (names.length > 0 || !isPlainEmpty(exports))) return exports;
  const choices = names.length > 0 ? `It exports ${names.sort().join(", ")}.` : "It exports none.";
  throw new CannotRun(`${module} exports no value named "${name}". ${choices}`);
}

/** What a file that exports nothing leaves in `module.exports`. */
function isPlainEmpty(exports: unknown): boolean {
  return exports instanceof Object && exports.constructor === Object;
}
