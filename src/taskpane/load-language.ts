import { ENGLISH, type Language, setLanguage } from "../common/language";

/** Each under its own name. All but English have a catalogue in languages/. */
export const LANGUAGE_NAMES: Record<string, string> = {
  en: "English",
  es: "Español",
  fr: "Français",
  de: "Deutsch",
  pt: "Português",
  zh: "简体中文",
  ar: "العربية",
};
const RIGHT_TO_LEFT = ["ar"];
/** Microsoft's name for a pseudo-language. */
const PSEUDO = "qps-ploc";
const STORED_CHOICE = "mdgp-language";

/** "de" for "de-CH". */
export const codeOf = (tag: string): string => tag.split("-")[0].toLowerCase();

/** The locales of the host, the best first. They also say how numbers and dates are written. */
let locales: readonly string[] = [];

/** Follows the address, or the user's earlier choice, or else the host. To be awaited before anything is shown. */
export async function loadLanguage(hostLocales: readonly string[] = navigator.languages): Promise<void> {
  locales = hostLocales;
  const asked = new URLSearchParams(location.search).get("lang");
  if (asked === PSEUDO) {
    return switchTo(
      (await import(/* webpackChunkName: "language-pseudo" */ "../common/pseudo-language")).PSEUDO_LANGUAGE,
    );
  }
  const wanted = [asked, inStorage((storage) => storage.getItem(STORED_CHOICE)), ...locales];
  const code = wanted.map((tag) => codeOf(tag ?? "")).find((one) => Object.keys(LANGUAGE_NAMES).includes(one));
  // Offline, a catalogue may be out of reach, and English serves better than a blank page.
  switchTo(await fetchLanguage(code ?? "en").catch(() => ENGLISH));
}

export async function chooseLanguage(code: string): Promise<void> {
  switchTo(await fetchLanguage(code));
  inStorage((storage) => storage.setItem(STORED_CHOICE, code));
}

async function fetchLanguage(code: string): Promise<Language> {
  const tag = locales.find((locale) => codeOf(locale) === code) ?? code;
  if (code === "en") return { ...ENGLISH, tag };
  const { default: catalogue } = await import(
    /* webpackChunkName: "language-[request]" */ `../../languages/${code}.json`
  );
  return { tag, translate: (pattern) => catalogue[pattern] || pattern };
}

function switchTo(language: Language): void {
  document.documentElement.lang = language.tag;
  document.documentElement.dir = RIGHT_TO_LEFT.includes(codeOf(language.tag)) ? "rtl" : "ltr";
  setLanguage(language);
}

/** A browser may deny storage to a frame, as the pane is in Excel on the web. The choice then lasts for the visit. */
function inStorage<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}
