import { cachedPer } from "@typerung/analysis/cache";
import type { Entry } from "./dispatch.ts";
import type { Draft } from "./draft.ts";
import { movedPart } from "./plan-registry.ts";
import { indented, type Lines } from "./source-lines.ts";

/** Whether a handler would have to skip one of three or more locals. Then all get them by name. */
export const takesObject = cachedPer(
  ({ dispatch, parameters }: Draft): boolean =>
    parameters.length > 2 &&
    dispatch.entries.some(({ action }) => {
      const moved = movedPart(action);
      const used = parameters.map(({ users }) => !!moved && users.has(moved));
      return used.slice(0, used.lastIndexOf(true) + 1).includes(false);
    }),
);

/** What stands between the parentheses of one handler. */
export function ownParameters(draft: Draft, { action }: Entry): string {
  const moved = movedPart(action);
  const used = draft.parameters.filter(({ users }) => moved && users.has(moved));
  const last = used.at(-1);
  if (!moved || !last) return "";
  if (takesObject(draft)) return braced(draft, used.map(({ name }) => name).join(", "));
  const list = draft.parameters.slice(0, draft.parameters.indexOf(last) + 1);
  return list
    .map(({ name, users }) => {
      if (users.has(moved)) return name;
      let unused = `_${name}`;
      while (moved.getText().includes(unused)) unused = `_${unused}`;
      return unused;
    })
    .join(", ");
}

/** The parameters in the handlers' type, between a text that ends in `(` and one that starts with `)`. */
export function parameterLines(
  draft: Draft,
  open: string,
  close: string,
  fits: Draft["fits"],
): Lines {
  const list = draft.parameters.map(({ name, type }) => `${name}: ${type.text}`);
  if (!takesObject(draft)) return listLines(draft, open, list, close, fits);
  const line = `${open}context: ${braced(draft, list.join("; "))}${close}`;
  if (fits(line)) return [line];
  const rows = list.map((text) => text + draft.style.semicolon);
  return [`${open}context: {`, ...indented(rows, draft.style.indent), `}${close}`];
}

/** The arguments of the lookup's call, between two such texts. */
export function argumentLines(
  draft: Draft,
  open: string,
  close: string,
  fits: Draft["fits"],
): Lines {
  const isNamed = takesObject(draft);
  const list = draft.parameters.map(({ name, argument }) =>
    isNamed && name !== argument ? `${name}: ${argument}` : argument,
  );
  if (!isNamed) return listLines(draft, open, list, close, fits);
  const line = open + braced(draft, list.join(", ")) + close;
  return fits(line) ? [line] : listLines(draft, `${open}{`, list, `}${close}`, () => false);
}

function braced({ style }: Draft, text: string): string {
  return ["{", text, "}"].join(style.bracePadding);
}

function listLines(
  { style }: Draft,
  open: string,
  list: readonly string[],
  close: string,
  fits: Draft["fits"],
): Lines {
  const line = open + list.join(", ") + close;
  if (fits(line) || list.length === 0) return [line];
  const rows = list.map((text, at) => text + (at < list.length - 1 ? "," : style.trailingComma));
  return [open, ...indented(rows, style.indent), close];
}
