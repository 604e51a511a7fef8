import { say } from "../common/language";
import { loadLanguage } from "../taskpane/load-language";

/** index.html has these in English, and shows them until the page has loaded. */
function translateWelcome(): void {
  document.title = say("MDGP: diverse groups");
  const words = {
    h1: say("Make diverse groups"),
    p: say(
      "Open or paste a list of people, choose a group size, and get the most mixed groups. Nothing leaves this computer.",
    ),
    "[role=status] span": say("Loading…"),
    a: say("Meanwhile, read the guide."),
  };
  for (const [selector, text] of Object.entries(words)) {
    document.querySelector(`.welcome ${selector}`)!.textContent = text;
  }
}

void Promise.all([import(/* webpackChunkName: "main.app" */ "./app"), loadLanguage().then(translateWelcome)]).then(
  ([{ startApp }]) => startApp(),
);
