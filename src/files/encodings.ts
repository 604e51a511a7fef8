import { type Message, message } from "../common/message";

/** The encodings that are told apart and offered, by their standard labels. */
export const ENCODINGS: Record<string, Message> = {
  "utf-8": message("Unicode (UTF-8)"),
  "windows-1252": message("Western European (Windows-1252)"),
  "windows-1250": message("Central European (Windows-1250)"),
  "iso-8859-2": message("Central European (ISO 8859-2)"),
  "windows-1251": message("Cyrillic (Windows-1251)"),
  "koi8-r": message("Cyrillic (KOI8-R)"),
  ibm866: message("Cyrillic (DOS 866)"),
  gb18030: message("Chinese, simplified (GB18030)"),
  big5: message("Chinese, traditional (Big5)"),
  shift_jis: message("Japanese (Shift JIS)"),
  "euc-jp": message("Japanese (EUC-JP)"),
  "euc-kr": message("Korean (EUC-KR)"),
  "windows-1253": message("Greek (Windows-1253)"),
  "windows-1254": message("Turkish (Windows-1254)"),
  "windows-1255": message("Hebrew (Windows-1255)"),
  "windows-1256": message("Arabic (Windows-1256)"),
  "windows-1257": message("Baltic (Windows-1257)"),
  "windows-874": message("Thai (Windows-874)"),
  macintosh: message("Western European (Mac)"),
};
