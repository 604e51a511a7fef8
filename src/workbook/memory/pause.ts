/** Ends the present task, so that the page can paint and take clicks between two large pieces of work. */
export function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}
