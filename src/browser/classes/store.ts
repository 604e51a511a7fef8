import { type UseStore, createStore, del, promisifyRequest, set, values } from "idb-keyval";
import { InputError } from "../../common/errors";
import { message } from "../../common/message";
import { keepsClasses, setKeepsClasses } from "./choice";

const DATABASE = "mdgp-classes";
const FORMAT = 1;

/** A class is its workbook, as a download would have it. */
export interface KeptClass {
  format: number;
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  bytes: Uint8Array;
}

/** Nothing is opened unless the user has chosen it, and nothing stays open, so that any tab can delete it all. */
async function inDatabase<T>(work: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  if (!keepsClasses()) return undefined;
  const store = createStore(DATABASE, "classes");
  try {
    return await work(store);
  } finally {
    await store("readonly", ({ transaction }) => transaction.db.close());
  }
}

export async function keptClasses(): Promise<KeptClass[]> {
  return (await inDatabase((store) => values<KeptClass>(store))) ?? [];
}

/** Gives false where the user no longer wants classes kept. */
export async function keepClass(kept: Omit<KeptClass, "format">): Promise<boolean> {
  return (await inDatabase((store) => set(kept.id, { ...kept, format: FORMAT }, store).then(() => true))) ?? false;
}

export function checkFormat({ format }: KeptClass): void {
  if (format === FORMAT) return;
  throw new InputError(message("A newer release kept this class. Go online and reload the page to open it."));
}

export async function forgetClass(id: string): Promise<void> {
  await inDatabase((store) => del(id, store));
}

export async function forgetAll(): Promise<void> {
  setKeepsClasses(false);
  await promisifyRequest(indexedDB.deleteDatabase(DATABASE));
}
