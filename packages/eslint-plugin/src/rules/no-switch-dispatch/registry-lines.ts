import { isLiteral } from "@typerung/analysis/branches/comparisons";
import { cachedPer } from "@typerung/analysis/cache";
import { pascalCase } from "@typerung/analysis/casing";
import ts from "typescript";
import type { FileStyle } from "../../edits/file-style.ts";
import { propertyKey } from "../../edits/literals.ts";
import { singularOf } from "../../edits/safe-index/local-names.ts";
import type { Entry, Label } from "./dispatch.ts";
import type { Draft } from "./draft.ts";
import { forwardedCalls } from "./forwarded-calls.ts";
import { handlerLines, movedLines } from "./handler-lines.ts";
import { parameterLines } from "./handler-signature.ts";
import { asciiWordsOf, camel, keyWords } from "./names.ts";
import { movedPart } from "./plan-registry.ts";
import { armOverrulesCompiler } from "./repeated-code.ts";
import { indented, type Lines, surround } from "./source-lines.ts";
import { builtIn } from "./type-names.ts";
import { agentOf } from "./vocabulary.ts";

/** A handler for several labels is written once, under a name, if its copies are longer than this. */
const LONGEST_REPEATED = 64;

/** The registry's declaration, and the declarations that go before it at module level. */
export function registryLines(draft: Draft): { before: Lines[]; registry: Lines } {
  const { dispatch, isTable, owner, namer, style } = draft;
  const callees = forwardedCalls(draft);
  const isShared = (entry: Entry): boolean => {
    if (isTable || owner || entry.labels.length < 2 || callees.has(entry.node)) return false;
    if (armOverrulesCompiler(entry)) return true;
    const { length } = handlerLines(draft, entry, "", "", () => true).join("");
    // Labels such as "*" give a handler no name, so a short one is better repeated.
    const copies = labelWords(entry).length > 0 ? entry.labels.length - 1 : 1;
    return length * copies > LONGEST_REPEATED;
  };
  const shared = dispatch.entries.filter(isShared);
  const inline = isTable ? draft.result.type.text : handlerType(draft, "", "", () => true).join("");
  const fitsAlone = (text: string): boolean => draft.fits(`${style.indent}${text},`);
  const isCrowded = frame(draft, draft.keyType.text, inline).flat().length > 2;
  const needsAlias =
    shared.length > 0 || !fitsAlone(inline) || (isCrowded && draft.parameters.length > 0);
  const alias = needsAlias ? namer.global(...aliasNames(draft)) : undefined;
  const keyAlias = fitsAlone(draft.keyType.text)
    ? undefined
    : namer.global(pascalCase(keyWords(draft)), pascalCase([...keyWords(draft), "key"]));

  const before: Lines[] = keyAlias ? [unionAliasLines(draft, keyAlias, draft.keyType.text)] : [];
  if (alias && isTable) before.push(unionAliasLines(draft, alias, inline));
  else if (alias) before.push(handlerType(draft, `type ${alias} = `, style.semicolon, draft.fits));
  const names = new Map<Entry, string>();
  for (const entry of shared) {
    const label = labelWords(entry);
    const name = namer.global(camel(["handle", ...label]), camel(["handle", ...label, "case"]));
    names.set(entry, name);
    const head = `const ${name}: ${alias} = `;
    before.push(handlerLines(draft, entry, head, style.semicolon, draft.fits));
  }

  const rows = dispatch.entries.flatMap((entry) => entry.labels.map((label) => ({ entry, label })));
  const body = rows.flatMap(({ entry, label }, index) => {
    const comma = index < rows.length - 1 ? "," : style.trailingComma;
    const beside = draft.comments.beside.get(label.node);
    return [
      ...(draft.comments.above.get(label.node) ?? []),
      ...surround(
        "",
        rowLines(draft, entry, label, names.get(entry) ?? callees.get(entry.node), comma),
        beside ? ` ${beside}` : "",
      ),
    ];
  });
  const [open, close] = frame(draft, keyAlias ?? draft.keyType.text, alias ?? inline);
  return { before, registry: [...open, ...indented(body, style.indent), ...close] };
}

function labelWords({ labels }: Entry): string[] {
  return asciiWordsOf(labels[0]?.node.getText().split(".").at(-1));
}

