import { type SettingsDocument, type StoredList, isList } from "./document";

/** The parts that two people can change at once without a clash. Any other is taken whole from one of them. */
const MERGED_BY_FIELD = ["setup", "columns", "rows", "renames", "settledNames"];
const MERGED_BY_ITEM = ["rules", "leftOutPeople", "leftOutValues", "joins"];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** JSON that does not depend on the order of keys. */
export function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

const isSame = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

/** Both sides' changes to `base`. Where both changed one value, ours stands. */
export function mergeDocuments(
  base: SettingsDocument,
  ours: SettingsDocument,
  theirs: SettingsDocument,
): SettingsDocument {
  const [before, own, other] = [base, ours, theirs].map(
    ({ lists }) => new Map(lists.filter(isList).map((list): [string, StoredList] => [list.id, list])),
  );
  const ids = new Set([...[...other.keys()].filter((id) => !own.has(id)), ...own.keys()]);
  const lists = [...ids].flatMap((id) => {
    const [was, mine, yours] = [before.get(id), own.get(id), other.get(id)];
    if (mine && yours) return [mergeFields(was, mine, yours)];
    // One side forgot the list. That stands unless the other changed it meanwhile.
    return was && isSame(was, mine ?? yours) ? [] : [mine ?? yours];
  });
  const [oddBase, oddOurs, oddTheirs] = [base, ours, theirs].map((side) => side.lists.filter((list) => !isList(list)));
  return { ...ours, ...theirs, lists: [...mergeItems(oddBase, oddOurs, oddTheirs), ...lists] };
}

function mergeFields(
  base: unknown,
  ours: Record<string, unknown>,
  theirs: Record<string, unknown>,
): Record<string, unknown> {
  const keys = [...new Set([...Object.keys(ours), ...Object.keys(theirs)])];
  const merged = keys.map((key) => {
    const [was, mine, yours] = [isObject(base) ? base[key] : undefined, ours[key], theirs[key]];
    if (isSame(was, yours)) return [key, mine];
    if (isSame(was, mine)) return [key, yours];
    if (MERGED_BY_FIELD.includes(key) && isObject(mine) && isObject(yours)) return [key, mergeFields(was, mine, yours)];
    if (MERGED_BY_ITEM.includes(key) && Array.isArray(mine) && Array.isArray(yours)) {
      return [key, mergeItems(Array.isArray(was) ? was : [], mine, yours)];
    }
    return [key, mine];
  });
  return Object.fromEntries(merged);
}

function mergeItems(base: unknown[], ours: unknown[], theirs: unknown[]): unknown[] {
  const [before, own, other] = [base, ours, theirs].map((items) => new Set(items.map(canonical)));
  return [
    ...ours.filter((item) => other.has(canonical(item)) || !before.has(canonical(item))),
    ...theirs.filter((item) => !own.has(canonical(item)) && !before.has(canonical(item))),
  ];
}
