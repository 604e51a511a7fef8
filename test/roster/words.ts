import { format } from "../../src/common/language";

export const asked = (roster): string[] => roster.doubts.map(({ text }) => format(text));
export const noted = (roster): string[] => roster.notes.map(format);
