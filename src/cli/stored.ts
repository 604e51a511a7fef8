import { type Text, message } from "../common/message";
import type { Book } from "../files/book";
import type { Roster } from "../roster/roster";
import type { Setup } from "../settings/format";

/** What the pane stored for this list, in any edition. There is no setup where the file has no settings. */
export async function storedFor(book: Book, sheet: string, roster: Roster): Promise<{ setup?: Setup; notes: Text[] }> {
  if (book.settings === undefined) return { notes: [] };
  const { SettingsStore } = await import(/* webpackChunkName: "settings" */ "../settings/store");
  const settings = new SettingsStore({ loadSettings: () => book.settings, saveSettings: async () => undefined });
  const sheets = book.sheets.map(({ name }) => ({ id: name, name, isProtected: false }));
  settings.follow(sheets);
  const source = sheets.find(({ name }) => name === sheet)!;
  const { setup } = settings.get(settings.identify(source, roster));
  // The flags alone say what is asked, so that a script's result never depends on what somebody set in the pane.
  const unapplied = message(
    "The workbook has {count, plural, one {a saved rule or wish} other {# saved rules and wishes}} for this list. The command applies only its flags; an xlsx from --out keeps what is saved.",
    { count: setup.rules.length },
  );
  return { setup, notes: [...settings.warningsFor(), ...(setup.rules.length > 0 ? [unapplied] : [])] };
}
