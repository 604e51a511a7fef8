import { Random } from "../../src/solver/random";

const GIVEN =
  "Ana Anna Hannah Jon John Joan Mei Wei Mia Maya Zoë Chloé José Thomas James Noah Nora Omar Priya Siobhán Lucas Luca Ella Ellie Yusuf Amara Kai Grace Henry Olivia".split(
    " ",
  );
const FAMILY =
  "Lee Li Ali Khan Kahn Smith Smyth Thomas James Müller Núñez O'Brien Green Greene Patel Nguyen Okafor Kowalski Wright White Garcia-Lopez Chen Singh Hall Hill".split(
    " ",
  );
const SYLLABLES = "ba be ko ra mi tu lo sen dal vik no sha ter gu pe lin mor za fi wen cha dro hal is".split(" ");

const withoutAccents = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "");
/** Two spellings with the same key cannot be told apart by anybody. */
const keyOf = (name: string): string =>
  (
    withoutAccents(name)
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  )
    .sort()
    .join(" ");

function misspell(word: string, random: Random): string {
  const at = 1 + random.below(word.length - 1);
  const [head, letter, tail] = [word.slice(0, at), word[at], word.slice(at + 1)];
  return random.pick([
    head + tail,
    head + letter + letter + tail,
    head + random.pick("aeiou") + tail,
    head + tail.slice(0, 1) + letter + tail.slice(1),
  ]);
}

export interface FormOptions {
  people: number;
  /** The share of rows with a misspelt name. */
  misspelt: number;
  /** Names from a small stock, so that many are alike or the same. Otherwise family names are made of syllables. */
  isCrowded?: boolean;
  hasEmails?: boolean;
  /** Some answer twice, some never, and some who answer are not in the list. */
  isUntidy?: boolean;
}

/** A made-up list, and a form in which each answer says whose it is: "p7 2" is person 7's second. */
export function madeUpForm(seed: number, options: FormOptions): { list: string[][]; form: string[][] } {
  const { people: count, misspelt, isCrowded, hasEmails, isUntidy } = options;
  const random = new Random(seed);
  const family = (): string =>
    isCrowded
      ? random.pick(FAMILY)
      : [0, 1, 2]
          .map(() => random.pick(SYLLABLES))
          .join("")
          .replace(/^./, (first) => first.toUpperCase());
  const everybody = Array.from({ length: count + (isUntidy ? 3 : 0) }, (_, at) => ({
    at,
    given: random.pick(GIVEN),
    family: family(),
    email: `pupil${100 + at}@school.example`,
  }));
  const people = everybody.slice(0, count);
  const keys = new Set(people.map(({ given, family }) => keyOf(`${given} ${family}`)));

  const typed = (person: (typeof people)[number]): string | undefined => {
    const parts = [person.given, person.family];
    if (random.next() < misspelt) {
      const at = random.below(2);
      parts[at] = isUntidy && at === 1 && random.below(4) === 0 ? parts[1][0] : misspell(parts[at], random);
    }
    const name = random.pick([parts.join(" "), parts.join(" "), `${parts[1]} ${parts[0]}`, `${parts[1]}, ${parts[0]}`]);
    const isOwn = person.at < count && keyOf(name) === keyOf(`${person.given} ${person.family}`);
    if (!isOwn && keys.has(keyOf(name))) return undefined;
    return random.pick([name, name, name.toLowerCase(), withoutAccents(name)]);
  };
  const sent = random.shuffle(
    everybody.flatMap((person) => Array(isUntidy ? random.pick([0, 1, 1, 1, 1, 2]) : 1).fill(person)),
  );
  const times = new Map<number, number>();
  const rows = sent.flatMap((person: (typeof people)[number], minute) => {
    const name = typed(person);
    if (name === undefined) return [];
    times.set(person.at, (times.get(person.at) ?? 0) + 1);
    const time = new Date(Date.UTC(2026, 8, 1, 9, minute)).toISOString().slice(0, 19).replace("T", " ");
    const email = random.pick([person.email, person.email, person.email.toUpperCase(), `me${person.at}@home.example`]);
    return [[time, name, ...(hasEmails ? [email] : []), `p${person.at} ${times.get(person.at)}`]];
  });
  const emailHeader = hasEmails ? ["Email"] : [];
  return {
    list: [
      ["Surname", "First name", ...emailHeader, "House"],
      ...people.map(({ given, family, email, at }) => [
        family,
        given,
        ...(hasEmails ? [email] : []),
        ["Oak", "Elm"][at % 2],
      ]),
    ],
    form: [["Timestamp", "Your name", ...emailHeader, "Answer"], ...(isUntidy ? random.shuffle(rows) : rows)],
  };
}
