import { InputError } from "../common/errors";
import { inQuotes, message } from "../common/message";
import { MOST_IN_MATRIX } from "../solver/limits";
import type { Matrix, SizeBounds } from "../solver/problem";

export interface Instance {
  matrix: Matrix;
  bounds: SizeBounds[];
}

export function isMdgplib(text: string): boolean {
  return /^\s*\d+[ \t]+\d+[ \t]+[sd]s\b/.test(text);
}

/** The first line is `M G ss|ds a1 b1 … aG bG`, and each later one `i j distance`, counted from 0. */
export function readMdgplib(text: string): Instance {
  const [head, ...lines] = text.trim().split("\n");
  const [count, groupCount, , ...limits] = head.trim().split(/\s+/).map(Number);
  if (count > MOST_IN_MATRIX) {
    throw new InputError(
      message("This instance has {count, number} elements, and the limit is {limit, number}.", {
        count,
        limit: MOST_IN_MATRIX,
      }),
    );
  }
  if (limits.length !== 2 * groupCount) {
    throw new InputError(
      message("Line 1 announces {groupCount} groups, so it needs {needed} size bounds, but it has {found}.", {
        groupCount,
        needed: 2 * groupCount,
        found: limits.length,
      }),
    );
  }

  const values = new Float64Array(count * count).fill(NaN);
  lines.forEach((line, index) => {
    if (line.trim() === "") return;
    const [i, j, distance, surplus] = line.trim().split(/\s+/).map(Number);
    const isElement = (element: number): boolean => Number.isInteger(element) && element >= 0 && element < count;
    if (!isElement(i) || !isElement(j) || !Number.isFinite(distance) || surplus !== undefined) {
      throw new InputError(
        message("Line {line} should be two elements from 0 to {last} and their distance, but it is {text}.", {
          line: index + 2,
          last: count - 1,
          text: inQuotes(line.trim()),
        }),
      );
    }
    values[i * count + j] = values[j * count + i] = distance;
  });
  for (let i = 0; i < count; i++) values[i * count + i] = 0;
  const missing = values.findIndex(Number.isNaN);
  if (missing >= 0) {
    throw new InputError(
      message("The file is incomplete: it has no distance between elements {first} and {second}.", {
        first: Math.floor(missing / count),
        second: missing % count,
      }),
    );
  }
  return {
    matrix: { kind: "matrix", count, values },
    bounds: Array.from({ length: groupCount }, (_, group) => ({ min: limits[2 * group], max: limits[2 * group + 1] })),
  };
}
