/** Without case or accents, so that "zoe" finds Zoë. */
function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase();
}

/** Finds those whose name holds every word that is typed. A name that is typed whole comes first. */
export function finderOf(names: string[]): (query: string) => number[] {
  let plainNames: string[] | undefined;
  return (query) => {
    const keys = (plainNames ??= names.map(plain));
    const typed = plain(query).trim();
    const words = typed.split(/\s+/);
    const rank = (person: number): number => (keys[person] === typed ? 0 : keys[person].startsWith(typed) ? 1 : 2);
    return [...keys.keys()]
      .filter((person) => words.every((word) => keys[person].includes(word)))
      .sort((a, b) => rank(a) - rank(b));
  };
}
