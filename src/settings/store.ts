import type { Area } from "../common/cells";
import { fingerprint } from "../common/fingerprint";
import { type Text, message } from "../common/message";
import { freeName } from "../common/words";
import type { Roster } from "../roster/roster";
import type { SheetInfo } from "../workbook/workbook";
import { type StoredList, isList } from "./document";
import { findList } from "./find-list";
import { followColumns, markMentioned } from "./follow";
import { markList } from "./list-marks";
import { type ListChange, type ListSettings, changeList, readList } from "./list-settings";
import type { OutputRecord } from "./records";
import { Saver } from "./saver";

/** Lists whose sheet is gone are kept a while, since a renamed sheet in a copy of the file looks the same. */
const MOST_LISTS_WITHOUT_SHEET = 8;

/** Finds a remembered sheet by its id, which survives renaming, or else by its name, which survives a copy of the file. */
export function findSheet(sheets: SheetInfo[], { id, name }: { id: string; name: string }): SheetInfo | undefined {
  return sheets.find((sheet) => sheet.id === id) ?? sheets.find((sheet) => sheet.name === name);
}

const isSameSheet = (a: StoredList["sheet"], b: StoredList["sheet"]): boolean => a.id === b.id && a.name === b.name;

/** The settings of each list, kept in the workbook. */
export class SettingsStore extends Saver {
  private sheets: SheetInfo[] = [];
  /** Lists that were only looked at. Nothing is stored for them. */
  private readonly visited = new Map<string, StoredList>();

  /** Brings the sheets' ids and names up to date. */
  follow(sheets: SheetInfo[]): void {
    this.sheets = sheets;
    const ids = new Set(sheets.map(({ id }) => id));
    const taken = new Set(this.lists.map(({ sheet }) => sheet.id));
    const lists = this.settings.lists.map((list) => {
      if (!isList(list)) return list;
      const sheet = findSheet(sheets, list.sheet);
      if (!sheet || (sheet.id !== list.sheet.id && taken.has(sheet.id))) return list;
      const moved = isSameSheet(sheet, list.sheet) ? list : { ...list, sheet: { id: sheet.id, name: sheet.name } };
      const { output } = readList(list);
      const followed = (["sheet", "names"] as const).flatMap((part) => {
        const record = output?.[part];
        const now = record && findSheet(sheets, record);
        return now && !isSameSheet(now, record) ? [[part, { ...record, id: now.id, name: now.name }]] : [];
      });
      return followed.length > 0
        ? changeList(moved, { output: { ...output, ...Object.fromEntries(followed) } })
        : moved;
    });
    const forgotten = lists
      .filter((list) => isList(list) && !ids.has(list.sheet.id))
      .slice(0, -MOST_LISTS_WITHOUT_SHEET);
    this.settings = { ...this.settings, lists: lists.filter((list) => !forgotten.includes(list)) };
  }

  /** The list that was nearest to a selection when it was last seen. Its setup says how to read the cells. */
  nearest(sheet: SheetInfo, { top, left }: Area): { id: string; distance: number } | undefined {
    const gap = (at: number, start: number, length: number): number => Math.max(0, start - at, at - start - length + 1);
    return this.lists
      .filter((list) => list.sheet.id === sheet.id)
      .map((list) => {
        const area = readList(list).mark?.area;
        return { id: list.id, distance: area ? gap(top, area.top, area.height) + gap(left, area.left, area.width) : 0 };
      })
      .sort((a, b) => a.distance - b.distance)[0];
  }

  /** The id of this list's settings. A copy of a list starts with the original's, but not with its written sheets. */
  identify(sheet: SheetInfo, roster: Roster): string {
    const found = findList(this.lists, this.sheets, sheet.id, roster);
    if (found && !found.isCopy) return found.list.id;
    const id = this.start(sheet, roster.area);
    if (found) {
      const { output } = readList(found.list);
      const copy = { ...found.list, ...this.visited.get(id)! };
      const isElsewhere = found.list.sheet.id !== sheet.id;
      this.visited.set(
        id,
        changeList(copy, {
          ...(output && { output: { ...output, sheet: undefined, names: undefined, handout: undefined } }),
          // Nobody would look for the reason why somebody is missing from a list that they have just pasted.
          ...(isElsewhere && { setup: { leftOutPeople: [], leftOutValues: [] } }),
        }),
      );
    }
    return id;
  }

  /** An id for a new list. Coauthors who start on the same list come to the same id. */
  start({ id: sheetId, name }: SheetInfo, { top, left }: Area): string {
    const taken = this.lists.map((list) => list.id);
    const id = freeName(fingerprint(`${sheetId} ${top} ${left}`), taken);
    this.visited.set(id, { id, sheet: { id: sheetId, name } });
    return id;
  }

  /** Notes where the list is now and what it holds. That alone is no reason to save. Gives whether the setup changed. */
  locate(id: string, sheet: SheetInfo, roster: Roster): boolean {
    const { setup, mark } = this.get(id);
    const change = followColumns(setup, mark?.mentioned ?? {}, roster);
    const mentioned = markMentioned({ ...setup, ...change }, roster, mark?.mentioned);
    const list = { ...this.stored(id), sheet: { id: sheet.id, name: sheet.name } };
    this.put(changeList(list, { setup: change, mark: markList(roster, mentioned) }));
    return change !== undefined;
  }

  get(id: string): ListSettings {
    return readList(this.stored(id));
  }

  /** The records of all the lists that anything was written for. */
  outputs(): { id: string; sheetId: string; output: OutputRecord }[] {
    return this.lists.flatMap((list) => {
      const { output } = readList(list);
      return output ? [{ id: list.id, sheetId: list.sheet.id, output }] : [];
    });
  }

  /** What the user should know of the settings that cannot be used. */
  warningsFor(id?: string): Text[] {
    const unreadable = this.settings.lists.length - this.lists.length;
    return [
      ...(this.warning ? [this.warning] : []),
      ...(unreadable > 0
        ? [
            message(
              "The saved settings of {count, plural, one {# list} other {# lists}} are damaged. They are kept, but not used.",
              { count: unreadable },
            ),
          ]
        : []),
      ...(id === undefined ? [] : this.get(id).warnings),
    ];
  }

  /** From here on the list is known by its id, even if nothing is saved for it. */
  keep(id: string): void {
    const list = this.stored(id);
    const others = this.settings.lists.filter((other) => !isList(other) || other.id !== id);
    this.settings = { ...this.settings, lists: [...others, list] };
  }

  /** `roster` lets the columns that the setup comes to name be followed. */
  update(id: string, change: ListChange, roster?: Roster): void {
    this.keep(id);
    const { setup, mark } = this.get(id);
    const marked = mark &&
      roster && { ...mark, mentioned: markMentioned({ ...setup, ...change.setup }, roster, mark.mentioned) };
    this.put(changeList(this.stored(id), { ...(marked && { mark: marked }), ...change }));
    this.saveSoon();
  }

  private get lists(): StoredList[] {
    return this.settings.lists.filter(isList);
  }

  private stored(id: string): StoredList {
    return this.lists.find((list) => list.id === id) ?? this.visited.get(id)!;
  }

  private put(list: StoredList): void {
    // Kept here too, so that a list stays usable after a coauthor's copy has forgotten it.
    this.visited.set(list.id, list);
    const lists = this.settings.lists.map((other) => (isList(other) && other.id === list.id ? list : other));
    this.settings = { ...this.settings, lists };
  }
}
