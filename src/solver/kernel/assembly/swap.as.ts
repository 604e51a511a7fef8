import { exchange } from "./rows.as";
import { count, distances, diversities, gains, groupOf, members, slotOf, stride, value, weights } from "./state.as";

export function swap(first: i32, second: i32): void {
  const a = groupOf[first];
  const b = groupOf[second];
  const between = distances[first * stride + second];
  const changeA = f64(gains[a * stride + second] - between) - f64(gains[a * stride + first]);
  const changeB = f64(gains[b * stride + first] - between) - f64(gains[b * stride + second]);
  diversities[a] += changeA;
  diversities[b] += changeB;
  value[0] += weights[a] * changeA + weights[b] * changeB;
  const slot = slotOf[first];
  members[a * count + slot] = second;
  members[b * count + slotOf[second]] = first;
  slotOf[first] = slotOf[second];
  slotOf[second] = slot;
  groupOf[first] = b;
  groupOf[second] = a;
  exchange(a, b, second, first);
}
