import type { SheetInfo, Workbook } from "../workbook/workbook";
import { DEFAULT_SETUP, SETTINGS_FORMAT, type SheetSettings, type StoredSettings } from "./format";

/** Finds a remembered sheet by its id, which survives renaming, or else by its name, which survives a copy of the file. */
export function findSheet(sheets: SheetInfo[], { id, name }: { id: string; name: string }): SheetInfo | undefined {
  return sheets.find((sheet) => sheet.id === id) ?? sheets.find((sheet) => sheet.name === name);
}

/** The settings of each list, kept in the workbook. */
export class SettingsStore {
  /** Set where the workbook holds settings that this version cannot read. They are then never overwritten. */
  readonly warning: string | undefined;
  private stored: StoredSettings = { format: SETTINGS_FORMAT, sheets: [] };

  constructor(private readonly workbook: Pick<Workbook, "loadSettings" | "saveSettings">) {
    const json = workbook.loadSettings();
    if (json === undefined) return;
    const parsed = parse(json);
    if (parsed?.format === SETTINGS_FORMAT && Array.isArray(parsed.sheets)) this.stored = parsed;
    else {
      const cause = parsed && parsed.format > SETTINGS_FORMAT ? "come from a newer version of MDGP" : "are damaged";
      this.warning = `This workbook's saved settings ${cause}. They are left as they are, and changes made here are not saved.`;
    }
  }

  /** Brings ids and names up to date, and forgets sheets that are gone. */
  follow(sheets: SheetInfo[]): void {
    const byId = (entry: SheetSettings): boolean => sheets.some(({ id }) => id === entry.id);
    const taken = new Set(this.stored.sheets.filter(byId).map(({ id }) => id));
    this.stored.sheets = this.stored.sheets.flatMap((entry) => {
      const sheet = findSheet(sheets, entry);
      if (!sheet || (!byId(entry) && taken.has(sheet.id))) return [];
      const result = entry.output && findSheet(sheets, entry.output.sheet);
      const output =
        entry.output && result
          ? { ...entry.output, sheet: { ...entry.output.sheet, id: result.id, name: result.name } }
          : entry.output;
      return [{ ...entry, id: sheet.id, name: sheet.name, output }];
    });
  }

  get(sheet: SheetInfo): Required<Pick<SheetSettings, "setup">> & SheetSettings {
    const entry = this.stored.sheets.find(({ id }) => id === sheet.id);
    return { id: sheet.id, name: sheet.name, output: entry?.output, setup: { ...DEFAULT_SETUP, ...entry?.setup } };
  }

  async set(sheet: SheetInfo, change: Pick<SheetSettings, "setup" | "output">): Promise<void> {
    this.stored.sheets = [...this.stored.sheets.filter(({ id }) => id !== sheet.id), { ...this.get(sheet), ...change }];
    if (!this.warning) await this.workbook.saveSettings(JSON.stringify(this.stored));
  }
}

function parse(json: string): StoredSettings | undefined {
  try {
    return JSON.parse(json) as StoredSettings;
  } catch {
    return undefined;
  }
}
