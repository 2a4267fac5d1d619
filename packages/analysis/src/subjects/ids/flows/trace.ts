import ts from "typescript";
import { LONGEST_ID_PATH, MOST_ID_STEPS } from "../../../base/index.ts";
import { type Path, Walker } from "../../../flow/index.ts";
import { isModuleLink, type Name } from "../../../syntax/index.ts";
import { type TypedPlace, typeParametersIn } from "../../../types/index.ts";
import {
  constrainedBy,
  isSearched,
  type Route,
  type Search,
  spelledIn,
} from "../../../uses/index.ts";
import { type Brand, type BrandMark, brandsIn, markOf, tellsKind } from "../brands.ts";
import { entityBehind } from "../generated-fields.ts";
import { type IdProject, type IdSlot, idSlotAt } from "../slots.ts";
import { searchOrigins } from "./origins.ts";
import { placesAlong, stepOf } from "./paths.ts";
import { typeCarryingReferences } from "./uses.ts";

/** A place in the code where the compiler checks a slot's type against another ID's. */
export interface Meeting<Other = IdSlot | BrandMark> {
  readonly other: Other;
  readonly at: ts.Node;
  /** Whether the other's values come `in`, this slot's go `out`, or the two are only compared. */
  readonly direction: "in" | "out" | "beside";
  /** An unsure meeting may not happen. It can stop a fix, but is no evidence of a kind. */
  readonly sure: boolean;
}

/** A use that a brand could break without meeting any other ID. */
export interface Hazard {
  readonly reason: "narrowed" | "computed" | "unknown" | "untraced" | "merged" | "isolated";
  readonly at: ts.Node;
}

/** An expression or declaration whose type holds the slot's type, at the end of a path. */
export interface Carrier<Node extends ts.Node = ts.Node> {
  readonly node: Node;
  readonly path: Path;
  readonly sure: boolean;
}

/** A step that can lead into any function's body, and so is taken again when one is edited. */
export interface Entry extends Carrier {
  readonly step: Visit;
}

type Visit<Node extends ts.Node = ts.Node> = (trace: Trace, carrier: Carrier<Node>) => void;

interface Visited {
  /** Followed to its uses. */
  declaration: ts.Node;
  /** Followed to what uses it. */
  expression: ts.Node;
  /** Its parameter or its result, the path's first step, holds the type. */
  function: ts.SignatureDeclaration;
  /** A value that is given to a place with the type. */
  given: ts.Node;
}

/** What to do at each sort of node. */
export type Steps = { readonly [Sort in keyof Visited]: Visit<Visited[Sort]> };

/** Collects what one slot's type runs into, as the compiler spreads it by inference. */
export class Trace {
  readonly project: IdProject;
  readonly checker: ts.TypeChecker;
  readonly slot: IdSlot;
  readonly search: Search;
  /** Another slot, or a generated field, stands here as its declaration, which outlives the checker. */
  readonly meetings: Meeting<ts.Node | BrandMark>[] = [];
  readonly hazards: Hazard[] = [];
  /** The expressions that are given to the slot. */
  readonly inflows: ts.Expression[] = [];
  /** Where the slot may be given values that are not among `inflows`, or is cast. */
  readonly openings: ts.Node[] = [];
  /** The expressions that are compared with a literal, which narrows a plain type but not a brand. */
  readonly literalTests = new Set<ts.Node>();
  readonly entries: Entry[] = [];
  /** The names that were sought. Code that spells none of them holds no flow of the slot. */
  readonly names = new Set<string>();
  /** The types of which it mattered whether any code names them. */
  readonly typeNames = new Set<string>();
  /** The name under which the slot's twins were sought. */
  memberName: string | undefined;
  /** Whether each place that was found is listed, so that one can be taken out. */
  isComplete = true;
  readonly #steps: Steps;
  #walker = new Walker();

  constructor(steps: Steps, project: IdProject, slot: IdSlot, search: Search) {
    this.#steps = steps;
    this.project = project;
    this.checker = project.checker;
    this.slot = slot;
    this.search = search;
  }

  spelled(text: string): readonly Name[] {
    this.names.add(text);
    return spelledIn(this.search, text);
  }

  usesOf(declaration: ts.NamedDeclaration, search = this.search): readonly Name[] {
    const uses = typeCarryingReferences(search, declaration);
    const links = uses.filter(isModuleLink).map(({ parent }) => parent as ts.NamedDeclaration);
    for (const { name } of [declaration, ...links]) this.names.add(stepOf(name) ?? "default");
    return uses;
  }

  enter<Node extends ts.Node>(step: Visit<Node>, { node, path, sure }: Carrier<Node>): void {
    this.entries.push({ step: step as Visit, node, path, sure });
  }

