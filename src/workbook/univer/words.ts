import type { ILanguagePack } from "@univerjs/presets";
import { say } from "../../common/language";

/** All that Univer still says with its menus off, by its own keys. A language thus needs no pack of Univer's. */
export function univerWords(): ILanguagePack {
  const problem = say("That did not work");
  const badName = say("A name for cells starts with a letter, has no spaces, and is not in use.");
  return {
    design: { Confirm: { cancel: say("Cancel"), confirm: say("OK") }, Accessibility: { close: say("Close") } },
    sheets: { tabs: { sheet: say("Sheet") }, definedName: { nameInvalid: badName } },
    ui: { sidebar: { panel: say("Side panel"), close: say("Close") } },
    "sheets-ui": {
      button: { cancel: say("Cancel"), confirm: say("OK") },
      info: { problem, error: problem },
      sheetConfig: {
        sheetTabs: say("Sheets"),
        sheetNameErrorTitle: problem,
        sheetNameSpecCharError: say("A sheet's name has up to 31 characters, and none of these: [ ] : \\ ? * /"),
        sheetNameCannotIsEmptyError: say("A sheet needs a name."),
        sheetNameAlreadyExistsError: say("Another sheet has that name."),
      },
      clipboard: {
        paste: {
          exceedMaxCells: say("That is too many cells to paste."),
          overlappingMergedCells: say("Cells cannot be pasted over merged cells."),
        },
      },
    },
  };
}
