/**
 * Ends the present task, so that the page can paint and take clicks between two large pieces of work. A timer would
 * wait a second in a tab that is not in front.
 */
export function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });
}
