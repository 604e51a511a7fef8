import { entryValue } from "../../src/common/sheet-content";
import { openFile } from "../../src/files/open";
import { launchBrowser } from "../support/browser";
import { ExcelHost } from "../support/excel-host/host";
import { openInExcel } from "../support/excel-host/page";
import { drive } from "../support/pane";
import { RELEASED_LISTS, releasedBytes, storedKinds, withAddInSettings } from "../support/released";
import { useSite } from "./page";

const open = useSite();
let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Goes to the setup, and gives its rules as they read there. */
async function rulesShown({ pane, idle, sees }: ReturnType<typeof drive>, people: number): Promise<string[]> {
  const back = pane.getByRole("button", { name: "Change setup" });
  await back.or(pane.getByText("Rules and wishes")).first().waitFor();
  await idle();
  if (await back.count()) await back.click();
  await sees(`${people} people`);
  expect(await pane.getByText(/damaged|newer version|cannot be read|no longer told apart/).count()).toBe(0);
  return pane.locator(".rules .rule").allInnerTexts();
}

/** The workbook as Excel holds it: the settings are on their hidden sheet, and the add-in has none. */
async function inExcel(bytes: Uint8Array, active: string) {
  const { sheets, settings } = await openFile(bytes, "book.xlsx");
  const host = new ExcelHost();
  host.sheets = [];
  for (const { name, entries } of sheets) host.addSheet(name).put(entries.map((row) => row.map(entryValue)));
  host.addSheet("MDGP settings").put(settings!.match(/.{1,16000}/gs)!.map((piece) => [piece])).visibility =
    "VeryHidden";
  host.select(host.sheet(active), [5, 0, 1, 1]);
  const excel = await openInExcel(browser, host);
  return { host, ...excel, ...drive(excel.page, excel.frame) };
}

// The year group of each format. test/settings/editions.test.ts opens every list.
test.each(RELEASED_LISTS.filter(([, , people]) => people === 120))(
  "%s, %s opens with its rules in the browser and the add-in, and the browser reads what the add-in then stores",
  async (file, sheet, people, kinds) => {
    const bytes = releasedBytes(file);
    const excel = await inExcel(bytes, sheet);
    const cells = excel.host.sheets.map(({ values }) => values);
    const rules = await rulesShown(excel, people);
    expect([rules.length, excel.host.settingsSaves]).toEqual([kinds.length, 0]);
    await excel.field("Rounds").fill("2");
    await excel.until(() => excel.host.settings.mdgp);
    expect(storedKinds(JSON.parse(excel.host.settings.mdgp), sheet)).toEqual(kinds);
    expect([excel.host.sheets.map(({ values }) => values), excel.errors]).toEqual([cells, []]);
    await excel.close();

    const edition = await open({ withGrid: file === "format-2-wishes.xlsx" });
    const openOn = async (book: Uint8Array) => {
      await edition.upload(file, book);
      if (file === "format-2-wishes.xlsx") {
        await edition.page.getByRole("tab", { name: sheet }).click();
        await edition.button("Change setup").waitFor();
      }
      return [await rulesShown(edition, people), await edition.field("Rounds").inputValue()];
    };
    expect(await openOn(bytes)).toEqual([rules, "1"]);
    expect(await openOn(withAddInSettings(bytes, excel.host.settings))).toEqual([rules, "2"]);
    expect(edition.strays).toEqual([]);
  },
);
