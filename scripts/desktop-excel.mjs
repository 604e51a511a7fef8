import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

/** The port in manifest.xml. */
export const ADD_IN_PORT = 3000;

/** The pane is served already, so the tool only has to register the manifest and open Excel. */
export const SIDELOAD_ARGUMENTS = ["start", "manifest.xml", "desktop", "--app", "excel", "--no-debug"];

export function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  const key = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
  return process.platform === "win32" && spawnSync("reg", ["query", key]).status === 0;
}
