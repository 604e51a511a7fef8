import { MOST_CELLS } from "../common/cells";
import { InputError } from "../common/errors";
import { formatNumber } from "../common/words";

const MEGABYTE = 2 ** 20;
const MOST_FILE_BYTES = 100 * MEGABYTE;
const MOST_UNPACKED_BYTES = 250 * MEGABYTE;
/** Empty cells cost little, but a stray value in a far corner makes billions of them. */
const MOST_SPANNED_CELLS = 10 * MOST_CELLS;

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES) {
    throw new InputError(
      `The file is too large: ${formatNumber(Math.ceil(bytes / MEGABYTE))} MB, and the limit is ${MOST_FILE_BYTES / MEGABYTE} MB.`,
    );
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MOST_UNPACKED_BYTES) {
    throw new InputError(
      `The workbook is too large: it unpacks to more than the limit of ${MOST_UNPACKED_BYTES / MEGABYTE} MB.`,
    );
  }
}

export function checkCellCount(cells: number, spanned = 0): void {
  if (cells > MOST_CELLS) {
    throw new InputError(`The file is too large: it holds more than the limit of ${formatNumber(MOST_CELLS)} cells.`);
  }
  if (spanned > MOST_SPANNED_CELLS) {
    throw new InputError(
      `A sheet spans more than the limit of ${formatNumber(MOST_SPANNED_CELLS)} cells. Look for a stray value far below or beside the list.`,
    );
  }
}
