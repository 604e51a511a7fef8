import { FILES } from "./files";
import { FORMS } from "./forms";
import { UNTIDY } from "./untidy";
import { WORDLESS } from "./wordless";

export const LABELLED = [...UNTIDY, ...WORDLESS, ...FORMS, ...FILES];
