import ts from "typescript";
import { stringLiteral } from "../../edits/literals.ts";
import type { Draft } from "./draft.ts";
import { argumentLines } from "./handler-signature.ts";
import { isUsable } from "./namer.ts";
import { camel, keyNames, nounWords } from "./names.ts";
import { sharedCallOf } from "./shared-call.ts";
import { type Lines, nodeLines, surround } from "./source-lines.ts";
import { builtIn } from "./type-names.ts";

type Fits = (line: string) => boolean;

/** The pieces of a lookup, which the statements around it are built from. */
export interface Lookup {
  /** The statements that come first. Says whether `test` will be used, so call it before `hit`. */
  readonly prepare: (isTested: boolean) => Lines;
  /** Conditions that all hold for a key with an entry, or that one of holds for any other. */
  readonly test: (isHit: boolean) => Lines;
  /** The key as the lookup reads it, once `prepare` has run. */
  readonly key: () => string;
  /** The entry's value, or the call of its handler, between two texts. */
  readonly hit: (before: string, after: string, fits: Fits) => Lines;
  /** The whole lookup as one expression that is `undefined` for other keys, if it can be one. */
  readonly optional?: (() => string) | undefined;
}

export function lookupOf(draft: Draft, guard: string | undefined): Lookup {
  return draft.dispatch.isRecord ? recordLookup(draft, guard) : mapLookup(draft);
}

/** The tests that a value is one of an object's own keys. */
export function ownKeyTests(draft: Draft, key: string, isHit: boolean): Lines {
  const { place, dispatch, style } = draft;
  const { checker } = place;
  const object = builtIn({ checker, statement: dispatch.last }, "Object", true);
  const global = checker.resolveName("Object", undefined, ts.SymbolFlags.Value, false);
  const hasOwn = global && checker.getTypeOfSymbol(global).getProperty("hasOwn");
  const method = hasOwn ? "hasOwn" : "prototype.hasOwnProperty.call";
  const kind = typeof dispatch.entries[0]?.labels[0]?.value;
  return [
    // Any other value would be turned into a string: `["a"]` into "a", and "1" would find 1.
    `typeof ${key} ${isHit ? "===" : "!=="} ${stringLiteral(kind, style)}`,
    // An object would also answer to "constructor".
    `${isHit ? "" : "!"}${object}.${method}(${referenceTo(draft)}, ${key})`,
  ];
}

function referenceTo({ owner, name }: Draft): string {
  return owner?.name ? `${owner.name.text}.${name}` : name;
}

function recordLookup(draft: Draft, guard: string | undefined): Lookup {
  const { dispatch, namer, style } = draft;
  const { key, assignment } = dispatch;
  let keyText = keyArgument(key);
  let isBound = false;
  return {
    prepare(isTested) {
      // An assignment reads its target before its value, and the key came before both.
      const isReadOnce =
        !isTested &&
        !sharedCallOf(dispatch.entries) &&
        (!assignment || isPlainAssignment(assignment));
      if (ts.isIdentifier(key) || guard || isReadOnce) return [];
      if (!isBound) keyText = namer.local(dispatch, ...keyNames(draft));
      isBound = true;
      return surround(`const ${keyText} = `, keyLines(key), style.semicolon);
    },
    key: () => keyText,
    test: (isHit) =>
      guard
        ? [`${isHit ? "" : "!"}${guard}(${dispatch.exhausted?.getText()})`]
        : ownKeyTests(draft, keyText, isHit),
    hit: (before, after, fits) =>
      hitLines(draft, `${referenceTo(draft)}[${keyText}]`, before, after, fits),
  };
}

function mapLookup(draft: Draft): Lookup {
  const { dispatch, namer, style, isTable, awaits } = draft;
  const { key, assignment } = dispatch;
  const get = `${referenceTo(draft)}.get(${keyArgument(key)})`;
  const noun = camel(nounWords(draft));
  let found = "";
  const keepsOrder = !assignment || isPlainAssignment(assignment) || ts.isIdentifier(key);
  const call = (): string =>
    argumentLines(draft, `${get}?.${typeArguments(draft)}(`, ")", () => true).join("");
  return {
    prepare() {
      found ||= isTable
        ? namer.local(dispatch, isUsable(noun) ? noun : "value", camel(["known", noun]), "value")
        : namer.local(dispatch, "handler", `${keyNames(draft)[0]}Handler`);
      return [`const ${found} = ${get}${style.semicolon}`];
    },
    key: () => keyArgument(key),
    test(isHit) {
      if (isTable) return [`${found} ${isHit ? "!==" : "==="} undefined`];
      return [isHit ? found : `!${found}`];
    },
    hit: (before, after, fits) => hitLines(draft, found, before, after, fits),
    optional: awaits || !keepsOrder ? undefined : isTable ? (): string => get : call,
  };
}

function hitLines(draft: Draft, entry: string, before: string, after: string, fits: Fits): Lines {
  const { isTable, awaits } = draft;
  const shared = sharedCallOf(draft.dispatch.entries)?.expression.getText();
  if (isTable) return [before + (shared ? `${shared}(${entry})` : entry) + after];
  const open = `${before}${awaits ? "await " : ""}${entry}${typeArguments(draft)}(`;
  return argumentLines(draft, open, `)${after}`, fits);
}

function typeArguments({ generics: { names } }: Draft): string {
  return names.length > 0 ? `<${names.join(", ")}>` : "";
}

function isPlainAssignment({ left, operatorToken }: ts.BinaryExpression): boolean {
  const isOwnMember =
    ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
  return operatorToken.kind === ts.SyntaxKind.EqualsToken && (ts.isIdentifier(left) || isOwnMember);
}

function keyLines(key: ts.Expression): Lines {
  const isSequence = ts.isBinaryExpression(key) && key.operatorToken.getText() === ",";
  return isSequence ? surround("(", nodeLines(key), ")") : nodeLines(key);
}

function keyArgument(key: ts.Expression): string {
  return keyLines(key).length > 1 ? `(${key.getText()})` : keyLines(key).join("");
}
