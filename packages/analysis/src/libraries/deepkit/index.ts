import ts from "typescript";
import { declarationsRead } from "../../project/declarations.ts";
import { referencesTo } from "../../project/references.ts";
import { type Call, isCall } from "../../syntax/callees.ts";
import { namesIn } from "../../syntax/file-index.ts";
import { accessEndingIn } from "../../syntax/names.ts";
import type { Library } from "../library.ts";
import {
  callsIn,
  decoratorsIn,
  importsFrom,
  isDeclaredIn,
  startsWithOneOf,
} from "../shared/packages.ts";

const PACKAGES = /^@deepkit\//;

/** Deepkit's compiler keeps every type for run time. Those that are handed to it decide behaviour. */
export const deepkit: Library = {
  readerPackages: PACKAGES,
  typesRead(program) {
    const roots = [...importsFrom(program, PACKAGES)].flatMap(([file, names]) => {
      const checker = program.getTypeChecker();
      const isTheirs = ({ expression }: Call | ts.Decorator): boolean =>
        startsWithOneOf(names, expression) ||
        declarationsRead(checker, expression).some((each) => isDeclaredIn(PACKAGES, each));
      const decorated = decoratorsIn(file).filter(isTheirs);
      const annotations = [...names]
        .flatMap((name) => namesIn(file, name))
        .filter(({ parent }) => ts.isTypeReferenceNode(parent));
      return [
        ...callsIn(file).filter(isTheirs).flatMap(handedOver),
        ...decorated.map(({ parent }) => parent),
        ...annotations.flatMap((name) =>
          name.text === "ReceiveType" ? receivedThrough(program, name) : annotatedBy(name),
        ),
      ];
    });
    return [{ tool: "Deepkit", depth: "everything", roots }];
  },
};

function handedOver({ typeArguments, arguments: values }: Call): readonly ts.Node[] {
  return typeArguments ?? values ?? [];
}

/** A type with a field such as `id: number & PrimaryKey` is written for Deepkit. */
function annotatedBy(name: ts.Node): ts.Node[] {
  const field = ts.findAncestor(name, (node) => ts.isIntersectionTypeNode(node))?.parent;
  if (!field) return [];
  return [ts.isPropertySignature(field) || ts.isPropertyDeclaration(field) ? field.parent : field];
}

/** A function with a `ReceiveType<T>` parameter is given its callers' type arguments. */
function receivedThrough(program: ts.Program, name: ts.Node): ts.Node[] {
  const code = ts.findAncestor(name, ts.isFunctionLike);
  if (!code) return [];
  const owner = code.name ? code : (code.parent as ts.NamedDeclaration);
  return referencesTo(program, owner)
    .map((use) => accessEndingIn(use).parent)
    .filter(isCall)
    .flatMap(handedOver);
}
