interface WindowEvents {
  onMessage(text: string): void;
  /** The user closed it. */
  onClosed(): void;
  /** Excel is too old for one, has one open, or could not load the page. */
  onRefusal(): void;
}

export type OpenWindow = (
  query: Record<string, string>,
  events: WindowEvents,
) => { send(text: string): void; close(): void };

const CLOSED_BY_USER = 12006;

/** Opens this page again, with a query, in a dialog as large as Excel allows. */
export const openDialog: OpenWindow = (query, { onMessage, onClosed, onRefusal }) => {
  let dialog: Office.Dialog | undefined;
  let isWanted = true;
  const onOpened = ({ status, value }: Office.AsyncResult<Office.Dialog>): void => {
    if (status !== Office.AsyncResultStatus.Succeeded) return onRefusal();
    if (!isWanted) return value.close();
    dialog = value;
    value.addEventHandler(
      Office.EventType.DialogMessageReceived,
      (event) => "message" in event && onMessage(event.message),
    );
    value.addEventHandler(Office.EventType.DialogEventReceived, (event) => {
      dialog = undefined;
      if ("error" in event && event.error === CLOSED_BY_USER) return onClosed();
      value.close();
      onRefusal();
    });
  };
  // Messages to a dialog came with 1.2.
  if (Office.context.requirements.isSetSupported("DialogApi", "1.2")) {
    const address = `${location.origin}${location.pathname}?${new URLSearchParams(query)}`;
    Office.context.ui.displayDialogAsync(address, { width: 100, height: 100, displayInIframe: true }, onOpened);
  } else onRefusal();
  return {
    send: (text) => dialog?.messageChild(text),
    close() {
      isWanted = false;
      dialog?.close();
    },
  };
};

/** In the dialog. What the pane sends before `onListening` is lost. */
export function listenToPane(onMessage: (text: string) => void, onListening: () => void): void {
  Office.context.ui.addHandlerAsync(
    Office.EventType.DialogParentMessageReceived,
    ({ message }: Office.DialogParentMessageReceivedEventArgs) => onMessage(message),
    onListening,
  );
}

export function tellPane(text: string): void {
  Office.context.ui.messageParent(text);
}
