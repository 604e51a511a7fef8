import { meansNoMark } from "../columns/text";
import { isKnownName, isSpeltAsName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, isOwnNameHeader, says } from "../words/meanings";
import { ofLabelled } from "./judge-labelled";
import type { Likeness } from "./likeness";
import { isUnlikeNames } from "./profile";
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
import { withoutAdditions } from "./writing";

/** A name and a nickname may be the same. */
const FEWEST_CELLS_ACROSS = 3;
/** As where a page says when it was printed, or a form where it was signed. */
const DATE = /\d{1,4}([./-])\d\d?\1\d{2,4}/;

export function judge(row: Likeness, setting: Setting): Verdict {
  const verdict = byCells(row, setting);
  if ((verdict.reason !== "note" && verdict.reason !== "unlike") || !setting.hasMarkedName()) return verdict;
  // One word with a star is as often a footnote.
  return withoutAdditions(row.name).includes(" ") ? MAYBE_PERSON : { ...verdict, isDoubtful: true };
}

function byCells(row: Likeness, setting: Setting): Verdict {
  if (setting.labels !== "none" && row.isFiller) return { reason: "filler" };
  const mayBeSubheader = setting.place === "top" && row.shared === 0 && isBareText(row) && row.label !== "";
  if (row.isUniform && (row.name !== "" || mayBeSubheader) && row.filled >= FEWEST_CELLS_ACROSS) {
    return { reason: "header", isDoubtful: !isJust.headerRow(wordsOf(row.label)) };
  }
  const mayBeCaption = setting.place === "top" || (row.name === "" && setting.labels !== "none");
  if (mayBeCaption && row.hasCaption && !row.hasKey && !row.hasSerial) return { reason: "note" };
  if (setting.labels === "names" && row.name === "" && !row.hasKey && setting.isSpareLine()) {
    return { reason: "filler" };
  }
  if (!row.hasKey && !row.hasSerial && row.shared === 0 && setting.holdsHeadings() && !isKnownName(row.name)) {
    return { reason: "header" };
  }
  // A survey's questions may have been sorted in among its answers.
  if (row.shared === 0 && isBareText(row) && says.timestamp(wordsOf(row.label))) return { reason: "header" };
  // On each printed page, a header may have a second row.
  if (setting.followsHeader && setting.labels === "names" && isBareText(row)) return { reason: "header" };
  const isLabelled = row.name !== "" || row.hasKey;
  return (
    byLabel(row, setting) ??
    (row.filled === 1 && setting.isWide && row.label !== "" && !row.hasKey ? ofLoneText(row, setting) : undefined) ??
    byFigures(row, setting) ??
    byOddCells(row, setting) ??
    (isLabelled
      ? ofLabelled(row, setting)
      : setting.labels === "none"
        ? ofAnonymous(row, setting)
        : ofUnlabelled(row, setting))
  );
}

function isBareText({ name, hasKey, hasSerial, numbers, filled }: Likeness): boolean {
  return name === "" && !hasKey && !hasSerial && numbers === 0 && filled > 1;
}

