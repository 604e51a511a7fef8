import { mayShareOut } from "../../solver/constraints/same";
import { sum } from "../../solver/lists";
import type { SizeBounds } from "../../solver/problem";
import { type SizeRequest, evenBounds, resolveSizes, wantsEvenSizes } from "../sizes";
import type { SectionNeeds } from "./needs";

/**
 * Bounds that give each set of people who must not mix groups of its own, where the asked ones do not and the request
 * leaves room. It throws where a set cannot form groups of these sizes.
 */
export function shareOutGroups(
  section: SectionNeeds,
  sizes: SizeRequest,
  asked: SizeBounds[],
): SizeBounds[] | undefined {
  const headcounts = section.unmixed.map(({ length }) => length);
  if (headcounts.length < 2 || sizes.each || mayShareOut(headcounts, asked)) return undefined;
  const { groups, size } = sizes;
  if (groups !== undefined && (!wantsEvenSizes(sizes) || groups < headcounts.length)) return undefined;
  const bounds =
    groups === undefined
      ? headcounts.flatMap((count) => resolveSizes({ ...sizes, size: size && Math.min(size, count) }, count))
      : apportion(groups, headcounts).flatMap((groupCount, at) => evenBounds(headcounts[at], groupCount));
  const namesGroups = section.pins.length + section.choices.length + section.present.size + section.locked.length > 0;
  if (!namesGroups) return bounds;
  // Pins and the like decide which group goes to which set, so any group must be able to.
  const [min, max] = [Math.min(...bounds.map((own) => own.min)), Math.max(...bounds.map((own) => own.max))];
  return bounds.map(() => ({ min, max }));
}

/** How many groups each headcount gets. Each further group goes where it most lowers the sum of squared sizes. */
function apportion(groupCount: number, headcounts: number[]): number[] {
  const shares = headcounts.map(() => 1);
  while (sum(shares) < groupCount) {
    const gains = headcounts.map((count, at) =>
      shares[at] < count ? count ** 2 / (shares[at] * (shares[at] + 1)) : 0,
    );
    shares[gains.indexOf(Math.max(...gains))]++;
  }
  return shares;
}
