import type ts from "typescript";
import { cachedPer, MOST_EDITED_PLACES } from "../../../base/index.ts";
import type { Revision } from "../../../project/index.ts";
import { contains, isMember, namesWithin } from "../../../syntax/index.ts";
import type { FlowRecord } from "./record.ts";

const NONE: readonly ts.Node[] = [];

/** Brings records over a revision. One whose flows may have changed learns where to look again. */
export function carryRecords(revision: Revision): (record: FlowRecord) => FlowRecord | undefined {
  const { before, after, files, follow } = revision;
  const [olds, news] = [before.flatMap(namesWithin), after.flatMap(namesWithin)];
  const spelled = textsOf([...olds, ...news]);
  const members = textsOf([...olds, ...news].filter(declaresMember));
  const [oldUses, newUses] = [usesByText(olds), usesByText(news)];
  const comesOrGoes = (name: string): boolean => oldUses(name) !== newUses(name);
  // Records with one history share a list, and so share the search of it.
  const withEdits = cachedPer((edited: readonly ts.Node[]) => [
    ...edited.flatMap((code) => follow(code) ?? []),
    ...after,
  ]);

  return (record) => {
    const { edited, entries, memberName, names, typeNames } = record;
    if (members.has(memberName ?? "") || typeNames.some(comesOrGoes)) return undefined;
    const isMoved = files.some((file) => filesOf(record).has(file));
    const isTouched =
      edited !== undefined ||
      names.some((name) => spelled.has(name)) ||
      (isMoved && entries.some(({ node }) => before.some((code) => contains(node, code))));
    if (isTouched && (!record.isComplete || (edited?.length ?? 0) > MOST_EDITED_PLACES))
      return undefined;
    const carried = isMoved ? moved(record, follow) : record;
    return isTouched ? { ...carried, edited: withEdits(edited ?? NONE) } : carried;
  };
}

function textsOf(names: readonly { readonly text: string }[]): Set<string> {
  return new Set(names.map(({ text }) => text));
}

function declaresMember(name: ts.Node): boolean {
  return isMember(name.parent) && name.parent.name === name;
}

/** The kinds of syntax in which a name stands, as one value that can be compared. */
function usesByText(names: readonly (ts.Node & { text: string })[]): (text: string) => string {
  const kinds = new Map<string, Set<ts.SyntaxKind>>();
  for (const { text, parent } of names) {
    kinds.set(text, (kinds.get(text) ?? new Set()).add(parent.kind));
  }
  return (text) => [...(kinds.get(text) ?? [])].sort().join();
}

/** Keyed on the meetings, which a record keeps until one of its files is edited. */
const filesByMeetings = new WeakMap<object, ReadonlySet<ts.SourceFile>>();

function filesOf(record: FlowRecord): ReadonlySet<ts.SourceFile> {
  const known = filesByMeetings.get(record.meetings);
  if (known) return known;
  const nodes = [
    ...record.meetings.flatMap(({ at, other }) => ("pos" in other ? [at, other] : at)),
    ...record.hazards.map(({ at }) => at),
    ...record.entries.map(({ node }) => node),
    ...record.inflows,
    ...record.openings,
    ...record.literalTests,
  ];
  const files = new Set(nodes.map((node) => node.getSourceFile()));
  filesByMeetings.set(record.meetings, files);
  return files;
}

/** The record with its nodes in the new trees, less those that lay in the changed code. */
function moved(record: FlowRecord, follow: Revision["follow"]): FlowRecord {
  const all = <Node extends ts.Node>(nodes: readonly Node[]): Node[] =>
    nodes.flatMap((node) => follow(node) ?? []);
  return {
    ...record,
    meetings: record.meetings.flatMap((meeting) => {
      const at = follow(meeting.at);
      const other = "pos" in meeting.other ? follow(meeting.other) : meeting.other;
      return at && other ? { ...meeting, at, other } : [];
    }),
    hazards: record.hazards.flatMap((hazard) => all([hazard.at]).map((at) => ({ ...hazard, at }))),
    entries: record.entries.flatMap((entry) =>
      all([entry.node]).map((node) => ({ ...entry, node })),
    ),
    inflows: all(record.inflows),
    openings: all(record.openings),
    literalTests: all(record.literalTests),
  };
}
