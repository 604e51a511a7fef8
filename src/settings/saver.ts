import { InputError } from "../common/errors";
import { type Message, message } from "../common/message";
import type { Workbook } from "../workbook/workbook";
import { NO_SETTINGS, type SettingsDocument, parseDocument, serialise } from "./document";
import { mergeDocuments } from "./merge";

export type SettingsHost = Pick<Workbook, "loadSettings" | "saveSettings" | "refreshSettings">;

/** A save clears Excel's own undo list, so changes wait for a quiet moment. */
const QUIET_MILLISECONDS = 2_000;
const SAVES_TO_REMEMBER = 20;
const VERSIONS_TO_KEEP = 5;
const UNREADABLE = {
  newer: message(
    "This workbook's saved settings come from a newer version of MDGP. They are left as they are, and changes made here are not saved.",
  ),
  damaged: message(
    "This workbook's saved settings are damaged. They are left as they are, and changes made here are not saved.",
  ),
};

/** Keeps the settings in step with the workbook's copy, which coauthors write too. */
export class Saver {
  settings = NO_SETTINGS;
  /** Set where the workbook holds settings that this version cannot read. They are then never overwritten. */
  warning: Message | undefined;
  isDirty = false;
  /** Hears how a save that nobody waited for went. */
  onSaved: (error?: unknown) => void = () => undefined;
  /** Copies that the workbook held, the newest last. */
  private versions = [NO_SETTINGS];
  private lastJson: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: SettingsHost) {
    this.take(host.loadSettings());
    this.versions = this.versions.slice(-1);
  }

  saveSoon(): void {
    this.isDirty = !this.warning;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush().then(() => this.onSaved(), this.onSaved), QUIET_MILLISECONDS);
  }

  /** Takes in what coauthors have saved. */
  refresh(): Promise<void> {
    return this.inTurn(async () => this.take(await this.host.refreshSettings?.()));
  }

  /** Saves now, if there is anything to save. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      if (!this.isDirty) return;
      this.take(await this.host.refreshSettings?.());
      if (this.warning) throw new InputError(this.warning);
      const before = this.settings;
      const saves = [...before.saves, Math.random().toString(36).slice(2, 10)].slice(-SAVES_TO_REMEMBER);
      // Later than the copy that it builds on, even where this computer's clock is behind.
      const savedAt = Math.max(Date.now(), before.savedAt + 1);
      const json = serialise({ ...before, saves, savedAt });
      await this.host.saveSettings(json);
      this.isDirty = this.settings !== before;
      this.settings = { ...this.settings, saves, savedAt };
      this.remember(json, { ...before, saves, savedAt });
    });
  }

  private take(json: string | undefined): void {
    if (json === undefined || json === this.lastJson) return;
    const theirs = parseDocument(json);
    if (typeof theirs === "string") {
      this.warning = UNREADABLE[theirs];
      this.isDirty = false;
      return;
    }
    // A coauthor who saved without having seen our last save did not delete what it added.
    const newestFirst = [...this.versions].reverse();
    const base = newestFirst.find(({ saves }) => theirs.saves.includes(saves[saves.length - 1])) ?? this.versions[0];
    this.settings = mergeDocuments(base, this.settings, theirs);
    if (base !== newestFirst[0] && newestFirst[0].saves.length > 0) this.saveSoon();
    this.remember(json, theirs);
  }

  private remember(json: string, version: SettingsDocument): void {
    this.lastJson = json;
    // With no saves to go by, as in format 1, only the latest copy can be the base.
    this.versions = version.saves.length === 0 ? [version] : [...this.versions, version].slice(-VERSIONS_TO_KEEP);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}
