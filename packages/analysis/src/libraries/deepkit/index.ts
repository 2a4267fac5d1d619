import ts from "typescript";
import { accessEndingIn, type Call, callsIn, isCall, namesIn } from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import type { Library } from "../library.ts";
import { decoratorsIn, importsFrom, isDeclaredIn, startsWithOneOf } from "../shared/packages.ts";
import type { ProjectView } from "../shared/project-view.ts";

const PACKAGES = /^@deepkit\//;

/** Deepkit's compiler keeps every type for run time. Those that are handed to it decide behaviour. */
export const deepkit: Library = {
  readerPackages: PACKAGES,
  typesRead(project) {
    const { program } = project;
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
          name.text === "ReceiveType" ? receivedThrough(project, name) : annotatedBy(name),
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
function receivedThrough(project: ProjectView, name: ts.Node): ts.Node[] {
  const code = ts.findAncestor(name, ts.isFunctionLike);
  if (!code) return [];
  const owner = code.name ? code : (code.parent as ts.NamedDeclaration);
  return project
    .referencesTo(owner)
    .map((use) => accessEndingIn(use).parent)
    .filter(isCall)
    .flatMap(handedOver);
}
