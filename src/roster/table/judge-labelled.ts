import { type Likeness, hasFewNumbers } from "./likeness";
import { isRemark } from "./remarks";
import {
  MAYBE_PERSON,
  NOTE,
  PERSON,
  PLAINLY_SHARED,
  SURPRISE_ALONE,
  SURPRISE_IF_UNLIKE,
  type Setting,
  type Verdict,
} from "./verdict";

const SURPRISE_TO_ASK = 1;
/** Every row of a list is tried as a subtotal, so chance has more tries. */
const SURPRISE_ANYWHERE = 6;

/** A row with a name or an ID, which neither its label nor its odd cells gave away. */
export function ofLabelled(row: Likeness, setting: Setting): Verdict {
  const { shared, lacks, gaps, numbers, hasSerial, hasKey, hasEmail, name, labelProfile } = row;
  // A name may stand twice, in two scripts, and only one be filled in.
  const hasOwnText = labelProfile?.kind === "word" && labelProfile.isExpected && !labelProfile.recurs;
  // An ID that is waiting for a name, or somebody who gave none.
  if (name === "" && setting.labels === "names" && numbers === 0 && !hasEmail && !hasOwnText && shared <= 2) {
    return { reason: "filler", isDoubtful: true };
  }
  const asSubtotal = shared === 0 && !hasSerial && numbers > 0 ? setting.subtotalSurprise() : 0;
  if (asSubtotal >= SURPRISE_ANYWHERE) return { reason: "totals" };
  // Those who have left keep their IDs, and a meeting room has an email.
  const hasLeft = setting.isSetOff && lacks + gaps > 2 && numbers <= 1;
  const isThing = /[\d_]/.test(name) && setting.isThin() && setting.hasOddName();
  if (shared > 0 && (hasLeft || isThing)) return MAYBE_PERSON;
  if (setting.place === "middle") return isUnlikeNeighbours(row, setting, asSubtotal) ? MAYBE_PERSON : PERSON;

  const isOdd = setting.hasOddName();
  const lacksMuch = name === "" ? lacks + gaps > 1 : (hasKey || hasSerial) && lacks > shared + +hasSerial + 1;
  if (isOdd && lacksMuch && !hasEmail) return MAYBE_PERSON;
  // A count of boys has a gender too, and a list of remarks its numbers.
  if (shared > 0 || hasSerial) {
    return isOdd && !hasKey && shared < PLAINLY_SHARED && (lacks > 0 || setting.isSetOff) ? MAYBE_PERSON : PERSON;
  }
  return setting.place === "top" ? atTop(row, setting, isOdd) : atBottom(row, setting, isOdd);
}

function isUnlikeNeighbours(
  { shared, lacks, filled, hasSerial, hasKey, name }: Likeness,
  setting: Setting,
  asSubtotal: number,
): boolean {
  if (asSubtotal >= SURPRISE_IF_UNLIKE && (setting.hasOddName() || setting.breaksOrder())) return true;
  // In a list of names alone, a heading such as "Class 3B" lacks nothing.
  const mayBeHeading = (filled === 1 && /\d/.test(name)) || (shared === 0 && !hasSerial && isRemark(name));
  if (mayBeHeading && setting.hasOddName()) return true;
  if (hasKey || hasSerial || lacks === 0) return false;
  return shared === 0 ? lacks > 1 || setting.lacksNumber || setting.hasOddName() : shared === 1 && setting.hasOddName();
}

/** Above the first person stand full marks and examples. */
function atTop({ lacks, numbers, name }: Likeness, setting: Setting, isOdd: boolean): Verdict {
  if (!isOdd) {
    const isMarked = lacks > 0 || numbers > 2 || setting.breaksOrder();
    return (lacks > 1 && numbers > 0) || (isMarked && setting.isExtreme() && setting.isRound()) ? MAYBE_PERSON : PERSON;
  }
  const isExtreme = setting.isExtreme();
  if (lacks > 1 || (lacks > 0 && isExtreme)) return { reason: "header", isDoubtful: true };
  return lacks > 0 || isExtreme || numbers === 0 || isRemark(name) || setting.breaksOrder() ? MAYBE_PERSON : PERSON;
}

/** Under the last stand sums, counts and signatures. */
function atBottom(row: Likeness, setting: Setting, isOdd: boolean): Verdict {
  const { lacks, name } = row;
  if (setting.surprise() >= (isOdd || lacks > 0 ? SURPRISE_IF_UNLIKE : SURPRISE_ALONE)) return { reason: "totals" };
  if (isOdd && setting.followsTotals) return { reason: "totals" };
  if (isOdd && NOTE.test(name) && (setting.isSetOff || /[:：]$/.test(name))) return { reason: "note" };
  if (isOdd && lacks > 0 && NOTE.test(name)) return { reason: "note", isDoubtful: true };
  if (isOdd && (setting.isSetOff || lacks > 1)) return { reason: "unlike", isDoubtful: true };
  return isOdd ||
    setting.isSetOff ||
    hasFewNumbers(row) ||
    (lacks > 0 && (setting.lacksNumber || lacks > 1 || setting.breaksOrder())) ||
    setting.surprise() >= SURPRISE_TO_ASK
    ? MAYBE_PERSON
    : PERSON;
}
