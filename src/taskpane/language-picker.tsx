import { Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { languageTag, say } from "../common/language";
import { LANGUAGE_NAMES, chooseLanguage, codeOf } from "./load-language";

export function LanguagePicker(): ReactElement {
  const [hasFailed, setHasFailed] = useState(false);
  return (
    <>
      <Select
        size="small"
        appearance="underline"
        aria-label={say("Language")}
        value={codeOf(languageTag())}
        onChange={(_, { value }) => void chooseLanguage(value).catch(() => setHasFailed(true))}
      >
        {Object.entries(LANGUAGE_NAMES).map(([code, name]) => (
          <option key={code} value={code} lang={code} translate="no">
            {name}
          </option>
        ))}
      </Select>
      {hasFailed && <span role="alert">{say("That language did not load. Check the connection.")}</span>}
    </>
  );
}
