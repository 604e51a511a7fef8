/** The shared runtime lives on while the pane is closed. Clicks then mean nothing, but opening it again does. */
export function watchSelection(handler: () => void): void {
  let isHidden = false;
  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, () => isHidden || handler());
  const watchVisibility = async (): Promise<void> => {
    const start: Partial<{ addin: Office.VisibilityModeChangedMessage | null; host: unknown }> = await Office.onReady();
    // It starts hidden where a formula, not the button, woke it.
    isHidden = start.addin?.visibilityMode === Office.VisibilityMode.hidden;
    await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
      isHidden = visibilityMode === Office.VisibilityMode.hidden;
      if (!isHidden) handler();
    });
  };
  // Without that event, the pane merely follows more clicks than it needs to.
  watchVisibility().catch(() => (isHidden = false));
}
