import ts from "typescript";
import { nameOf } from "../context-noun.ts";
import { argumentIndex } from "./calls.ts";
import type { Trace } from "./trace.ts";
import { memberOf } from "./twins.ts";
import { spelledInProject } from "./uses.ts";

/**
 * Meets a method's parameter with the functions under that name in object literals that have the
 * shape of the method's owner. A literal that is made elsewhere, or passes through a generic, is
 * checked against the owner without ever having it as its expected type.
 */
export function meetLiteralStandIns(trace: Trace): void {
  const { declaration } = trace.slot;
  const member = memberOf(trace.slot);
  const name = member && nameOf(member);
  if (!ts.isParameter(declaration) || !member || !ts.isTypeElement(member) || !name) return;
  const required = requiredNames(member.parent);
  for (const key of spelledInProject(trace.project.program, name)) {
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
