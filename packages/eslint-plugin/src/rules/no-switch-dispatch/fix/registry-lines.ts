import { isLiteral } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { FileStyle } from "../../../edits/file-style.ts";
import { propertyKey, stringLiteral } from "../../../edits/literals.ts";
import type { Entry, Label } from "../dispatch.ts";
import type { Draft } from "./draft.ts";
import { type Fits, indented, type Lines, nodeLines, surround } from "./source-lines.ts";
import { builtIn } from "./type-names.ts";
import type { TypeText } from "./type-text.ts";

/** What goes at module level. */
export interface Registry {
  readonly declarations: readonly Lines[];
  /** The types that they spell out. */
  readonly types: readonly (TypeText | undefined)[];
  /** The name of the function that narrows an open key. */
  readonly guard?: string;
}

/** A registry's declarations, unless one of its types would not fit on a line. */
export function registryLines(draft: Draft, fits: Fits): Registry | undefined {
  const { dispatch, names, name, style, keyType, keyEnum } = draft;
  const { indent, semicolon } = style;
  const { text, types } = entryType(draft);
  const isCrowded =
    text?.includes("=>") &&
    !frame(draft, text, () => true)
      .flat()
      .every(fits);
  const alias = isCrowded ? names.handlerType() : undefined;
  const before = alias ? [`type ${alias} = ${text}${semicolon}`] : [];
  const [open, close] = frame(draft, alias ?? text, fits);
  if (![...before, ...open, ...close].every(fits)) return undefined;
  const table = [
    ...open,
    ...indented(
      rows(draft, (line) => fits(indent + line)),
      indent,
    ),
    ...close,
  ];
  const declarations = alias ? [before, table] : [table];
  if (dispatch.members) return { declarations, types: [keyType, ...types] };
  const type = keyEnum ?? names.keyType();
  const guard = names.guard(type);
  const keys = keyEnum ? [] : [[`type ${type} = keyof typeof ${name}${semicolon}`]];
  return {
    declarations: [...declarations, ...keys, guardLines(draft, guard, type, fits)],
    types,
    guard,
  };
}

/** The type that the entries are checked against. An open registry has one only if it needs it. */
function entryType({ dispatch, result, parameters, callees, keyEnum }: Draft): {
  text?: string;
  types: Registry["types"];
} {
  const { members, picks, entries, form, host } = dispatch;
  const { type } = result;
  const speaksForItself =
    picks === "values"
      ? (form === "return" && !host?.type) || /^(?:string|number)$/.test(type?.text ?? "")
      : callees.size === entries.length;
  const types = [type, ...parameters.map((parameter) => parameter.type)];
  if (!type || types.includes(undefined) || (!members && speaksForItself))
    return members || keyEnum ? { text: "unknown", types: [] } : { types: [] };
  const list = parameters
    .map((parameter) => `${parameter.name}: ${parameter.type?.text}`)
    .join(", ");
  return { text: picks === "values" ? type.text : `(${list}) => ${type.text}`, types };
}

/** The lines above and below the entries. */
function frame(draft: Draft, entry: string | undefined, fits: Fits): [open: Lines, close: Lines] {
  const { place, dispatch, result, keyType, keyEnum, name, style } = draft;
  const { indent, semicolon } = style;
  const end = result.asConst ? "} as const" : "}";
  if (!entry) return [[`const ${name} = {`], [end + semicolon]];
  const record = `${builtIn(place, "Record")}<${keyType.text}, ${entry}>`;
  const applied = (before: string, type: string, parts: Lines, after: string): Lines => {
    const line = `${before}${builtIn(place, type)}<${parts.join(", ")}>${after}`;
    const own = parts.map((part, at) => indent + part + (at < parts.length - 1 ? "," : ""));
    return fits(line) ? [line] : [`${before}${builtIn(place, type)}<`, ...own, `>${after}`];
  };
  if (dispatch.members && !dispatch.isComplete) {
    return [applied(`const ${name}: `, "Partial", [record], " = {"), [end + semicolon]];
  }
  // An annotation would hide each entry's own type, and make every string a key of an open registry.
  const keepsOwnTypes =
    !dispatch.members || dispatch.picks !== "values" || result.asConst || !result.type;
  return keepsOwnTypes
    ? [
        [`const ${name} = {`],
        applied(`${end} satisfies `, "Record", [keyEnum ?? keyType.text, entry], semicolon),
      ]
    : [applied(`const ${name}: `, "Record", [keyType.text, entry], " = {"), [end + semicolon]];
}

