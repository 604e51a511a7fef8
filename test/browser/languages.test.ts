import { readFileSync } from "node:fs";
import { ENGLISH, say, setLanguage } from "../../src/common/language";
import { PSEUDO_LANGUAGE } from "../../src/common/pseudo-language";
import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows, range } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { SITE, openInExcel } from "../support/excel-host/page";
import { sizesOf } from "../support/oracle";
import { Package, addressOf } from "../support/package";
import { drive } from "../support/pane";
import { servePages } from "../support/site-server";

let browser, site;
beforeAll(async () => ([browser, site] = await Promise.all([launchBrowser(), servePages()])));
afterAll(() => Promise.all([browser.close(), site.close()]));
afterEach(() => (setLanguage(ENGLISH), Promise.all(browser.contexts().map((context) => context.close()))));

/** The test then says what the page should say. */
function speak(tag: string) {
  const catalogue = JSON.parse(readFileSync(`languages/${tag.slice(0, 2)}.json`, "utf8"));
  setLanguage({ tag, translate: (pattern) => catalogue[pattern] });
}

/** The browser edition with `rows` opened. Unless the test is of the grid, that never arrives, which is quicker. */
async function openWith(rows: any[][], { query = "", withGrid = false, ...options }: any) {
  const page = await browser.newPage({ reducedMotion: "reduce", serviceWorkers: "block", ...options });
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  if (!withGrid) await page.route("**/browser/{grid,univer}*", () => undefined);
  await page.goto(site.address + query, { waitUntil: "commit" });
  const pane = drive(page);
  await pane.button(say("Make groups")).waitFor();
  const file = { name: "7Б.csv", mimeType: "", buffer: Buffer.from(rows.join("\n")) };
  await page.locator("#toolbar input[type=file]").setInputFiles(file);
  await pane.sees(say("{count, plural, one {# person} other {# people}}", { count: rows.length - 1 }));
  return { ...pane, page, requests };
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

describe.each([
  ["de-DE", "ltr"],
  ["ar-SA", "rtl"],
])("in %s", (locale, direction) => {
  const rows = classRows(24);
  beforeEach(() => speak(locale));

  test("the browser edition does the main job at 320 px, and loads no other language", async () => {
    const { page, press, requests, screenshot } = await openWith(rows, {
      locale,
      viewport: { width: 320, height: 720 },
    });
    expect([await page.locator("html").getAttribute("dir"), await overflow(page)]).toEqual([direction, 0]);
    await screenshot(`${locale}-page-setup`);
    await press(say("Make groups"));
    await screenshot(`${locale}-page-result`);
    expect([await overflow(page), await accessibilityFaults(page, "main")]).toEqual([0, []]);
    const download = page.getByRole("button", { name: say("Download xlsx") }).click();
    const [file] = await Promise.all([page.waitForEvent("download"), download]);
    const book = new Package(new Uint8Array(readFileSync(await file.path())));
    const [header, ...labels] = range(25).map((row) => book.value(book.sheets[0].name, addressOf(row + 1, 5)));
    expect([header, sizesOf(labels)]).toEqual([say("Group"), [4, 4, 4, 4, 4, 4]]);
    expect(book.value(say("Groups"), "A1")).toBe(say("Groups"));
    expect(requests.flatMap((url) => /language-(\w+)/.exec(url)?.[1] ?? [])).toEqual([locale.slice(0, 2)]);
  });

  test("the add-in follows Excel's language, and what it writes opens in English", async () => {
    const host = new ExcelHost(rows);
    const { page, close } = await openInExcel(browser, host, { officeLocale: locale });
    const { press, button, cards, screenshot } = drive(page);
    await button(say("Make groups")).waitFor();
    await screenshot(`${locale}-excel-setup`);
    await press(say("Make groups"));
    await press(say("Write to sheet"));
    await screenshot(`${locale}-excel-result`);
    const [header, ...labels] = host.sheet("Class").values.map((row) => row[4]);
    expect([header, sizesOf(labels), await overflow(page)]).toEqual([say("Group"), [4, 4, 4, 4, 4, 4], 0]);
    expect(host.sheets.map(({ name }) => name)).toEqual(["Class", say("Groups")]);
    const written = await cards();
    await close();

    host.select(host.sheet("Class"), [0, 0, 1, 1]);
    const english = drive((await openInExcel(browser, host)).page);
    await english.button("Next round").waitFor();
    expect(await english.cards()).toEqual(written);
    await english.press("Next round");
    await english.press("Make and write");
    expect(host.sheet("Class").values.map((row) => row[4])).toEqual([header, ...labels]);
    expect(
      sizesOf(
        host
          .sheet("Class")
          .values.slice(1)
          .map((row) => row[5]),
      ),
    ).toEqual([4, 4, 4, 4, 4, 4]);
  });
});

test("another language can be chosen, which keeps the work and is remembered", async () => {
  const { page, field, button } = await openWith(classRows(24), {});
  await field("People").fill("6");
  await field("Language").selectOption("Français");
  speak("fr");
  await button(say("Make groups")).waitFor();
  expect(await field(say("People")).inputValue()).toBe("6");
  await page.reload({ waitUntil: "commit" });
  await button(say("Make groups")).waitFor();
});

describe("under the pseudo-language, with a list that has no Latin letter", () => {
  const FIRST = "Анна Борис Вера Глеб Дарья Егор Жанна Захар".split(" ");
  const nameOf = (person) => `${FIRST[person % 8]} ${["Котова", "Лисин", "Орлова"][person >> 3]}`;
  const rows = [
    ["Имя", "Пол", "Балл", "Язык", "Друг"],
    ...range(24).map((at) => [
      nameOf(at),
      "ЖМ"[at % 2],
      40 + ((at * 37) % 53),
      ["русский", "", "казахский"][at % 3],
      at === 5 ? "Анна Котва" : nameOf((at + 7) % 24),
    ]),
  ];
  /** The Groups sheet gives its settings as the command takes them. */
  const FLAG_VALUES = /\b(standard|total|auto)\b(?=[,)])/g;
  /** Names that no language changes, and the letters of cells. */
  const SAME_EVERYWHERE =
    /MDGP sheet format|=?MDGP[\w.]*|\.csv|\bExcel|Canvas|Moodle|Zoom|Blackboard|\b[A-Z]{1,2}\$?\d*\b/g;
  const english = (texts: unknown[]) => [
    ...new Set(
      texts.map(String).filter((text) => /[a-z]{2}/i.test(text.replace(SAME_EVERYWHERE, "").replace(FLAG_VALUES, ""))),
    ),
  ];
  /** What is shown or read out, but for what is marked as not to be translated. */
  const textsOf = (page) =>
    page.evaluate(() => [
      document.title,
      ...[...document.body.querySelectorAll(":not(script, style, noscript, [translate=no], code)")].flatMap(
        (element) => [
          ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
          ...["aria-label", "title", "placeholder", "alt"].flatMap((name) => element.getAttribute(name) ?? []),
        ],
      ),
    ]);
  async function unfold(page) {
    const folded = page.locator("main :is(h2, h3) [aria-expanded=false]");
    while (await folded.count()) await folded.first().click();
  }
  beforeEach(() => setLanguage(PSEUDO_LANGUAGE));

  test("the check sees English", () => {
    expect(english(["Group 1", "A2:F32", "=MDGP.DIVERSITY(A1)", say("Make groups"), "Анна"])).toEqual(["Group 1"]);
  });

  test("the browser's page shows no English", async () => {
    const { page, press } = await openWith(rows, { query: "?lang=qps-ploc", withGrid: true });
    await page.locator(".sheet-preview").waitFor({ state: "detached" });
    const texts = await textsOf(page);
    for (const opener of ["Paste a list", "My classes"]) {
      await page.getByRole("button", { name: say(opener) }).click();
      await page.getByRole("dialog").waitFor();
      texts.push(...(await textsOf(page)));
      await page.keyboard.press("Escape");
    }
    await press(say("Make groups"));
    expect(english([...texts, ...(await textsOf(page))])).toEqual([]);
  });

  test("the pane and the written sheets show no English", async () => {
    const host = new ExcelHost(rows);
    host.active.name = "Класс";
    const { page } = await openInExcel(browser, host, { viewport: { width: 1000, height: 720 } });
    await page.goto(`${SITE}taskpane.html?lang=qps-ploc`);
    const { pane, press, button, field } = drive(page);
    const texts: string[] = [];
    const look = async () => texts.push(...(await textsOf(page)));
    await button(say("Add a rule or wish")).click();
    for (const index of range(await field(say("Rule")).locator("option").count())) {
      await field(say("Rule")).selectOption({ index });
      await look();
    }
    await field(say("Rule")).selectOption("friends");
    await field(say("Columns")).selectOption("Друг");
    await press(say("Save rule"));
    await press(say("Spread {column} evenly", { column: "Язык" }));
    await field(say("Rounds")).fill("2");
    await unfold(page);
    await look();
    await press(say("Make groups"));
    await unfold(page);
    await pane.locator(".person").first().click();
    await look();
    await page.keyboard.press("Escape");
    await press(say("Write to sheet"));
    await look();
    await press(say("Share"));
    await page.locator(".ways").waitFor();
    for (const way of await page.locator(".ways button").all()) {
      await way.click();
      await look();
    }
    await press(say("Put on a sheet"));
    const cells = host.sheets.flatMap(({ name, values }) => [name, ...values.flat()]);
    expect(host.sheets.length).toBeGreaterThan(1);
    expect(english([...texts, ...cells])).toEqual([]);
  });
});
