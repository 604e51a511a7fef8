import { tally } from "./maps";

/** Of values that are equally common, the one that comes first. */
export function commonest<Value>(values: Value[]): Value | undefined {
  return [...tally(values)].sort((a, b) => b[1] - a[1])[0]?.[0];
}
