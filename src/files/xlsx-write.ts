import type { Book } from "./book";
import type { Change } from "./package/changes";
import { changesToCreate } from "./package/from-book";
import { patchPackage } from "./package/patch";

export async function writeXlsx(book: Book): Promise<Uint8Array> {
  const names = (book.names ?? []).map((name): Change => ({ kind: "name", ...name }));
  const settings: Change[] = book.settings ? [{ kind: "settings", json: book.settings }] : [];
  return patchPackage(undefined, [...changesToCreate(book), ...names, ...settings]).bytes;
}
