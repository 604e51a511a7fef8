import { createStore, type StoreApi } from "zustand/vanilla";
import { reasonOf } from "../common/errors";
import type { Message, Text } from "../common/message";
import type { Notice, Pane } from "../taskpane/state/state";
import type { MemoryWorkbook } from "../workbook/memory";
import type { Spreadsheet } from "../workbook/univer/mount";
import type { ReadFile } from "./files/jobs";
import type { ListAtCell } from "./sort";

/** What is open on the page. */
export interface Opened extends Pick<ReadFile, "download" | "encoding"> {
  fileName: string;
  /** The file as it came. The samples have none. */
  bytes?: Uint8Array;
  workbook: MemoryWorkbook;
  pane: Pane;
  /** Whether weights, rules or the like have changed since the last download. */
  hasNewSetup: boolean;
  /** Set once it is among the classes on the device. */
  keptId?: string;
}

export interface Question {
  title: Message;
  lines: Text[];
  /** The labels of the buttons beside Cancel. */
  answers: Message[];
  /** With nothing for Cancel. */
  onAnswer: (answer?: Message) => void;
}

export interface PageState {
  opened: Opened;
  /** Set once the grid is drawn. */
  spreadsheet?: Spreadsheet;
  /** Whether the user asked for the sheet, where it gives way to the pane. */
  wantsSheet: boolean;
  isPasting: boolean;
  showsClasses?: boolean;
  /** What is typed in Paste a list. It stays when the dialog closes. */
  typedList: string;
  /** The list whose filter is being chosen. */
  filtered?: ListAtCell;
  /** What the page is doing with a file. */
  busy?: Message;
  notice?: { intent: Notice["intent"]; lines: Text[] };
  question?: Question;
}

export type Page = StoreApi<PageState>;

export function createPage(opened: Opened): Page {
  return createStore<PageState>(() => ({ opened, wantsSheet: false, isPasting: false, typedList: "" }));
}

export function tell(page: Page, intent: Notice["intent"], ...lines: Text[]): void {
  page.setState({ notice: { intent, lines } });
}

export function ask(page: Page, question: Omit<Question, "onAnswer">): Promise<Message | undefined> {
  return new Promise((resolve) => {
    const onAnswer = (answer?: Message): void => {
      page.setState({ question: undefined });
      resolve(answer);
    };
    page.setState({ question: { ...question, onAnswer } });
  });
}

/** Runs one piece of work at a time, and turns its failure into a notice. */
export async function attempt(page: Page, label: Message, work: () => Promise<void>): Promise<void> {
  if (page.getState().busy) return;
  page.setState({ busy: label, notice: undefined });
  try {
    await work();
  } catch (error) {
    tell(page, "error", reasonOf(error));
  } finally {
    page.setState({ busy: undefined });
  }
}
