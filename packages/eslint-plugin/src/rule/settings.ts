import { posix } from "node:path";
import type { Subject } from "./subject.ts";

export const badTypesReadByTools =
  '`settings.typerung.typesReadByTools` must be a list of globs, such as ["src/api/**"], none of them negated. Until it is, no type is changed.';

export const badBaselineSetting =
  "`settings.typerung.baseline` must be true or false. Until it is, no rule runs.";

/** Whether `settings.typerung.baseline` is on, or `undefined` if it has a bad value. */
export function usesBaseline({ typerung }: Subject["settings"]): boolean | undefined {
  const { baseline = false } = (typerung ?? {}) as { baseline?: unknown };
  return typeof baseline === "boolean" ? baseline : undefined;
}

/** The globs in `settings.typerung.typesReadByTools`, made absolute. A bad value names every file. */
export function typesReadByTools({ settings, cwd }: Pick<Subject, "settings" | "cwd">): string[] {
  const globs = listed(settings);
  if (!globs.every(isGlob)) return ["**"];
  // The folder's name is text, though it may hold characters that a glob gives meaning to.
  const root = cwd.replaceAll("\\", "/").replace(/[()[\]{}*?!+@|^$]/g, "\\$&");
  // Joining would drop one of the two slashes that open a network share.
  const share = root.startsWith("//") ? "/" : "";
  return globs.map((glob) =>
    /^(?:[a-z]:)?\//i.test(glob) ? glob : share + posix.join(root, glob),
  );
}

export function hasBadTypesReadByTools(settings: Subject["settings"]): boolean {
  return !listed(settings).every(isGlob);
}

function listed({ typerung }: Subject["settings"]): unknown[] {
  const own = typerung as { typesReadByTools?: unknown } | null | undefined;
  return [own?.typesReadByTools ?? []].flat();
}

function isGlob(value: unknown): value is string {
  return typeof value === "string" && value !== "" && !value.startsWith("!");
}
