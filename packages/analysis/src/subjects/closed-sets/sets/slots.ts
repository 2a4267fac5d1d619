import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { isJavaScript } from "../../../project/index.ts";
import { isAmbient, keyText, nodesOfKind, stringKeywordIn } from "../../../syntax/index.ts";
import { CHOICE_NAMES, FREE_TEXT_NAMES, wordsOf } from "../../../words/index.ts";

type Declaration =
  ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature | ts.VariableDeclaration;

/** A field, parameter or variable of type `string`, or `string` with `null` or `undefined`. */
export interface StringSlot {
  readonly declaration: Declaration;
  readonly name: string;
  /** The `string` in its annotation. Without one, the type comes from a literal initializer. */
  readonly keyword: ts.TypeNode | undefined;
}

/** The file's slots in source order. Syntax only. */
export const stringSlotsIn = cachedPer((file: ts.SourceFile): readonly StringSlot[] => {
  const { Parameter, PropertyDeclaration, PropertySignature, VariableDeclaration } = ts.SyntaxKind;
  return [Parameter, PropertyDeclaration, PropertySignature, VariableDeclaration]
    .flatMap((kind) => nodesOfKind(file, kind))
    .flatMap((declaration) => stringSlotAt(declaration) ?? [])
    .sort((a, b) => a.declaration.pos - b.declaration.pos);
});

/** The declaration as a slot, if it is one whose type the project can change. */
export const stringSlotAt = cachedPer((declaration: ts.Node): StringSlot | undefined => {
  if (!showsAllWrites(declaration)) return undefined;
  const name = keyText(declaration.name);
  const keyword = declaration.type && stringKeywordIn(declaration.type);
  if (name === undefined || !(declaration.type ? keyword : widensLiteral(declaration))) {
    return undefined;
  }
  const file = declaration.getSourceFile();
  const isForeign =
    file.isDeclarationFile || isJavaScript(file) || file.fileName.includes("/node_modules/");
  return isForeign || isAmbient(declaration) ? undefined : { declaration, name, keyword };
});

/** Whether the project can see all that is put in such a declaration. */
export function showsAllWrites(node: ts.Node): node is Declaration {
  if (ts.isParameter(node)) return "body" in node.parent && node.parent.body !== undefined;
  return (
    ts.isPropertyDeclaration(node) || ts.isPropertySignature(node) || ts.isVariableDeclaration(node)
  );
}

function widensLiteral(declaration: Declaration): boolean {
  if (ts.isPropertySignature(declaration)) return false;
  if (!declaration.initializer || !ts.isStringLiteralLike(declaration.initializer)) return false;
  if (ts.isVariableDeclaration(declaration))
    return !(declaration.parent.flags & ts.NodeFlags.Const);
  return (
    ts.isParameter(declaration) ||
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly)
  );
}

/** Whether the slot is a property of some type. */
export function isField({ declaration }: StringSlot): boolean {
  return ts.isParameter(declaration)
    ? ts.isParameterPropertyDeclaration(declaration, declaration.parent)
    : !ts.isVariableDeclaration(declaration);
}

/** The name by which a parameter's function is called. */
export function functionNameOf({ declaration }: StringSlot): string | undefined {
  if (!ts.isParameter(declaration)) return undefined;
  const callee = declaration.parent;
  const named = ts.isConstructorDeclaration(callee) || !callee.name ? callee.parent : callee;
  return keyText((named as ts.NamedDeclaration).name);
}

/** Whether the slot's name suggests free text, a path or an ID, so that it takes plain evidence. */
export function soundsOpen(slot: Pick<StringSlot, "name">): boolean {
  return FREE_TEXT_NAMES.test(snakeName(slot));
}

/** Whether the slot's name suggests one of a few options. */
export function soundsLikeChoice(slot: Pick<StringSlot, "name">): boolean {
  return CHOICE_NAMES.test(snakeName(slot));
}

/** A declaration's name as `log_level`, however it is spelt. */
function snakeName({ name }: Pick<StringSlot, "name">): string {
  return wordsOf(name).join("_");
}

/** Whether a value reads as the name of an option, rather than as text, a path or a number. */
export function isOptionLike(value: string): boolean {
  return (
    /^[\p{L}\d][\p{L}\d_:.+-]{0,47}(?:\/[\p{L}\d][\p{L}\d_:.+-]{0,47})?$/u.test(value) &&
    /\p{L}/u.test(value) &&
    !FILE_NAME.test(value)
  );
}

const FILE_NAME =
  /.\.(?:[cm]?[jt]sx?|json|ya?ml|toml|txt|md|html?|css|png|jpe?g|svg|csv|com|org|net|io)$/;

/** Whether a value is two or three plain words, such as "in progress". */
export function isPhrase(value: string): boolean {
  return /^\p{L}+(?: \p{L}+){1,2}$/u.test(value);
}
