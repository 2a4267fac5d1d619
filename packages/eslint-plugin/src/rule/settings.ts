import { posix } from "node:path";
import type { Subject } from "./create-rule.ts";

/** The globs in `settings.typerung.typesReadByTools`, made absolute. */
export function typesReadByTools({ settings, cwd }: Pick<Subject, "settings" | "cwd">): string[] {
  // The folder's name is text, though it may hold characters that a glob gives meaning to.
  const root = cwd.replaceAll("\\", "/").replace(/[()[\]{}*?!+@|^$]/g, "\\$&");
  return [listed(settings)]
    .flat()
    .filter(isGlob)
    .map((glob) => (/^(?:[a-z]:)?\//i.test(glob) ? glob : posix.join(root, glob)));
}

function listed({ typerung }: Subject["settings"]): unknown {
  return (typerung as { typesReadByTools?: unknown } | null | undefined)?.typesReadByTools;
}

function isGlob(value: unknown): value is string {
  return typeof value === "string" && value !== "" && !value.startsWith("!");
}
