/** Some items and all that they lead to, nearest first. It stops once it has more than `most`. */
export function reachable<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item | undefined>,
  most = Infinity,
): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) {
    if (reached.size > most) break;
    for (const each of next(item)) if (each !== undefined) reached.add(each);
  }
  return reached;
}
