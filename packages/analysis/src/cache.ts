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
