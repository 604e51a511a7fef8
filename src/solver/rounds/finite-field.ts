import { sequence } from "../lists";

/** Arithmetic on the numbers from 0 to one less than the order. */
export interface FiniteField {
  order: number;
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
}

/** One field for each prime power in `number`, so that their orders multiply to it. */
export function fieldsOf(number: number): FiniteField[] {
  const fields: FiniteField[] = [];
  for (let prime = 2, rest = number; rest > 1; prime++) {
    let order = 1;
    for (; rest % prime === 0; rest /= prime) order *= prime;
    if (order > 1) fields.push(finiteField(prime, order));
  }
  return fields;
}

/** An element's digits in base `prime` are the coefficients of a polynomial in x. */
function finiteField(prime: number, order: number): FiniteField {
  /** a + factor × b, digit by digit. */
  const combine = (a: number, b: number, factor: number): number => {
    let result = 0;
    for (let place = 1; place < order; place *= prime) {
      result += ((Math.floor(a / place) + factor * Math.floor(b / place)) % prime) * place;
    }
    return result;
  };
  // Try each value for the power of x that overflows, until the powers of x run through all but zero.
  for (let overflow = 1; ; overflow++) {
    const powers: number[] = [];
    let power = 1;
    do {
      powers.push(power);
      power = combine((power * prime) % order, overflow, Math.floor((power * prime) / order));
    } while (power > 1 && powers.length < order);
    if (power !== 1 || powers.length !== order - 1) continue;
    const logs = sequence(order);
    powers.forEach((element, exponent) => (logs[element] = exponent));
    return {
      order,
      add: (a, b) => combine(a, b, 1),
      multiply: (a, b) => (a && b ? powers[(logs[a] + logs[b]) % (order - 1)] : 0),
    };
  }
}
