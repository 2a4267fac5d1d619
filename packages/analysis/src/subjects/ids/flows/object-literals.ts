import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { argumentIndex, fixedContextOf } from "../../../types/index.ts";
import { type Search, spelledIn } from "../../../uses/index.ts";
import { type Brand, brandsIn, declaresBrands, tellsKind } from "../brands.ts";
import { nameOf } from "../context-noun.ts";
import type { Trace } from "./trace.ts";
import { memberOf } from "./twins.ts";

/**
 * Meets a method's parameter with the functions under that name in object literals that have the
 * shape of the method's owner. A literal that is made elsewhere, or passes through a generic, is
 * checked against the owner without ever having it as its expected type.
 */
export function meetObjectLiterals(trace: Trace): void {
  const { declaration } = trace.slot;
  const member = memberOf(trace.slot);
  const name = member && nameOf(member);
  if (!ts.isParameter(declaration) || !member || !ts.isTypeElement(member) || !name) return;
  const required = requiredNames(member.parent);
  for (const key of trace.spelled(name)) {
    const { parent } = key;
    if (!ts.isObjectLiteralElementLike(parent) || parent.name !== key) continue;
    if (!ts.isObjectLiteralExpression(parent.parent) || !hasAll(parent.parent, required)) continue;
    trace.meetValue(key, [argumentIndex(declaration)], { at: key, direction: "out", sure: false });
  }
}

function requiredNames(owner: ts.Node): string[] {
  const members =
    ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner) ? owner.members : [];
  return [...members].flatMap((member) => (member.questionToken ? [] : (nameOf(member) ?? [])));
}

function hasAll({ properties }: ts.ObjectLiteralExpression, names: readonly string[]): boolean {
  if (properties.some(ts.isSpreadAssignment)) return true;
  const given = new Set(properties.map(nameOf));
  return names.every((name) => given.has(name));
}

/** Meets a property with the brands that such literals hold under its name. */
export function meetLooseBrands(trace: Trace): void {
  const { slot, search } = trace;
  const isWhole = memberOf(slot) === slot.declaration && slot.place !== "result";
  if (!isWhole || slot.name === "id" || !declaresBrands(search.program)) return;
  for (const { brand, at } of looseBrands(search, slot.name)) {
    // One place stands for all that have its kind, so an edit to it says nothing of the others.
    trace.isComplete = false;
    trace.meet(brand, { at, direction: "in", sure: false });
  }
}

/** The brands under a key in object literals that have no expected type, and so may go anywhere. */
const looseBrands = cachedWithin(
  (search: Search, name: string): { brand: Brand; at: ts.Node }[] => {
    const { program } = search;
    const checker = program.getTypeChecker();
    const found = spelledIn(search, name).flatMap((key) => {
      const { parent } = key;
      if (!ts.isPropertyAssignment(parent) || parent.name !== key) return [];
      const brands = brandsIn(program, checker.getTypeAtLocation(parent.initializer)).filter(
        tellsKind,
      );
      const isLoose = brands.length > 0 && !fixedContextOf(checker, parent.initializer);
      return isLoose ? brands.map((brand) => ({ brand, at: parent })) : [];
    });
    return [...new Map(found.map((entry) => [entry.brand.kind, entry])).values()];
  },
);
