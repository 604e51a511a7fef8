import { LAPTOP, boardOpener } from "../support/board";
import { accessibilityFaults } from "../support/browser";
import { classRows } from "../support/data";
import { windowsHooks } from "../support/excel-host/clients";
import { SETS, SITE } from "../support/excel-host/page";

const open = boardOpener();
const EVENT = { fromDialog: 10, fromPane: 12 };
const sets = { ...SETS, DialogApi: "1.2" };
const namesOn = (page) =>
  page
    .locator(".table-card")
    .evaluateAll((cards) => cards.map((card) => [...card.querySelectorAll("bdi")].map((name) => name.textContent)));

/** After windowsHooks: what Excel for Windows adds for dialogs. Each call goes to the test, which plays Excel. */
function dialogHooks({ sets, isDialog }) {
  const page = window as any;
  const { external } = page;
  const { GetHostInfo, GetContext, RegisterEvent, UnregisterEvent } = external;
  const handlers = {};
  page.raiseDialogEvent = (id, payload) => handlers[id](id, { toArray: () => payload });
  Object.assign(external, {
    GetHostInfo: () => (isDialog ? GetHostInfo().replace("$$$", "$$$$isDialog$$") : GetHostInfo()),
    GetContext: () => ({ ...GetContext(), GetSupportedMatrix: () => JSON.stringify(sets) }),
    RegisterEvent(id, target, handler, done) {
      handlers[id] = handler;
      RegisterEvent(id, target, handler, done);
      if (id === 10) page.toExcel("open", target);
    },
    UnregisterEvent(id, target, done) {
      UnregisterEvent(id, target, done);
      if (id === 10) page.toExcel("close");
    },
    MessageParent: (text) => (page.toExcel("toPane", text), 0),
    MessageChild: (text) => (page.toExcel("toDialog", text), 0),
  });
}

test("in Excel it opens in a dialog, which is sent only names, and whose taps reach the pane", async () => {
  const { page, press, button, cards, sees, until, errors } = await open(classRows(12));
  const dialog = await page.context().newPage();
  const calls: [string, string][] = [];
  const raise = (target, ...event) =>
    target.evaluate(([id, payload]) => (window as any).raiseDialogEvent(id, payload), event);
  await page.context().exposeFunction("toExcel", async (call, text) => {
    calls.push([call, text]);
    if (call === "open") await dialog.goto(JSON.parse(text).url);
    if (call === "toPane") await raise(page, EVENT.fromDialog, [0, text]);
    if (call === "toDialog") await raise(dialog, EVENT.fromPane, [1, text]);
  });
  await dialog.addInitScript("window.hostSettings = {}");
  await dialog.addInitScript(windowsHooks, { sets, background: 0xffffff, officeLocale: "en-US" });
  await dialog.addInitScript(dialogHooks, { sets, isDialog: true });
  await page.addInitScript(dialogHooks, { sets, isDialog: false });
  await page.reload();
  await sees("12 people");
  await press("Make groups");
  await button("Whiteboard").click();

  await dialog.getByRole("button", { name: "Ana Ash" }).waitFor();
  expect(dialog.url()).toBe(`${SITE}taskpane.html?whiteboard=1&lang=en-US`);
  expect(await namesOn(dialog)).toEqual((await cards()).map((names) => names.sort()));
  await dialog.getByRole("button", { name: "Ana Ash" }).click();
  await dialog.getByRole("group", { name: /^Away/ }).getByText("Ana Ash").waitFor();
  expect((await cards()).flat()).toHaveLength(11);
  expect(await accessibilityFaults(dialog)).toEqual([]);
  expect(calls.map(([, text]) => text).join()).not.toMatch(/Maths|Gender|Reading/);

  const count = (call) => calls.filter(([other]) => other === call).length;
  await dialog.getByRole("button", { name: "Close" }).click();
  await until(() => count("close") === 1);
  // Closed by its own X, it can be opened again.
  await button("Whiteboard").click();
  await until(() => count("open") === 2);
  await raise(page, EVENT.fromDialog, [12006, ""]);
  await button("Whiteboard").click();
  await until(() => count("open") === 3);
  expect(errors).toEqual([]);
});

test("with no dialogs it covers the pane, and 2 to 20 groups fill a laptop's screen with none cut off", async () => {
  const { page, press, button, field, screenshot } = await open(classRows(40));
  for (const size of [20, 5, 2]) {
    await field("People").fill(String(size));
    await press("Make groups");
    await button("Whiteboard").click();
    await page.locator(".table-card").last().waitFor();
    await screenshot(`whiteboard-${40 / size}-groups`);
    const { area, overflow, font } = await page.locator(".table-cards").evaluate((room) => ({
      area: [...room.children].reduce((sum, card) => sum + card.clientWidth * card.clientHeight, 0),
      overflow: room.scrollHeight - room.clientHeight,
      font: parseFloat(getComputedStyle(room).fontSize),
    }));
    expect([(await namesOn(page)).length, overflow]).toEqual([40 / size, 0]);
    expect(area / (LAPTOP.width * LAPTOP.height)).toBeGreaterThan(0.7);
    expect(font).toBeGreaterThanOrEqual(24);
    if (size === 2) expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await press("Change setup");
  }
});
