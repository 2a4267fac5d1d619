/**
 * Computes a fact once for each owner, and forgets it with the owner.
 *
 * A syntactic fact belongs to a `ts.SourceFile`, which outlives edits to other files. Whatever
 * came from the checker belongs to a `ts.Program`, which any edit replaces.
 */
export function cachedPer<Owner extends object, Fact>(
  compute: (owner: Owner) => Fact,
): (owner: Owner) => Fact {
  const facts = new WeakMap<Owner, Fact>();
  return (owner) => {
    const known = facts.get(owner);
    if (known !== undefined || facts.has(owner)) return known as Fact;
    const fact = compute(owner);
    facts.set(owner, fact);
    return fact;
  };
}

/** Like `cachedPer`, for a fact about one subject (a node, a symbol, a name) within an owner. */
export function cachedWithin<Owner extends object, Subject, Fact>(
  compute: (owner: Owner, subject: Subject) => Fact,
): (owner: Owner, subject: Subject) => Fact {
  const factsOf = cachedPer<Owner, Map<Subject, Fact>>(() => new Map());
  return (owner, subject) => {
    const facts = factsOf(owner);
    const known = facts.get(subject);
    if (known !== undefined || facts.has(subject)) return known as Fact;
    const fact = compute(owner, subject);
    facts.set(subject, fact);
    return fact;
  };
}

/** A search is reused for this many times as long as it took, which bounds its share of a run. */
const REUSE_FACTOR = 20;

/** For a search of the disk, whose changes no program shows. It is given its last result. */
export function cachedBriefly<Fact>(
  search: (folder: string, last: Fact | undefined) => Fact,
): (folder: string) => Fact {
  const searches = new Map<string, { fact: Fact; expires: number }>();
  return (folder) => {
    const start = performance.now();
    const last = searches.get(folder);
    if (last && start < last.expires) return last.fact;
    const fact = search(folder, last?.fact);
    const end = performance.now();
    searches.set(folder, { fact, expires: end + (end - start) * REUSE_FACTOR });
    return fact;
  };
}
