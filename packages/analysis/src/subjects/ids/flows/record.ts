import type ts from "typescript";
import { isSearched } from "../../../uses/index.ts";
import type { BrandMark } from "../brands.ts";
import type { Entry, Hazard, Meeting, Trace } from "./trace.ts";

/** What a trace found, with nothing of its checker, so that it can outlive an edit. */
export interface FlowRecord extends Readonly<Pick<Trace, "memberName" | "isComplete">> {
  readonly meetings: readonly Meeting<ts.Node | BrandMark>[];
  readonly hazards: readonly Hazard[];
  readonly inflows: readonly ts.Expression[];
  readonly openings: readonly ts.Node[];
  readonly literalTests: readonly ts.Node[];
  readonly entries: readonly Entry[];
  readonly names: readonly string[];
  readonly typeNames: readonly string[];
  /** The code that has been edited since, if that may hold flows of the slot. */
  readonly edited?: readonly ts.Node[] | undefined;
}

export function recordOf(trace: Trace): FlowRecord {
  const { inflows, openings, entries, memberName, isComplete } = trace;
  const home = trace.slot.declaration.getSourceFile();
  return {
    meetings: byPlace(trace.meetings, home),
    hazards: byPlace(trace.hazards, home),
    inflows,
    openings,
    literalTests: [...trace.literalTests],
    entries,
    names: [...trace.names],
    typeNames: [...trace.typeNames],
    memberName,
    isComplete,
  };
}

/** The slot's own file comes first. The order must not depend on which code was traced last. */
function byPlace<Item extends { readonly at: ts.Node }>(
  items: readonly Item[],
  home: ts.SourceFile,
): readonly Item[] {
  if (items.length < 2) return items;
  return items
    .map((item) => {
      const file = item.at.getSourceFile();
      return { item, path: file === home ? "" : file.fileName };
    })
    .sort((a, b) => (a.path === b.path ? a.item.at.pos - b.item.at.pos : a.path < b.path ? -1 : 1))
    .map(({ item }) => item);
}

/** Completes a trace of edited code with what a record says of all other code. */
export function restore(trace: Trace, record: FlowRecord): void {
  const merge = <Item>(
    found: Item[],
    kept: readonly Item[],
    placeOf: (item: Item) => ts.Node,
  ): void => {
    const inside = found.splice(0).filter((item) => isSearched(trace.search, placeOf(item)));
    for (const item of kept) if (!isSearched(trace.search, placeOf(item))) found.push(item);
    for (const item of inside) found.push(item);
  };
  merge(trace.meetings, record.meetings, ({ at }) => at);
  // Narrowing rests on the tests in all code, so it is worked out anew.
  const hazards = record.hazards.filter(({ reason }) => reason !== "narrowed");
  merge(trace.hazards, hazards, ({ at }) => at);
  merge(trace.inflows, record.inflows, (node) => node);
  merge(trace.openings, record.openings, (node) => node);
  merge(trace.entries, record.entries, ({ node }) => node);
  for (const test of record.literalTests) {
    if (!isSearched(trace.search, test)) trace.literalTests.add(test);
  }
  for (const name of record.names) trace.names.add(name);
  for (const name of record.typeNames) trace.typeNames.add(name);
  trace.memberName = record.memberName;
}
