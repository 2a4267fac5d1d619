import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { keptFacts } from "../../../project/index.ts";
import { isMember } from "../../../syntax/index.ts";
import { namelessUsesOf, partOfProject, wholeProject } from "../../../uses/index.ts";
import { entityBehind } from "../generated-fields.ts";
import { type IdProject, type IdSlot, idSlotAt, vocabularyOf } from "../slots.ts";
import { carryRecords } from "./carry-records.ts";
import { followDeclaration, followFunction, followResult } from "./follow-declaration.ts";
import { followExpression } from "./follow-expression.ts";
import { noteNarrowing } from "./narrowing.ts";
import { meetLooseBrands, meetObjectLiterals } from "./object-literals.ts";
import { receive } from "./receive.ts";
import { type FlowRecord, recordOf, restore } from "./record.ts";
import { type Meeting, type Steps, Trace } from "./trace.ts";
import { meetTwins } from "./twins.ts";

export interface Flows extends Pick<FlowRecord, "hazards" | "inflows" | "literalTests"> {
  readonly meetings: readonly Meeting[];
  /** Whether the slot may also be given values that are not among `inflows`, or is cast. */
  readonly isOpen: boolean;
}

const keptRecords = keptFacts(carryRecords);

/**
 * Everything that a slot's type is checked against. The search stops at annotations, since the
 * compiler's does, so it visits only the files that name the slot or something inferred from it.
 */
export const flowsOf = cachedWithin((project: IdProject, slot: IdSlot): Flows => {
  const record = namedFlowsOf(project, slot);
  const { inflows, literalTests, openings } = record;
  const nameless = traceNameless(project, slot, record);
  const hazards = [...record.hazards, ...nameless.hazards];
  const meetings = [record, nameless].flatMap((each) => meetingsIn(project, each));
  return { meetings, hazards, inflows, literalTests, isOpen: openings.length > 0 };
});

/** The meetings that are evidence of a kind. They cost far less than all flows, as each spells a name. */
export const sureMeetingsOf = cachedWithin((project: IdProject, slot: IdSlot): readonly Meeting[] =>
  meetingsIn(project, namedFlowsOf(project, slot)).filter(({ sure }) => sure),
);

/** The fields of generated types that the slot's values come from or go to. */
export function generatedFieldsMet(project: IdProject, slot: IdSlot): ts.Node[] {
  return namedFlowsOf(project, slot).meetings.flatMap(({ other, sure }) =>
    sure && "pos" in other && entityBehind(project.program, other) ? other : [],
  );
}

function meetingsIn(project: IdProject, { meetings }: FlowRecord): Meeting[] {
  return meetings.flatMap(({ other: end, at, direction, sure }) => {
    const other = "pos" in end ? idSlotAt(project, end) : end;
    return other ? { other, at, direction, sure } : [];
  });
}

const namedFlowsOf = cachedWithin((project: IdProject, slot: IdSlot): FlowRecord => {
  const records = keptRecords(project.program, vocabularyOf(project));
  const kept = records.get(slot.declaration);
  const record = (kept && traceEdits(project, slot, kept)) ?? traceProject(project, slot);
  records.set(slot.declaration, record);
  return record;
});

function traceProject(project: IdProject, slot: IdSlot): FlowRecord {
  const trace = new Trace(STEPS, project, slot, wholeProject(project.program));
  const node: ts.Node = slot.declaration;
  if (ts.isFunctionLike(node)) followResult(trace, { node, path: [], sure: true });
  else trace.queue("declaration", { node, path: [], sure: true });
  trace.run();
  meetTwins(trace);
  meetObjectLiterals(trace);
  meetLooseBrands(trace);
  noteNarrowing(trace);
  return recordOf(trace);
}

/** Traces the uses that spell no name. An edit anywhere can add one, so no record keeps them. */
function traceNameless(project: IdProject, slot: IdSlot, record: FlowRecord): FlowRecord {
  const trace = new Trace(STEPS, project, slot, wholeProject(project.program));
  const asked = new Set<ts.Node>();
  for (let { entries } = record; entries.length > 0; entries = trace.entries.splice(0)) {
    for (const { node, path } of entries) {
      if (!isMember(node) || asked.size === asked.add(node).size) continue;
      for (const { kind, at } of namelessUsesOf(project.program, node)) {
        if (kind === "read") trace.queue("expression", { node: at, path, sure: false });
        else trace.doubt("computed", at);
      }
    }
    trace.run();
  }
  noteNarrowing(trace);
  return recordOf(trace);
}

/** Brings a record up to date by tracing the edited code alone. */
function traceEdits(project: IdProject, slot: IdSlot, record: FlowRecord): FlowRecord | undefined {
  if (!record.edited) return record;
  const trace = new Trace(STEPS, project, slot, partOfProject(project.program, record.edited));
  for (const { step, ...carrier } of record.entries) step(trace, carrier);
  trace.run();
  meetObjectLiterals(trace);
  meetLooseBrands(trace);
  if (!trace.isComplete) return undefined;
  restore(trace, record);
  noteNarrowing(trace);
  return recordOf(trace);
}

const STEPS: Steps = {
  declaration: followDeclaration,
  expression: followExpression,
  function: followFunction,
  given: receive,
};
