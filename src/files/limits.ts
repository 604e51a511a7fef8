import { MOST_CELLS } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";

const MEGABYTE = 2 ** 20;
const MOST_FILE_BYTES = 100 * MEGABYTE;
const MOST_UNPACKED_BYTES = 250 * MEGABYTE;
/** Empty cells cost little, but a stray value in a far corner makes billions of them. */
const MOST_SPANNED_CELLS = 10 * MOST_CELLS;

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
