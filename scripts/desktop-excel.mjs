import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** The port in manifest.xml. */
export const ADD_IN_PORT = 3000;

export function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  const key = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
  return process.platform === "win32" && spawnSync("reg", ["query", key]).status === 0;
}

/** Registers the manifest and opens Excel. The tool's command exits with 0 even when it fails; its function throws. */
export async function handToExcel() {
  const { startDebugging } = await import("office-addin-debugging");
  await startDebugging(resolve("manifest.xml"), { app: "excel", appType: "desktop", enableDebugging: false });
}