/** Words only add evidence: "Average" may be a step of a scale, and "Máximo" or "Max" a name. */
function byLabel(
  { label, labelProfile, name, shared, lacks, hasKey, hasSerial, nonZeros }: Likeness,
  setting: Setting,
): Verdict | undefined {
  if (label === "" || label.length > 40) return undefined;
  const words = wordsOf(label);
  const isWholeName = name.length <= label.length || meansNoMark(name.slice(label.length));
  const totals: Verdict = { reason: "totals" };
  if (labelProfile!.role === "name" && lacks > 0 && DATE.test(label) && setting.hasOddName()) return { reason: "note" };
  if (isJust.total(words) && isWholeName) return totals;
  // "Class average" may have a letter grade, as the pupils do.
  if (labelProfile!.role === "name" && !hasKey && !hasSerial && says.summary(words) && says.thing(words)) return totals;
  if (labelProfile!.role === "name" && setting.lacksNumber && isWholeName && isJust.summary(words)) return totals;
  if (hasKey || !isWholeName || (labelProfile!.recurs && shared > 0)) return undefined;
  if (labelProfile!.role === "name" && shared === 0 && !hasSerial && isWordForNames(words)) {
    return { reason: "header", isDoubtful: true };
  }
  if (setting.place === "top" && (shared === 0 || lacks > 0) && isJust.headerRow(words)) return { reason: "header" };
  if (isJust.summaryOrName(words)) {
    if (shared > 0 || hasSerial) return undefined;
    if (setting.followsTotals) return totals;
    if (setting.surprise() >= SURPRISE_IF_UNLIKE) {
      return { ...totals, isDoubtful: lacks === 0 && !setting.hasOddName() && setting.surprise() < SURPRISE_ALONE };
    }
    const isApart = setting.isSetOff || setting.hasOddName() || (lacks > 0 && setting.place === "bottom");
    if (isApart && setting.isExtreme()) return totals;
    if (isApart && setting.place !== "middle") return { ...totals, isDoubtful: true };
    if (setting.place === "bottom") return setting.isExtreme() || setting.surprise() > 0 ? MAYBE_PERSON : undefined;
    return nonZeros >= FEWEST_CELLS_ACROSS && setting.isExtreme() ? MAYBE_PERSON : undefined;
  }
  if (!says.summary(words) && !(says.summaryOrName(words) && (says.thing(words) || says.measure(words)))) {
    return undefined;
  }
  if (setting.surprise() >= SURPRISE_IF_UNLIKE && setting.place !== "middle") return totals;
  if (shared > 0 || (hasSerial && name !== "")) return undefined;
  const mayBeStep = labelProfile!.kind === "word" && !labelProfile!.role && setting.labels === "none";
  if (mayBeStep && lacks === 0 && !setting.isSetOff && !setting.followsTotals) {
    return setting.place === "bottom" && setting.surprise() > 0 ? { ...totals, isDoubtful: true } : undefined;
  }
  if (name === "" || setting.hasOddName() || setting.followsTotals) return totals;
  if (!words.includes(" ") || says.thing(words)) {
    return { ...totals, isDoubtful: lacks === 0 && setting.place !== "bottom" };
  }
  return setting.place === "middle" && lacks === 0 ? undefined : MAYBE_PERSON;
}

/** "Name 2" stands in for a name. */
function isWordForNames(words: string): boolean {
  return isOwnNameHeader(words) && !/\d/.test(words);
}

/** One text in a row of its own: a note, a heading, or somebody who has no marks yet. */
function ofLoneText({ label, labelProfile, name, shared, lacks }: Likeness, setting: Setting): Verdict | undefined {
  const note: Verdict = { reason: "note" };
  if (setting.isMergedAcross() || /^[*†※]|: /.test(label) || says.footnote(wordsOf(label))) return note;
  if (name !== "" && isJust.subheading(wordsOf(label))) return { reason: "header" };
  if (name === "") {
    if (setting.labels !== "none") {
      return shared > 0 && setting.place !== "middle" && !setting.isSetOff ? { ...note, isDoubtful: true } : note;
    }
    if (labelProfile!.kind === "number") return /\p{L}{3}.* /u.test(label) || setting.isSetOff ? note : undefined;
    return shared === 0 && (setting.isSetOff || NOTE.test(label)) ? note : undefined;
  }
  // Newcomers are typed at the end, so a line that the numbering passes over heads what follows.
  if (setting.lacksNumber && setting.place !== "bottom") return { reason: "header", isDoubtful: true };
  const standsApart = setting.isSetOff || lacks > (setting.place === "bottom" ? 1 : 0);
  if (!setting.hasOddName()) return standsApart || setting.lacksNumber || setting.breaksOrder() ? MAYBE_PERSON : PERSON;
  const isLongName = isSpeltAsName(label) && !isRemark(label);
  if (NOTE.test(label) && !isLongName) return note;
  // A newcomer's family name may not be typed yet.
  if (!setting.isSetOff && (!isUnlikeNames(label, labelProfile!) || (!label.includes(" ") && isKnownName(label)))) {
    return MAYBE_PERSON;
  }
  return standsApart ? { ...note, isDoubtful: true } : MAYBE_PERSON;
}

