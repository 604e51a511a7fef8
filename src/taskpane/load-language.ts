import { setLanguage } from "../common/language";

/** Microsoft's name for a pseudo-language. */
const PSEUDO = "qps-ploc";

/** To be awaited before anything is shown. */
export async function loadLanguage(): Promise<void> {
  if (new URLSearchParams(location.search).get("lang") !== PSEUDO) return;
  setLanguage((await import(/* webpackChunkName: "pseudo" */ "../common/pseudo-language")).PSEUDO_LANGUAGE);
}
