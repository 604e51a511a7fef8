import { type Message, message } from "../common/message";

/** The wishes in their usual order. Each holds as far as it can before the next is looked at. */
export const WISHES = ["free", "friends", "choices", "pairs", "repeats", "shares"] as const;
export type Wish = (typeof WISHES)[number];

export const WISH_TITLES: Record<Wish, Message> = {
  free: message("A time to meet"),
  friends: message("A friend each"),
  choices: message("Choices of group"),
  pairs: message("Preferably together or apart"),
  repeats: message("Few repeated pairs"),
  shares: message("Fair shares"),
};

/** The wishes that `chosen` names trade places among themselves, and the others keep theirs. */
export function orderWishes(chosen: Wish[] = []): Wish[] {
  const waiting = [...new Set(chosen)];
  return WISHES.map((wish) => (chosen.includes(wish) ? waiting.shift()! : wish));
}
