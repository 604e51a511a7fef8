export async function whenExcelIsReady(): Promise<void> {
  if (typeof Office === "undefined") {
    throw new Error("Microsoft's Office library did not load. Check the connection, then open the pane again.");
  }
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    throw new Error("This page is the pane for Excel. Without Excel, open index.html, the browser edition.");
  }
}