/** The lines above and below a registry's entries. */
function frame(draft: Draft, key: string, value: string): [open: Lines, close: Lines] {
  const { place, dispatch, result, generics, owner, name, style, fits } = draft;
  const { indent, semicolon } = style;
  const applied = (before: string, after: string): Lines => {
    const line = `${before}<${key}, ${value}>${after}`;
    return fits(line) ? [line] : [`${before}<`, `${indent}${key},`, indent + value, `>${after}`];
  };
  const head = `${owner ? "private static readonly" : "const"} ${name}`;
  if (!dispatch.isRecord) {
    // A file that marks its calls as pure is meant to be tree-shaken.
    const isShaken = !draft.isLocal && marksPureCalls(place.statement.getSourceFile());
    const map = `${isShaken ? "/* @__PURE__ */ " : ""}new ${builtIn(place, "Map", true)}`;
    return [applied(`${head} = ${map}`, "(["), [`])${semicolon}`]];
  }
  const record = builtIn(place, "Record");
  if (result.mustAnnotate || generics.names.length > 0) {
    return [applied(`${head}: ${record}`, " = {"), [`}${semicolon}`]];
  }
  const check = `}${result.asConst ? " as const" : ""} satisfies ${record}`;
  return [[`${head} = {`], applied(check, semicolon)];
}

const marksPureCalls = cachedPer((file: ts.SourceFile): boolean => file.text.includes("__PURE__"));

function aliasNames(draft: Draft): [string, ...string[]] {
  const words = asciiWordsOf(draft.name);
  const isByKey = words.includes("by");
  const stem = words.slice(0, isByKey ? words.lastIndexOf("by") : -1);
  const [last = ""] = isByKey ? [] : singularOf(words.at(-1) ?? "");
  const role = agentOf(last) ?? "handler";
  const ending = draft.isTable ? "Value" : pascalCase([role]);
  return [pascalCase(stem) + ending, pascalCase([...keyWords(draft), ...stem]) + ending];
}

function unionAliasLines({ style, fits }: Draft, alias: string, type: string): Lines {
  const line = `type ${alias} = ${type}${style.semicolon}`;
  const parts = type.split(" | ");
  const isFlat = parts.every((part) => /^(?:"[^"]*"|'[^']*'|[\w.]+)$/.test(part));
  if (fits(line) || !isFlat) return [line];
  const members = parts.map((part) => `${style.indent}| ${part}`);
  return [`type ${alias} =`, ...surround("", members, style.semicolon)];
}

function handlerType(draft: Draft, before: string, after: string, fits: Draft["fits"]): Lines {
  const { result, generics } = draft;
  const { declarations } = generics;
  const open = `${before}${declarations.length > 0 ? `<${declarations.join(", ")}>` : ""}(`;
  const close = `) => ${result.type.text}${after}`;
  return parameterLines(draft, open, close, fits);
}

function rowLines(
  draft: Draft,
  entry: Entry,
  label: Label,
  handlerName: string | undefined,
  comma: string,
): Lines {
  const { dispatch, isTable, style, fits } = draft;
  const value = (before: string, after: string, depth: number): Lines => {
    if (handlerName) return [before + handlerName + after];
    if (isTable)
      return surround(before, movedLines(draft, movedPart(entry.action)) ?? ["undefined"], after);
    const margin = style.indent.repeat(depth);
    return handlerLines(draft, entry, before, after, (line) => fits(margin + line));
  };
  if (dispatch.isRecord && recordKey(label, style) === handlerName) return [handlerName + comma];
  if (dispatch.isRecord) return value(`${recordKey(label, style)}: `, comma, 1);
  const key = label.node.getText();
  const row = value(`[${key}, `, `]${comma}`, 1);
  if (row.length === 1 && row.every((line) => fits(style.indent + line))) return row;
  const pair = [`${key},`, ...value("", style.trailingComma, 2)];
  return ["[", ...indented(pair, style.indent), `]${comma}`];
}

function recordKey({ node, value }: Label, style: FileStyle): string {
  if (!isLiteral(node) || ts.isPrefixUnaryExpression(node)) return `[${node.getText()}]`;
  return typeof value === "string" ? propertyKey(value, style) : node.getText();
}
