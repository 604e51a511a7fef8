import { MOST_CELLS } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import type { Book } from "./book";

const MEGABYTE = 2 ** 20;
const MOST_FILE_BYTES = 100 * MEGABYTE;
const MOST_UNPACKED_BYTES = 250 * MEGABYTE;
/** Empty cells cost little, but a stray value in a far corner makes billions of them. */
const MOST_SPANNED_CELLS = 10 * MOST_CELLS;

/** Each is written twice, beside the list and on the result sheet. More would not fit in a heap of 1 GB. */
const MOST_WRITTEN_PLACES = 500_000;

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES) {
    throw new InputError(
      message("The file is too large: {size, number} MB, and the limit is {limit, number} MB.", {
        size: Math.ceil(bytes / MEGABYTE),
        limit: MOST_FILE_BYTES / MEGABYTE,
      }),
    );
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MOST_UNPACKED_BYTES) {
    throw new InputError(
      message("The workbook is too large: it unpacks to more than the limit of {limit, number} MB.", {
        limit: MOST_UNPACKED_BYTES / MEGABYTE,
      }),
    );
  }
}

export function checkCellCount(cells: number, spanned = 0): void {
  if (cells > MOST_CELLS) {
    throw new InputError(
      message("The file is too large: it holds more than the limit of {limit, number} cells.", { limit: MOST_CELLS }),
    );
  }
  if (spanned > MOST_SPANNED_CELLS) {
    throw new InputError(
      message(
        "A sheet spans more than the limit of {limit, number} cells. Look for a stray value far below or beside the list.",
        { limit: MOST_SPANNED_CELLS },
      ),
    );
  }
}

/** Refuses a copy with groups that could not be made, or not be opened again. */
export function checkRoomForGroups({ sheets }: Pick<Book, "sheets">, people: number, rounds: number): void {
  const places = people * rounds;
  if (places > MOST_WRITTEN_PLACES) {
    throw new InputError(
      message(
        "A workbook takes at most {most, number} rounds for {people, number} people. Ask for fewer, or write a csv file.",
        {
          most: Math.floor(MOST_WRITTEN_PLACES / people),
          people,
        },
      ),
    );
  }
  const cells = sheets.flatMap(({ entries }) => entries).reduce((count, row) => count + row.length, 0);
  if (cells + 2 * places > MOST_CELLS) {
    throw new InputError(
      message("With the groups, the workbook would pass the limit of {limit, number} cells. Write a csv file.", {
        limit: MOST_CELLS,
      }),
    );
  }
}
