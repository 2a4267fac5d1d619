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
    if (!facts.has(owner)) facts.set(owner, compute(owner));
    return facts.get(owner) as Fact;
  };
}

/** Like `cachedPer`, for a fact about one subject (a node, a symbol, a name) within an owner. */
export function cachedWithin<Owner extends object, Subject, Fact>(
  compute: (owner: Owner, subject: Subject) => Fact,
): (owner: Owner, subject: Subject) => Fact {
  const factsOf = cachedPer<Owner, Map<Subject, Fact>>(() => new Map());
  return (owner, subject) => {
    const facts = factsOf(owner);
    if (!facts.has(subject)) facts.set(subject, compute(owner, subject));
    return facts.get(subject) as Fact;
  };
}
