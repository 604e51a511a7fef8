/** The wishes in their usual order. Each holds as far as it can before the next is looked at. */
export const WISHES = ["free", "friends", "choices", "pairs", "repeats", "shares"] as const;
export type Wish = (typeof WISHES)[number];

export const WISH_TITLES: Record<Wish, string> = {
  free: "A time to meet",
  friends: "A friend each",
  choices: "Choices of group",
  pairs: "Preferably together or apart",
  repeats: "Few repeated pairs",
  shares: "Fair shares",
};

/** The wishes that `chosen` names trade places among themselves, and the others keep theirs. */
export function orderWishes(chosen: Wish[] = []): Wish[] {
  const waiting = [...new Set(chosen)];
  return WISHES.map((wish) => (chosen.includes(wish) ? waiting.shift()! : wish));
}
