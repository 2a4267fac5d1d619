import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { followValue } from "../../../flow/index.ts";
import {
  isMemberAccess,
  isWritten,
  keyOf,
  keyText,
  namesIn,
  withoutParentheses,
} from "../../../syntax/index.ts";
import { bindingAt } from "../../../types/index.ts";
import { usesInFile } from "../../../uses/index.ts";
import { readAt } from "../checks.ts";

/** A read of one environment variable. */
export interface EnvRead {
  /** `process.env.PORT`, or the `PORT` of `const { PORT } = process.env`. */
  readonly node: ts.Expression | ts.BindingElement;
  /** The variable's name, unless it is computed. */
  readonly name: string | undefined;
  readonly holder: EnvHolder;
}

export type EnvHolder = "process.env" | "import.meta.env";

export interface EnvUses {
  readonly reads: readonly EnvRead[];
  /** The places that take the whole environment: to cast it, validate it or pass it on. */
  readonly wholes: readonly { readonly node: ts.Expression; readonly holder: EnvHolder }[];
}

/** How a file uses the environment, directly or through imports and constants. */
export const envUsesIn = cachedWithin((program: ts.Program, file: ts.SourceFile): EnvUses => {
  const reads: EnvRead[] = [];
  const wholes: EnvUses["wholes"][number][] = [];
  if (!/\b(?:process|meta|[Bb]un)\b/.test(file.text)) return { reads, wholes };
  const checker = program.getTypeChecker();
  for (const { node: start, holder } of namesIn(file, "env").flatMap((name) =>
    environmentsAt(checker, name),
  )) {
    followValue(program, [{ node: start, path: [] }], {
      passes: [],
      chooseUses: (uses) => uses.filter(({ name }) => name.getSourceFile() === file),
      redirect({ node }, { kind, to }) {
        if (kind === "wrapper") return undefined;
        if (kind === "member") {
          if (!isWritten(readAt(to).node)) reads.push({ node: to, name: keyOf(to), holder });
        } else if (kind !== "initializer" || !ts.isVariableDeclaration(to))
          wholes.push({ node, holder });
        else if (!ts.isObjectBindingPattern(to.name)) return undefined;
        else {
          for (const element of to.name.elements.filter((each) => !each.dotDotDotToken))
            reads.push({
              node: element,
              name: keyText(element.propertyName ?? element.name),
              holder,
            });
        }
        return [];
      },
    });
  }
  return { reads: reads.sort((a, b) => a.node.pos - b.node.pos), wholes };
});

/** The expressions that stand for the environment because of one `env` in the text. */
function environmentsAt(checker: ts.TypeChecker, name: ts.Node): EnvUses["wholes"] {
  const { parent } = name;
  let owner: ts.Node | undefined;
  let nodes: readonly ts.Expression[] = [];
  if (isMemberAccess(parent) && parent.expression !== name) {
    [owner, nodes] = [withoutParentheses(parent.expression), [parent]];
  } else if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) {
    if ((parent.propertyName ?? parent.name) !== name || !ts.isIdentifier(parent.name)) return [];
    const declaration = parent.parent.parent;
    owner = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    if (owner && holderOf(checker, owner)) nodes = valueUses(checker, parent.name);
  }
  const holder = owner && holderOf(checker, owner);
  return holder ? nodes.map((node) => ({ node, holder })) : [];
}

function valueUses(checker: ts.TypeChecker, name: ts.Identifier): ts.Identifier[] {
  return usesInFile(checker, name).filter(({ parent }) => !ts.isTypeQueryNode(parent));
}

function holderOf(checker: ts.TypeChecker, owner: ts.Node): EnvHolder | undefined {
  if (ts.isMetaProperty(owner)) return "import.meta.env";
  if (ts.isImportClause(owner)) return importsProcess(owner) ? "process.env" : undefined;
  let symbol: ts.Symbol | undefined;
  if (ts.isIdentifier(owner)) symbol = bindingAt(checker, owner);
  else if (keyOf(owner) === "process") symbol = checker.getSymbolAtLocation(owner);
  const isProcess = symbol?.declarations?.some(
    (declaration) =>
      importsProcess(declaration) ||
      (/^(?:process|Bun)$/.test(symbol.name) && isAmbient(declaration)),
  );
  return isProcess ? "process.env" : undefined;
}

/** Bun's `env` is another name for that of `process`. */
function importsProcess(node: ts.Node): boolean {
  if (!ts.isImportClause(node) && !ts.isNamespaceImport(node)) return false;
  const specifier = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  return (
    !!specifier &&
    ts.isStringLiteral(specifier) &&
    /^(?:(?:node:)?process|bun)$/.test(specifier.text)
  );
}

function isAmbient(declaration: ts.Declaration): boolean {
  return (
    declaration.getSourceFile().isDeclarationFile ||
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0 ||
    ts.findAncestor(declaration, ts.isModuleDeclaration)?.name.text === "global"
  );
}