/** Under a quiz's answers stand the shares that were right, and above them the points. */
function byFigures({ figures, shared, hasKey, hasSerial }: Likeness, { place }: Setting): Verdict | undefined {
  if (figures <= shared + 1 || hasKey || hasSerial) return undefined;
  if (place === "middle") return MAYBE_PERSON;
  return { reason: place === "top" ? "header" : "totals", isDoubtful: shared > 0 || figures < PLAINLY_SHARED };
}

/** Words or dates where the others have numbers. */
function byOddCells({ odd, shared, numbers, name, label }: Likeness, setting: Setting): Verdict | undefined {
  if (odd <= shared + numbers) return undefined;
  const reason = setting.place === "bottom" ? "block" : "header";
  // Among numbers, somebody may answer in words.
  if (setting.labels === "none" && setting.place === "middle") {
    return odd > 1 ? { reason, isDoubtful: true } : undefined;
  }
  if (name === "") return setting.place === "top" || odd > 1 || setting.labels === "names" ? { reason } : undefined;
  if (isKnownHeader(wordsOf(label))) return { reason };
  // Somebody may have remarks in place of marks.
  if (setting.hasOddName() || setting.isSetOff) {
    return odd > 1 || setting.place !== "middle" ? { reason, isDoubtful: odd < 3 } : MAYBE_PERSON;
  }
  return (odd > 1 && setting.place !== "middle") || setting.place === "top" ? MAYBE_PERSON : undefined;
}

/** No name and no ID, where the others have one. */
function ofUnlabelled({ shared, nonZeros, numbers, hasSerial, odd }: Likeness, setting: Setting): Verdict {
  if (shared === 0 && nonZeros === 0 && odd === 0) return { reason: "filler" };
  if (setting.sharesNameAbove()) return { reason: "unlike" };
  if (setting.place === "middle") {
    const hasOwnMarks = numbers > 2 * odd && !setting.isExtreme();
    return odd > 0 && shared === 0 && !hasOwnMarks ? { reason: "unlike", isDoubtful: true } : MAYBE_PERSON;
  }
  if (numbers > 0 && setting.surprise() >= (shared > 0 ? SURPRISE_IF_UNLIKE : 0.1)) return { reason: "totals" };
  if ((shared > 0 || hasSerial) && odd === 0 && !setting.isSetOff) return MAYBE_PERSON;
  if (setting.place === "top") return { reason: "header", isDoubtful: odd === 0 && !setting.isExtreme() };
  return setting.followsTotals
    ? { reason: "totals" }
    : { reason: odd > 0 ? "block" : "unlike", isDoubtful: odd === 0 && !setting.isSetOff };
}

/** In a list that labels nobody, a row with few cells may well be a person. */
function ofAnonymous({ shared, lacks, odd, numbers, hasSerial }: Likeness, setting: Setting): Verdict {
  if (shared > 0 || hasSerial) return PERSON;
  if (setting.place !== "bottom") return odd > 0 && lacks + odd > numbers ? MAYBE_PERSON : PERSON;
  if (setting.surprise() >= (lacks > 0 || odd > 0 ? SURPRISE_IF_UNLIKE : SURPRISE_ALONE)) return { reason: "totals" };
  if (odd > 0 && setting.followsTotals) return { reason: "totals" };
  if (odd > 0 && (setting.isSetOff || lacks > 0)) return { reason: "unlike", isDoubtful: true };
  return setting.isSetOff ? MAYBE_PERSON : PERSON;
}
