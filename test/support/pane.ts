import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Page } from "playwright-core";

/** The pane as a user handles it: by what its controls are called. */
export function drive(page: Page, frame: Frame = page.mainFrame()) {
  const pane = frame.getByRole("main");
  const button = (name: string | RegExp) => pane.getByRole("button", { name, exact: true });
  const field = (label: string) => pane.getByLabel(label, { exact: true });
  const idle = () => pane.getByRole("progressbar").waitFor({ state: "detached" });
  const press = async (name: string | RegExp) => {
    await button(name).click();
    await idle();
  };
  const expand = async (title: string) => {
    const toggle = pane.getByRole("heading").getByRole("button", { name: title });
    if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
  };
  return {
    pane,
    button,
    field,
    idle,
    press,
    expand,
    sees: (text: string | RegExp) => pane.getByText(text).first().waitFor(),
    /** The names on each card. */
    cards: () =>
      pane
        .locator(".group")
        .evaluateAll((cards) =>
          cards.map((card) => [...card.querySelectorAll(".person")].map((name) => name.textContent!)),
        ),
    scenarios: () =>
      pane
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent))),
    async addRule(kind: string, { people = [], ...fields }: any) {
      await expand("Rules and rounds");
      await button("Add a rule").click();
      await field("Rule").selectOption({ label: kind });
      if (fields.Column && /^(Keep|Pin)/.test(kind)) await field("By column").check();
      for (const name of people) {
        await field("Find a person").fill(name.slice(0, 6));
        await button(name).click();
      }
      for (const [label, value] of Object.entries<string>(fields)) {
        await (label.startsWith("Group") ? field(label).fill(value) : field(label).selectOption(value));
      }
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