function rows(draft: Draft, fits: Fits): Lines {
  const { dispatch, comments, style } = draft;
  const all = dispatch.entries.flatMap((entry) => entry.labels.map((label) => ({ entry, label })));
  return all.flatMap(({ entry, label }, index) => {
    const comma = index < all.length - 1 ? "," : style.trailingComma;
    const beside = comments.beside.get(label.node);
    return [
      ...(comments.above.get(label.node) ?? []),
      ...surround(
        "",
        row(draft, entry, keyText(label, style), comma, fits),
        beside ? ` ${beside}` : "",
      ),
    ];
  });
}

function row(draft: Draft, entry: Entry, key: string, comma: string, fits: Fits): Lines {
  const { dispatch, parameters, callees, style } = draft;
  const { value } = entry;
  if (!value) return [`${key}: () => undefined${comma}`];
  const callee = callees.get(entry)?.name;
  const body = callee ? [callee] : nodeLines(value);
  const isNamed = !!callee || dispatch.picks === "values";
  if (key === (callee ?? (isNamed && ts.isIdentifier(value) && value.text))) return [key + comma];
  const own = parameters.filter(({ users }) => users.has(value)).map(({ name }) => name);
  const head = isNamed ? `${key}:` : `${key}: (${own.join(", ")}) =>`;
  const lines = body[0]?.startsWith("{") ? surround("(", body, ")") : body;
  const joined = surround(`${head} `, lines, comma);
  const hugs =
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isTemplateLiteral(value);
  if (hugs || (lines.length === 1 && joined.every(fits))) return joined;
  const isJsx =
    ts.isJsxElement(value) || ts.isJsxSelfClosingElement(value) || ts.isJsxFragment(value);
  if (isJsx) return [`${head} (`, ...indented(body, style.indent), `)${comma}`];
  return [head, ...indented(surround("", lines, comma), style.indent)];
}

function keyText({ node, value }: Label, style: FileStyle): string {
  if (!isLiteral(node) || ts.isPrefixUnaryExpression(node)) return `[${node.getText()}]`;
  return typeof value === "string" ? propertyKey(value, style) : node.getText();
}

function guardLines(
  { place, name, keyType, style }: Draft,
  guard: string,
  type: string,
  fits: Fits,
): Lines {
  const { checker } = place;
  const { indent, semicolon } = style;
  const object = checker.resolveName("Object", undefined, ts.SymbolFlags.Value, false);
  const hasOwn = object && checker.getTypeOfSymbol(object).getProperty("hasOwn");
  const method = hasOwn ? "hasOwn" : "prototype.hasOwnProperty.call";
  // Any other value would be turned into a string: `["a"]` into "a", and "1" would find 1.
  const isKey = `typeof value === ${stringLiteral(keyType.text, style)}`;
  // An object would also answer to "constructor".
  const isOwn = `${builtIn(place, "Object", true)}.${method}(${name}, value)`;
  const line = `return ${isKey} && ${isOwn}${semicolon}`;
  const tests = fits(`${indent}${indent}${isKey} && ${isOwn}`)
    ? [`${isKey} && ${isOwn}`]
    : [`${isKey} &&`, isOwn];
  const body = fits(indent + line)
    ? [line]
    : ["return (", ...indented(tests, indent), `)${semicolon}`];
  return [`function ${guard}(value: unknown): value is ${type} {`, ...indented(body, indent), "}"];
}
