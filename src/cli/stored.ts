import { format } from "../common/language";
import type { Book } from "../files/book";
import type { Roster } from "../roster/roster";
import type { ListSettings } from "../settings/list-settings";

/** What the pane stored for this list, in any edition. Undefined where the file has no settings. */
export async function storedFor(book: Book, sheetName: string, roster: Roster): Promise<ListSettings | undefined> {
  if (book.settings === undefined) return undefined;
  const { SettingsStore } = await import(/* webpackChunkName: "settings" */ "../settings/store");
  const settings = new SettingsStore({ loadSettings: () => book.settings, saveSettings: async () => undefined });
  const sheets = book.sheets.map(({ name }) => ({ id: name, name, isProtected: false }));
  settings.follow(sheets);
  const id = settings.identify(
    sheets.find(({ name }) => name === sheetName)!,
    roster,
  );
  return { ...settings.get(id), warnings: settings.warning ? [format(settings.warning)] : [] };
}

/** The flags alone say what is asked, so that a script's result never depends on what somebody set in the pane. */
export function describeStored(stored: ListSettings | undefined): string[] {
  const count = stored?.setup.rules.length ?? 0;
  const rules = count === 1 ? "a saved rule or wish" : `${count} saved rules and wishes`;
  return count > 0
    ? [
        `The workbook has ${rules} for this list. The command applies only its flags; an xlsx from --out keeps what is saved.`,
      ]
    : [];
}
