import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { isComponentFile, type StoredFile } from "../../project/index.ts";
import { keyText } from "../../syntax/index.ts";
import { isSeenByComponents } from "./components.ts";
import { outsideFilesOf, ownFileAt } from "./outside-files.ts";
import { isPublicApi } from "./public-api.ts";
import { declarationsOf, surfaceOf } from "./surface.ts";

/** Code of the repository that the program does not hold, and that may use a declaration. */
export type UnseenUser =
  /** A file that its framework checks, and TypeScript does not. */
  | { readonly kind: "component" }
  /** A file of another package or tsconfig. */
  | { readonly kind: "dependant"; readonly path: string };

/**
 * With `byName`, a member counts only if such code spells its name. That is enough for a change
 * that leaves the old type and the new one passing for each other.
 */
export function unseenUserOf(
  program: ts.Program,
  declaration: ts.Node,
  { byName = false } = {},
): UnseenUser | undefined {
  if (isSeenByComponents(program, declaration)) return { kind: "component" };
  const { shownToComponents, shownToOthers } = outsideOf(program);
  const isComponent = shownToComponents.has(declaration);
  const path = shownToOthers.get(declaration);
  if (!isComponent && path === undefined) return undefined;
  const name = byName ? memberNameOf(declaration) : undefined;
  if (name !== undefined && !outsideFilesOf(program).spell(name)) return undefined;
  return path === undefined || isComponent ? { kind: "component" } : { kind: "dependant", path };
}

/** Whether code that the program does not hold may use a declaration, in the repository or beyond. */
export function isUsedOutside(program: ts.Program, declaration: ts.Node): boolean {
  return isPublicApi(program, declaration) || unseenUserOf(program, declaration) !== undefined;
}

/** A dependant through which a tool may read a written type, a name or a value. */
export function unseenReaderOf(program: ts.Program, node: ts.Node): string | undefined {
  if (!outsideFilesOf(program).haveTool()) return undefined;
  const declaration = ts.findAncestor(node, (each) => "name" in each && !ts.isTypeNode(each));
  return declaration && outsideOf(program).shownToOthers.get(declaration);
}

/** The name of the member that a declaration is, or is a parameter of. */
function memberNameOf(declaration: ts.Node): string | undefined {
  const member = ts.isParameter(declaration) ? declaration.parent : declaration;
  const isMember = ts.isTypeElement(member) || ts.isClassElement(member);
  const name = isMember ? keyText(member.name) : undefined;
  return name !== undefined && /^[\p{ID_Continue}$]+$/u.test(name) ? name : undefined;
}

interface Outside {
  /** Each node that can decide the type of an import, with a file that has that import. */
  readonly shownToComponents: ReadonlyMap<ts.Node, string>;
  readonly shownToOthers: ReadonlyMap<ts.Node, string>;
}

const outsideOf = cachedPer((program: ts.Program): Outside => {
  const checker = program.getTypeChecker();
  const { importers, spell } = outsideFilesOf(program);
  const importedBy = ({ imports }: StoredFile): ts.Node[] =>
    imports.flatMap(({ sources, takes }) =>
      sources.flatMap((source) => {
        const file = ownFileAt(program, source);
        const module = file && checker.getSymbolAtLocation(file);
        if (!module || takes === "all") return file ?? [];
        const names =
          takes === "passed on"
            ? checker
                .getExportsOfModule(module)
                .map(({ name }) => name)
                .filter(spell)
            : takes;
        return names.flatMap((name) =>
          declarationsOf(checker, checker.tryGetMemberInModuleExports(name, module)),
        );
      }),
    );
  const shownTo = (areComponents: boolean): ReadonlyMap<ts.Node, string> => {
    const shown = new Map<ts.Node, string>();
    for (const { path, ...file } of importers) {
      if (isComponentFile({ fileName: path }) !== areComponents) continue;
      for (const node of surfaceOf(program, importedBy(file), shown)) shown.set(node, path);
    }
    return shown;
  };
  return { shownToComponents: shownTo(true), shownToOthers: shownTo(false) };
});
