/** A finger that moves less than this has tapped. */
const TAP_PIXELS = 8;

/** Univer takes a finger for a mouse, so a swipe would select cells. Here it scrolls, and only a tap selects. */
export function scrollBySwiping(frame: HTMLElement): void {
  let swipe: { start: PointerEvent; last: PointerEvent; hasMoved: boolean } | undefined;
  const on = (type: "pointerdown" | "pointermove" | "pointerup", handler: (event: PointerEvent) => void): void =>
    frame.addEventListener(
      type,
      (event) => {
        if (event.pointerType !== "touch" || !(event.target instanceof HTMLCanvasElement)) return;
        event.stopPropagation();
        if (event.isPrimary) handler(event);
      },
      { capture: true },
    );
  const placeOf = ({ clientX, clientY }: PointerEvent): MouseEventInit => ({ clientX, clientY, bubbles: true });

  on("pointerdown", (event) => (swipe = { start: event, last: event, hasMoved: false }));
  on("pointermove", (event) => {
    if (!swipe) return;
    const { start, last } = swipe;
    swipe.hasMoved ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > TAP_PIXELS;
    if (!swipe.hasMoved) return;
    const deltas = { deltaX: last.clientX - event.clientX, deltaY: last.clientY - event.clientY };
    event.target!.dispatchEvent(new WheelEvent("wheel", { ...placeOf(start), ...deltas }));
    swipe.last = event;
  });
  on("pointerup", (event) => {
    const click = { ...placeOf(event), pointerId: event.pointerId, pointerType: "mouse", isPrimary: true };
    if (swipe?.hasMoved === false) {
      event.target!.dispatchEvent(new PointerEvent("pointerdown", { ...click, buttons: 1 }));
      event.target!.dispatchEvent(new PointerEvent("pointerup", click));
    }
    swipe = undefined;
  });
}
