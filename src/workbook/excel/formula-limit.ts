import { InputError } from "../../common/errors";
import { message } from "../../common/message";

/** Excel on the web takes 5 MB, the envelope included. */
const MOST_BYTES = 5_000_000;

/** A result too large for the web would leave its cell at #BUSY! for ever. */
export function checkSize<T>(result: T): T {
  if (Office.context.platform !== Office.PlatformType.OfficeOnline) return result;
  if (new Blob([JSON.stringify(result)]).size <= MOST_BYTES) return result;
  throw new InputError(
    message("The result is over the 5 MB that Excel on the web takes. Use fewer rows, or desktop Excel."),
  );
}
