/** Up to this many people, the search keeps every distance in memory. */
export const MOST_IN_MATRIX = 2_000;
export const MOST_PEOPLE = 50_000;
