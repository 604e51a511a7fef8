/** The first `count` items, and any later ones that are wanted, such as a person who was searched for. */
export function pageOf(items: number[], count: number, wanted: Set<number>): number[] {
  return items.filter((item, at) => at < count || wanted.has(item));
}
