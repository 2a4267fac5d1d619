import { cachedPer } from "@typerung/analysis/base";
import { walk } from "@typerung/analysis/syntax";
import { type Edit, insertAfter, insertBefore, replace } from "@typerung/plugin/edits/edit";
import ts from "typescript";

export type OptionalMember = (
  ts.PropertySignature | ts.PropertyDeclaration | ts.MethodSignature
) & {
  readonly type: ts.TypeNode;
  readonly questionToken: ts.QuestionToken;
};

/** Names an optional member in every draft, since widening adds and removes none. */
export type MemberKey = `${number}:${string}`;

const membersOf = cachedPer((file: ts.SourceFile): Map<ts.Node, MemberKey> => {
  const keys = new Map<ts.Node, MemberKey>();
  walk(file, (node) => {
    if (isOptionalMember(node)) keys.set(node, `${keys.size}:${file.fileName}`);
  });
  return keys;
});

export function isOptionalMember(node: ts.Node): node is OptionalMember {
  const isMember =
    ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) || ts.isMethodSignature(node);
  return isMember && node.questionToken !== undefined && node.type !== undefined;
}

export function keyOf(declaration: ts.Node): MemberKey | undefined {
  return isOptionalMember(declaration)
    ? membersOf(declaration.getSourceFile()).get(declaration)
    : undefined;
}

/** The optional members of some files, by key. */
export function membersIn(files: readonly ts.SourceFile[]): [MemberKey, OptionalMember][] {
  return files
    .flatMap((file) => [...membersOf(file)])
    .flatMap(([node, key]): [MemberKey, OptionalMember][] =>
      isOptionalMember(node) && canWiden(node) ? [[key, node]] : [],
    );
}

/** Overloads have no form as one property short of a rewrite. */
function canWiden(member: OptionalMember): boolean {
  if (!ts.isMethodSignature(member)) return true;
  const name = member.name.getText();
  return member.parent.members.every((other) => other === member || other.name?.getText() !== name);
}

export function saysUndefined({ type, kind }: OptionalMember): boolean {
  if (kind === ts.SyntaxKind.MethodSignature) return false;
  const parts = ts.isUnionTypeNode(type) ? type.types : [type];
  return parts.some((part) => part.kind === ts.SyntaxKind.UndefinedKeyword);
}

/** The edits that let a member hold `undefined`. A method becomes a property to that end. */
export function widen(member: OptionalMember): Edit[] {
  const { type, questionToken } = member;
  if (ts.isMethodSignature(member)) {
    const colons = member.getChildren().filter(({ kind }) => kind === ts.SyntaxKind.ColonToken);
    return [
      insertAfter(questionToken, ": ("),
      ...colons.map((colon) => replace(colon, " =>")),
      insertAfter(type, ") | undefined"),
    ];
  }
  if (type.kind === ts.SyntaxKind.NeverKeyword) return [replace(type, "undefined")];
  const bindsLoosely =
    ts.isFunctionTypeNode(type) || ts.isConstructorTypeNode(type) || ts.isConditionalTypeNode(type);
  return bindsLoosely
    ? [insertBefore(type, "("), insertAfter(type, ") | undefined")]
    : [insertAfter(type, " | undefined")];
}
