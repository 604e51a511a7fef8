import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Page } from "playwright-core";

/** The pane as a user handles it: by what its controls are called. */
export function drive(page: Page, frame: Frame = page.mainFrame()) {
  const pane = frame.locator("main");
  const button = (name: string | RegExp) => pane.getByRole("button", { name, exact: true });
  const field = (label: string) => pane.getByLabel(label, { exact: true });
  const idle = async () =>
    void (await frame.waitForFunction(() => !document.querySelector("main progress"), null, { polling: 25 }));
  const press = async (name: string | RegExp) => {
    await button(name).click();
    await idle();
  };
  const expand = async (title: string, isOpen = true) => {
    const toggle = pane.getByRole("heading").getByRole("button", { name: title });
    if ((await toggle.getAttribute("aria-expanded")) !== String(isOpen)) await toggle.click();
  };
  /** Fills in the form, and does not save it. A list of values picks each in turn. */
  const fillRule = async (kind: string, { people = [], ...fields }: any) => {
    await expand("Rules and wishes");
    await button("Add a rule or wish").click();
    await field("Rule").selectOption({ label: kind });
    if ((fields.Column || fields.Columns) && (await field("By column").count())) await field("By column").check();
    for (const name of people) {
      await field("Find a person").fill(name.slice(0, 6));
      await pane.getByRole("group", { name: "New rule" }).getByRole("button", { name, exact: true }).click();
    }
    for (const [label, values] of Object.entries<string | string[]>(fields)) {
      const isChoice = await field(label).evaluate((control) => control instanceof HTMLSelectElement);
      for (const value of [values].flat()) {
        await (isChoice ? field(label).selectOption(value) : field(label).fill(value));
      }
    }
  };
  /** Opens a column's line, where its type and its weight are set. */
  const openColumn = async (name: string) => {
    const toggle = pane.getByRole("button", { name: `${name} is ` });
    if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
  };
  return {
    openColumn,
    async weigh(name: string, weight: number) {
      await openColumn(name);
      await field(`Weight of ${name}`).selectOption(String(weight));
      await idle();
    },
    pane,
    button,
    field,
    idle,
    press,
    expand,
    sees: (text: string | RegExp) =>
      pane
        .getByText(text)
        .filter({ visible: true })
        .first()
        .waitFor()
        .catch(async () => {
          throw new Error(`The pane does not show ${text}, but: ${(await pane.innerText()).replace(/\s+/g, " ")}`);
        }),
    /** The names on each card, once the board's own script has loaded. */
    async cards() {
      await frame.locator("main > .content > progress").waitFor({ state: "detached" });
      return frame
        .locator("main .group")
        .evaluateAll((cards) =>
          cards.map((card) => [...card.querySelectorAll(".person")].map((name) => name.textContent!)),
        );
    },
    fillRule,
    async addRule(kind: string, fields: any) {
      await fillRule(kind, fields);
      await button("Save rule").click();
    },
    /** Only where SCREENSHOTS names a folder. */
    async screenshot(name: string) {
      const folder = process.env.SCREENSHOTS;
      if (!folder) return;
      mkdirSync(folder, { recursive: true });
      await page.screenshot({ path: join(folder, `${name}.png`) });
    },
  };
}
