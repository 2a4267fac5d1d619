import { show } from "./show.ts";

/** A batch's items, or a function that makes them when they are asked for. */
export type Batch<Item = unknown> = readonly Item[] | (() => readonly Item[]);

type ItemOf<Source> = Source extends () => readonly (infer Item)[]
  ? Item
  : Source extends readonly (infer Item)[]
    ? Item
    : never;

/** At run time a key such as `1` is the string "1". */
type NameOf<Key> = `${Key & (string | number)}`;

/** Named batches and the composites made of them. */
export interface Batches<Name extends string, Item, Part extends Name = Name> {
  /** Every batch, then every composite: the choices of a command-line option. */
  readonly names: [Name, ...Name[]];
  /** Whether a string from outside is one of the names. */
  readonly has: (name: unknown) => name is Name;
  /** The items of a batch, or of each batch in a composite, as a new array. */
  readonly get: (name: Name) => Item[];
  /** The batches that a name comes down to, in order. One that is reached twice counts once. */
  readonly partsOf: (name: Name) => Part[];
}

/**
 * Names batches of work, and composites of batches and other composites. A part that does not
 * exist is a compile error, and a cycle throws here rather than when the composite is used.
 *
 * @example
 * const runs = defineBatches({
 *   batches: { smoke: [{ seed: 1 }], sweep: () => permutations({ seed: [2, 3] }) },
 *   composites: { all: ["smoke", "sweep"] },
 * });
 * runs.get("all");
 */
export function defineBatches<
  const Sources extends { readonly [Name in keyof Sources]: Batch },
  Composite extends string | number = never,
>(definition: {
  readonly batches: Sources;
  readonly composites?: {
    readonly [Name in Composite]: Name extends keyof Sources
      ? never
      : readonly NoInfer<NameOf<keyof Sources | Composite>>[];
  };
}): Batches<
  NameOf<keyof Sources> | NameOf<Composite>,
  ItemOf<Sources[keyof Sources]>,
  NameOf<keyof Sources>
>;
export function defineBatches(definition: {
  readonly batches: Readonly<Record<string, Batch>>;
  readonly composites?: Readonly<Record<string, readonly string[]>>;
}): Batches<string, unknown> {
  const batches = new Map(Object.entries(definition.batches));
  const composites = new Map(Object.entries(definition.composites ?? {}));
  const [first, ...others] = [...batches.keys(), ...composites.keys()];
  if (first === undefined) throw new Error("Define at least one batch.");
  const parts = resolveParts([...batches.keys()], composites);

  const partsOf = (name: string): string[] => {
    const found = parts.get(name);
    if (found) return [...found];
    throw new Error(`${show(name)} is not a batch. Use one of: ${[first, ...others].join(", ")}.`);
  };
  return {
    names: [first, ...others],
    has: (name): name is string => typeof name === "string" && parts.has(name),
    get: (name) => partsOf(name).flatMap((part) => itemsOf(part, batches.get(part))),
    partsOf,
  };
}

function itemsOf(name: string, batch: Batch | undefined): unknown[] {
  const items: unknown = typeof batch === "function" ? batch() : batch;
  if (Array.isArray(items)) return items;
  throw new TypeError(`The batch ${show(name)} must give an array, not ${show(items)}.`);
}

function resolveParts(
  batches: readonly string[],
  composites: ReadonlyMap<string, readonly string[]>,
): Map<string, readonly string[]> {
  const resolved = new Map<string, readonly string[]>(batches.map((name) => [name, [name]]));
  const clash = batches.find((name) => composites.has(name));
  if (clash !== undefined) throw new Error(`${show(clash)} is both a batch and a composite.`);

  const resolve = (name: string, trail: readonly string[]): readonly string[] => {
    const known = resolved.get(name);
    if (known) return known;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(" -> ");
      throw new Error(`The composite ${show(name)} contains itself: ${cycle}.`);
    }
    const members = composites.get(name);
    if (!members) {
      throw new Error(`The composite ${show(trail.at(-1))} has an unknown part, ${show(name)}.`);
    }
    const parts = [...new Set(members.flatMap((member) => resolve(member, [...trail, name])))];
    resolved.set(name, parts);
    return parts;
  };
  for (const name of composites.keys()) resolve(name, []);
  return resolved;
}
