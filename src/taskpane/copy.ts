/** Copies through the selection, which needs no permission in Excel's frame. Where it fails, `shown` stays selected. */
export function copy(text: string, shown: HTMLElement): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  getSelection()?.selectAllChildren(shown);
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (isCopied) getSelection()?.removeAllRanges();
  return isCopied;
}
