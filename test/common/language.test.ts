import { ENGLISH, format, say, setLanguage } from "../../src/common/language";
import { inQuotes, listOf, message } from "../../src/common/message";
import { PSEUDO_LANGUAGE } from "../../src/common/pseudo-language";

afterEach(() => setLanguage(ENGLISH));

const AWAY = "{count, plural, one {# person is} other {# people are}} away: {names}.";

test("a message is worded with its plurals, numbers and lists", () => {
  expect(say(AWAY, { count: 1, names: listOf(["Ana"]) })).toBe("1 person is away: Ana.");
  expect(say(AWAY, { count: 1200, names: listOf(["Ana", "Ben", "Cleo", "Dan"], 3) })).toBe(
    "1,200 people are away: Ana, Ben and 2 more.",
  );
  expect(format(listOf(["Ana", "Ben", "Cleo"], 6, "or"))).toBe("Ana, Ben or Cleo");
  expect(format(listOf(["Ana", "Ben", "Cleo"], 2, "semicolon"))).toBe("Ana; Ben; and 1 more");
});

test("the user's text is never taken for a pattern", () => {
  const name = "{count} O'Neil <b>#";
  expect(format(name)).toBe(name);
  expect(say("No {name} here.", { name: inQuotes(name) })).toBe(`No "${name}" here.`);
});

test("a message made in one language is worded in the one in use, and the user's text stays", () => {
  const away = message(AWAY, { count: 2, names: listOf(["Ana", "Ben"]) });
  setLanguage(PSEUDO_LANGUAGE);
  expect(format(away).match(/[a-z]+/gi)).toEqual(["Ana", "Ben"]);
});
