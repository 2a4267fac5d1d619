import ts from "typescript";
import { cachedWithin, MOST_HEIRS } from "../../base/index.ts";
import { isProjectFile } from "../../project/index.ts";
import { impliesUndefined, ownerOf } from "../../syntax/index.ts";
import { typeParametersIn } from "../../types/index.ts";
import { spelledInProject } from "../../uses/index.ts";
import { kindName } from "../../words/index.ts";
import { brandsIn } from "./brands.ts";
import { nameOf } from "./context-noun.ts";
import { flowsOf } from "./flows/flows.ts";
import { expectedParameters } from "./flows/lenders.ts";
import type { Hazard } from "./flows/trace.ts";
import { ancestorsOf, memberOf } from "./flows/twins.ts";
import type { IdProject, IdSlot } from "./slots.ts";

/** Whether a library's type says what the slot's type is. */
export function isDictated({ program, checker }: IdProject, slot: IdSlot): boolean {
  const isLibrary = (node: ts.Node): boolean => !isProjectFile(program, node.getSourceFile());
  const { declaration } = slot;
  const expected = ts.isParameter(declaration) ? expectedParameters(checker, declaration) : [];
  const isFixed = (node: ts.Node): boolean =>
    typeParametersIn(node).length === 0 && !(ts.isParameter(node) && node.dotDotDotToken);
  if (expected.some((node) => isLibrary(node) && isFixed(node))) return true;
  const member = memberOf(slot);
  const name = member && nameOf(member);
  if (!member || name === undefined) return false;
  return [...ancestorsOf(checker, ownerOf(member))].some(
    (base) => isLibrary(base) && checker.getTypeAtLocation(base).getProperty(name) !== undefined,
  );
}

/** Whether the slot takes the raw value from which its function makes a brand: `toUserId(userId)`. */
export function isRawInput(
  { program, checker }: IdProject,
  { declaration, hint }: IdSlot,
): boolean {
  if (!ts.isParameter(declaration) || declaration.parent.parameters.length > 1) return false;
  const fn = declaration.parent;
  const own = kindName(hint.words);
  const isConverter = new RegExp(
    `^(?:as|to|parse|is|isValid|assert|validate|make|create)?${own}$`,
    "i",
  );
  if (isConverter.test((nameOf(fn) ?? "").replaceAll("_", "")) && !ts.isMethodDeclaration(fn))
    return true;
  if (!fn.type || !ts.isTypeReferenceNode(fn.type) || fn.type.typeArguments) return false;
  return brandsIn(program, checker.getTypeFromTypeNode(fn.type)).some(
    ({ kind, isSoft }) => !isSoft && kind === own,
  );
}

/** Why branding the slot could break the build, whatever its kind. */
export const hazardOf = cachedWithin((project: IdProject, slot: IdSlot): Hazard | undefined => {
  const twin = identicalTwin(project, slot);
  if (twin) return { reason: "merged", at: twin };
  const at = slot.declaration;
  if (project.program.getCompilerOptions().isolatedDeclarations && impliesUndefined(at))
    return { reason: "isolated", at };
  return flowsOf(project, slot).hazards[0];
});

/** A compiler that sees one file at a time records an alias as `Object`, which frameworks act on. */
export function isInMetadata(program: ts.Program, { declaration }: IdSlot): boolean {
  if (!program.getCompilerOptions().emitDecoratorMetadata) return false;
  const member: ts.Node = ts.isParameter(declaration) ? declaration.parent : declaration;
  const holders = [
    ts.isConstructorDeclaration(member) ? member.parent : member,
    ...(ts.isFunctionLike(member) ? member.parameters : []),
  ];
  return holders.some((node) => ts.canHaveDecorators(node) && ts.getDecorators(node)?.length);
}

/** Merged interfaces, and two bases of one interface, must give a member the very same type. */
function identicalTwin({ program, checker }: IdProject, slot: IdSlot): ts.Node | undefined {
  const member = memberOf(slot);
  const name = member && nameOf(member);
  if (!member?.name || name === undefined) return undefined;
  if (ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) {
    const again = checker
      .getSymbolAtLocation(member.name)
      ?.declarations?.find((other) => other !== member);
    if (again) return again;
  }
  return jointHeirs(program, ownerOf(member)).find((heir) => {
    if (heir.members.some((own) => nameOf(own) === name)) return false;
    const inherited = (heir.heritageClauses?.[0]?.types ?? []).flatMap(
      (base) => checker.getTypeAtLocation(base).getProperty(name)?.declarations?.[0] ?? [],
    );
    return inherited.includes(member) && inherited.some((other) => other !== member);
  });
}

/** The interfaces with several bases that may inherit from a type, going by names alone. */
const jointHeirs = cachedWithin(
  (program: ts.Program, owner: ts.Node): ts.InterfaceDeclaration[] => {
    const named = ts.isTypeLiteralNode(owner)
      ? ts.findAncestor(owner, (node) => !ts.isTypeNode(node))
      : owner;
    const heirs = new Set<ts.InterfaceDeclaration>();
    const names = new Set([
      named && !ts.isParameter(named) && !ts.isTypeElement(named) ? nameOf(named) : undefined,
    ]);
    for (const name of names) {
      for (const use of name === undefined ? [] : spelledInProject(program, name)) {
        const user = ts.findAncestor(
          use.parent,
          (node) => !ts.isTypeNode(node) && !ts.isPropertyAccessExpression(node),
        );
        if (user && ts.isTypeAliasDeclaration(user) && names.size < MOST_HEIRS)
          names.add(user.name.text);
        if (!user || !ts.isHeritageClause(user)) continue;
        if (names.size < MOST_HEIRS) names.add(user.parent.name?.text);
        if (ts.isInterfaceDeclaration(user.parent) && user.types.length > 1) heirs.add(user.parent);
      }
    }
    return [...heirs];
  },
);
