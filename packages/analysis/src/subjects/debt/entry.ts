/** One debt, described by what stays the same when code is moved or reformatted. */
export interface Entry {
  /** The file, relative to the baseline. */
  readonly path: string;
  readonly rule: string;
  /** The named declarations around it: `Queue.next`. */
  readonly scope: string;
  /** What is underlined. */
  readonly code: string;
  /** The statement or member around it. Empty for a union member that a branching lacks. */
  readonly context: string;
  /** The conditions, callbacks, properties or tags that hold the statement, if any. */
  readonly branch: string;
}

const SEPARATOR = " :: ";

export function keyOf({ rule, scope, code, context, branch }: Entry): string {
  const parts = [rule, scope, code, context, ...(branch === "" ? [] : [branch])];
  return parts.map((part) => part.replace(/:(?=:)/g, ": ")).join(SEPARATOR);
}

export function entryOf(path: string, key: string): Entry | undefined {
  const [rule = "", scope = "", code = "", context, branch = "", ...surplus] = key.split(SEPARATOR);
  const isWhole = context !== undefined && surplus.length === 0;
  return isWhole && /^(?:TS\d+|typerung\/[a-z-]+)$/.test(rule)
    ? { path, rule, scope, code, context, branch }
    : undefined;
}
