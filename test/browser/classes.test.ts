import { accessibilityFaults } from "../support/browser";
import { classRows } from "../support/data";
import { useSite } from "./page";

const open = useSite();
const NAMES = classRows(20)
  .slice(1)
  .map(([name]) => name.split(" ")[0]);
const pairsOf = (groups: string[][]) =>
  groups.flatMap((names) => names.flatMap((a, at) => names.slice(at + 1).map((b) => a + b)));

test("the device stores nothing until asked; then tomorrow's new partners are two clicks away; and one button forgets all", async () => {
  const { page, click, press, dialog, sees, screenshot, strays } = await open({ withGrid: false });
  const stored = () =>
    page.evaluate(async () => [
      localStorage.length,
      sessionStorage.length,
      await indexedDB.databases(),
      document.cookie,
    ]);
  const onWhiteboard = async (): Promise<string[][]> => {
    await page.locator(".whiteboard[aria-busy=false]").waitFor();
    return page
      .locator(".table-card")
      .evaluateAll((cards) => cards.map((card) => [...card.querySelectorAll("bdi")].map((name) => name.textContent!)));
  };
  const look = async (state: string) => {
    for (const [colorScheme, width] of [
      ["dark", 320],
      ["light", 1366],
    ] as const) {
      await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize({ width, height: 768 })]);
      expect([state, await accessibilityFaults(page, "dialog[open]")]).toEqual([state, []]);
      await screenshot(`${state}-${colorScheme}-${width}`);
    }
  };
  const tomorrow = async () => {
    await page.waitForFunction(() => window.dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await page.reload({ waitUntil: "commit" });
    await click("My classes");
    await click("New partners");
    return onWhiteboard();
  };

  await click("Paste a list");
  await dialog.getByRole("textbox").fill(NAMES.join("\n"));
  await click("Use this list");
  await sees("20 people");
  await press("Make groups");
  await click("Whiteboard");
  const days = [await onWhiteboard()];
  await click("Close");
  await click("My classes");
  await dialog.getByText("names, marks and every other cell").waitFor();
  await look("classes-off");
  expect(await stored()).toEqual([0, 0, [], ""]);

  await click("Keep my classes on this device");
  await dialog.getByLabel("Name of the class").fill("7B");
  await page.keyboard.press("Tab");
  await dialog.getByRole("listitem", { name: "7B" }).waitFor();
  await look("classes-on");
  await click("Close");

  await tomorrow();
  await dialog.getByRole("button", { name: "Ana" }).click();
  await page.getByRole("group", { name: /^Away/ }).waitFor();
  days.push(await onWhiteboard());
  await look("whiteboard");
  days.push(await tomorrow());
  expect(days.map((groups) => groups.flat().length)).toEqual([20, 19, 20]);
  const pairs = days.flatMap(pairsOf);
  expect(new Set(pairs).size).toBe(pairs.length);
  const kept = await page.evaluate(`new Promise((resolve) => {
    indexedDB.open("mdgp-classes").onsuccess = ({ target: { result: database } }) => {
      database.transaction("classes").objectStore("classes").getAll().onsuccess = ({ target }) =>
        resolve(target.result.map(({ format, name }) => ({ format, name })), database.close());
    };
  })`);
  expect(kept).toEqual([{ format: 1, name: "7B" }]);

  await click("Close");
  await click("My classes");
  await click("Forget all, and stop keeping");
  await click("Forget");
  await dialog.getByRole("button", { name: "Keep my classes on this device" }).waitFor();
  expect([await stored(), strays]).toEqual([[0, 0, [], ""], []]);
});
