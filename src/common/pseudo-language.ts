import { type MessageFormatElement, TYPE, parse } from "@formatjs/icu-messageformat-parser";
import type { Language } from "./language";

const LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOOKALIKES = "αβςδεφγηιϳκλμπορϙгѕτυνωχуζΑΒСΔΕϜΓΗΙЈΚΛΜΝΟΡϘЯЅΤЦѴШΧΥΖ";

function disguise(element: MessageFormatElement): void {
  if (element.type === TYPE.literal) {
    element.value = element.value.replace(/[a-z]/gi, (letter) => LOOKALIKES[LATIN.indexOf(letter)]);
  }
  if ("options" in element) Object.values(element.options).forEach(({ value }) => value.forEach(disguise));
}

/** English with no Latin letter, so that a sentence that misses the catalogue stands out. Greek gives its lists an "and". */
export const PSEUDO_LANGUAGE: Language = {
  tag: "el",
  translate(pattern) {
    const elements = parse(pattern, { ignoreTag: true });
    elements.forEach(disguise);
    return elements;
  },
};
