import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkUnpackedSize } from "./limits";

/** Small, because a chunk can unpack to a thousand times its size before the limit is checked. */
const CHUNK_BYTES = 8192;

/** The names of an archive's parts. The sizes that it declares are checked first, and then the true ones, since it may lie. */
export function checkArchive(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      checkUnpackedSize((declared += originalSize));
      return false;
    },
  });
  let unpacked = 0;
  const archive = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error;
      checkUnpackedSize((unpacked += data.length));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  return names;
}