  /** Notes a use that is not proved harmless. */
  doubt(reason: Hazard["reason"], at: ts.Node): void {
    this.hazards.push({ reason, at });
  }

  /** The slot's type at the end of a path, as type-level code sees it. */
  routeAlong(path: Path): Route {
    const { declaration, leaves, primitive } = this.slot;
    const isBare = leaves.every(({ parent }) =>
      [parent, ts.isUnionTypeNode(parent) && parent.parent].includes(declaration),
    );
    const content = isBare && primitive !== "bigint" ? primitive : "other";
    return {
      members: path.filter((step) => typeof step === "string"),
      content: typeof path.at(-1) === "number" ? "function" : content,
    };
  }

  open(at: ts.Node): void {
    this.openings.push(at);
  }

  queue<Sort extends keyof Visited>(sort: Sort, carrier: Carrier<Visited[Sort]>): void {
    if (!isSearched(this.search, carrier.node)) return;
    if (carrier.path.length > LONGEST_ID_PATH) {
      this.giveUp();
      return;
    }
    this.#walker.queue(carrier.node, `${sort} ${carrier.path.join(" ")}`, () =>
      this.#steps[sort](this, carrier),
    );
  }

  /** Past a limit a meeting could go unseen, so the slot has to stay as it is. */
  giveUp(): void {
    this.isComplete = false;
    if (this.hazards.some(({ reason }) => reason === "untraced")) return;
    this.hazards.push({ reason: "untraced", at: this.slot.declaration });
  }

  run(): void {
    if (!this.#walker.run(MOST_ID_STEPS)) this.giveUp();
    this.#walker = new Walker();
  }

  /** Meets whatever an expression or declaration takes its type from. Tells whether that is a slot. */
  meetOrigins(node: ts.Node, how: Omit<Meeting, "other">): boolean {
    const { origins, generated, isWhole } = searchOrigins(this.project, node);
    if (!isWhole) this.giveUp();
    for (const other of generated) this.meetings.push({ ...how, other });
    for (const { slot, sure } of origins) this.meet(slot, { ...how, sure: how.sure && sure });
    return origins.length > 0;
  }

  /** Meets the generated fields that a key has to fit in a generic call, such as a query's filter. */
  meetGenerated(key: Name): void {
    for (const other of constrainedBy(this.checker, key)) {
      if (entityBehind(this.project.program, other))
        this.meetings.push({ other, at: key, direction: "out", sure: true });
    }
  }

  /** Meets what lies at the end of a path within an expression. */
  meetValue(value: ts.Node, path: Path, how: Omit<Meeting, "other">): void {
    const { checker, project } = this;
    if (path.length > 0) {
      this.meetPlace({ declaration: undefined, type: checker.getTypeAtLocation(value) }, path, how);
      return;
    }
    const isSlot = this.meetOrigins(value, how);
    // A slot's declaration tells its brand, for far less than the checker's flow analysis costs.
    const declaration = isSlot ? valueSymbolAt(checker, value)?.valueDeclaration : undefined;
    if (declaration && idSlotAt(project, declaration)) return;
    this.meetBrands(checker.getTypeAtLocation(value), { ...how, sure: !isSlot && how.sure });
  }

  /** Meets what lies at the end of a path within a place. */
  meetPlace(start: TypedPlace, path: Path, how: Omit<Meeting, "other">): void {
    for (const { declaration, type } of placesAlong(this.checker, start, path)) {
      const isSlot = declaration !== undefined && this.meetOrigins(declaration, how);
      // A brand that a generic was given may be one that an earlier fix wrote.
      const isWritten = !isSlot && typeParametersIn(declaration).length === 0;
      this.meetBrands(type, { ...how, sure: how.sure && isWritten });
    }
  }

  meetBrands(type: ts.Type, how: Omit<Meeting, "other">): void {
    for (const brand of brandsIn(this.project.program, type).filter(tellsKind))
      this.meet(brand, how);
  }

  meet(other: IdSlot | Brand, how: Omit<Meeting, "other">): void {
    if (other === this.slot || other.primitive !== this.slot.primitive) return;
    const { at, direction, sure } = how;
    const end = "declaration" in other ? other.declaration : markOf(other);
    this.meetings.push({ other: end, at, direction, sure });
  }
}

function valueSymbolAt(checker: ts.TypeChecker, value: ts.Node): ts.Symbol | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(value.parent) && value.parent.name === value;
  return isShorthand
    ? checker.getShorthandAssignmentValueSymbol(value.parent)
    : checker.getSymbolAtLocation(value);
}
