/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<void, T>;

const MILLISECONDS_BETWEEN_PAUSES = 40;

/** A pause, in which a page can paint. */
export const breathe = (): Promise<void> => new Promise((resume) => setTimeout(resume));

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Pauses now and then, so that a page can paint and take clicks. */
export async function finishGently<T>(steps: Steps<T>): Promise<T> {
  for (let pausedAt = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - pausedAt < MILLISECONDS_BETWEEN_PAUSES) continue;
    await breathe();
    pausedAt = performance.now();
  }
}
