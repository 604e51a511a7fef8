// Prints the reader's filter of common names. It is kept in git, so that an update of Faker changes no reading.
import { allLocales } from "@faker-js/faker";
import { tally } from "../src/common/maps";
import { wordsOf } from "../src/roster/words/lexicon";
import { makeFilter, stemOf } from "../src/roster/words/name-filter";

/** A longer list runs into rare names, so of it only those are kept that another list has too. */
const MOST_GIVEN_NAMES = 800;
const MOST_FAMILY_NAMES = 200;
/** A few family names cover most people there. */
const BY_FAMILY_NAME = /^(zh|ja|ko|vi|en_HK)/;
/** Copies of other lists, Esperanto, and names that are written without spaces. */
const PASSED_OVER = /^(de_AT|en_AU_ocker|eo|th)$/;

function stemsOf(names: object | null | undefined): string[] {
  const words = Object.values<string[]>({ ...names })
    .flat()
    .flatMap((name) => wordsOf(name).split(" "));
  return [...new Set(words.filter((word) => word.length > 2 || /[\p{sc=Han}\p{sc=Hangul}]/u.test(word)).map(stemOf))];
}

const lists = Object.entries(allLocales).flatMap(([locale, { person }]) => {
  if (PASSED_OVER.test(locale)) return [];
  const [given, family] = [stemsOf(person?.first_name), stemsOf(person?.last_name)];
  return BY_FAMILY_NAME.test(locale)
    ? [{ stems: family, most: Infinity }]
    : [
        { stems: given, most: MOST_GIVEN_NAMES },
        { stems: family, most: MOST_FAMILY_NAMES },
      ];
});
const uses = tally(lists.flatMap(({ stems }) => stems));
const kept = new Set(
  lists.flatMap(({ stems, most }) => stems.filter((stem) => stems.length <= most || uses.get(stem)! > 1)),
);

console.log(`// Printed by scripts/make-names.ts, from the lists of Faker (@faker-js/faker, MIT licence).

/** The first letters of ${kept.size} given and family names, as the bytes of a name filter in base 64. */
export const NAME_BITS =
  "${Buffer.from(makeFilter(kept)).toString("base64")}";`);
