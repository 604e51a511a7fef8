import { type BrandVariants, FluentProvider, createDarkTheme, createLightTheme } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useSyncExternalStore } from "react";
import { languageTag, onLanguageChange } from "../common/language";

const GREEN: BrandVariants = {
  10: "#021207",
  20: "#052912",
  30: "#063517",
  40: "#094624",
  50: "#0A5325",
  60: "#0C5F32",
  70: "#0E6A38",
  80: "#0F7440",
  90: "#218D51",
  100: "#55B17E",
  110: "#60BD82",
  120: "#7FCB9C",
  130: "#A0D8B9",
  140: "#BCE4CC",
  150: "#D5EFDF",
  160: "#E7F4EC",
};
const LIGHT = createLightTheme(GREEN);
const DARK = createDarkTheme(GREEN);
/** Office raises no event in Excel when its theme changes, so it is asked now and then. */
const POLL_MILLISECONDS = 2_000;

export const darkSystem = window.matchMedia("(prefers-color-scheme: dark)");

function subscribe(onChange: () => void): () => void {
  const timer = setInterval(onChange, POLL_MILLISECONDS);
  darkSystem.addEventListener("change", onChange);
  return () => {
    clearInterval(timer);
    darkSystem.removeEventListener("change", onChange);
  };
}

/** Follows the host's theme, or else the system's. High contrast comes from the system's forced colours. */
export function Themed({
  isHostDark,
  children,
}: {
  isHostDark?: () => boolean | undefined;
  children: ReactNode;
}): ReactElement {
  const isDark = useSyncExternalStore(subscribe, () => isHostDark?.() ?? darkSystem.matches);
  // The key draws everything anew in another language. The work is in the stores, and stays.
  const tag = useSyncExternalStore(onLanguageChange, languageTag);
  return (
    <FluentProvider
      key={tag}
      dir={document.dir === "rtl" ? "rtl" : "ltr"}
      theme={isDark ? DARK : LIGHT}
      className="themed"
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      {children}
    </FluentProvider>
  );
}
