import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect, useRef, useState } from "react";

/** A press that travels fewer pixels than this is a click. */
const LEAST_TRAVEL = 6;
/** Within this many pixels of its top or bottom, the board scrolls under a dragged name. */
const SCROLL_MARGIN = 36;
const SCROLL_STEP = 10;

/** What a dragged name is over: a group, and perhaps one of its members. */
export interface Target {
  group?: number;
  partner?: number;
}

export interface Drag extends Target {
  person: number;
}

function numberAt(element: Element | null, key: "group" | "person"): number | undefined {
  const value = element?.closest<HTMLElement>(`[data-${key}]`)?.dataset[key];
  return value === undefined ? undefined : Number(value);
}

function targetAt({ clientX, clientY }: PointerEvent): Target {
  const element = document.elementFromPoint(clientX, clientY);
  return { group: numberAt(element, "group"), partner: numberAt(element, "person") };
}

function scrollerOf(element: Element | null): Element | null {
  return !element || getComputedStyle(element).overflowY === "auto" ? element : scrollerOf(element.parentElement);
}

/** Keeps the label beside the pointer, and inside the window. */
function place(label: HTMLElement | null, { clientX, clientY }: PointerEvent): void {
  if (!label) return;
  label.style.left = `${Math.max(0, Math.min(clientX + 14, innerWidth - label.offsetWidth - 4))}px`;
  label.style.top = `${Math.min(clientY + 14, innerHeight - label.offsetHeight - 4)}px`;
}

/** Dragging by pointer events, since some builds of Excel break HTML's own. A finger scrolls, and taps to pick. */
export function useDrag(onDrop: (drag: Drag) => void): {
  drag?: Drag;
  label: RefObject<HTMLDivElement | null>;
  onPointerDown: (event: ReactPointerEvent) => void;
} {
  const [drag, setDrag] = useState<Drag>();
  const label = useRef<HTMLDivElement>(null);
  const gesture = useRef<AbortController>(undefined);
  useEffect(() => () => gesture.current?.abort(), []);

  const onPointerDown = (down: ReactPointerEvent): void => {
    const person = numberAt(down.target as Element, "person");
    if (person === undefined || down.button !== 0 || down.pointerType === "touch") return;
    const scroller = scrollerOf(down.target as Element);
    gesture.current?.abort();
    const { signal } = (gesture.current = new AbortController());
    let last: PointerEvent | undefined;
    const follow = (): void => {
      if (!last || signal.aborted) return;
      const { group, partner } = targetAt(last);
      setDrag((old) => (old && old.group === group && old.partner === partner ? old : { person, group, partner }));
      place(label.current, last);
      const { top, bottom } = scroller?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight };
      const direction = +(last.clientY > bottom - SCROLL_MARGIN) - +(last.clientY < top + SCROLL_MARGIN);
      scroller?.scrollBy(0, direction * SCROLL_STEP);
      requestAnimationFrame(follow);
    };
    const end = (): void => {
      gesture.current?.abort();
      setDrag(undefined);
    };
    const onMove = (event: PointerEvent): void => {
      // The button was let go where the pane could not hear it.
      if (event.buttons === 0) return end();
      if (!last && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < LEAST_TRAVEL) return;
      if (!last) requestAnimationFrame(follow);
      last = event;
    };
    const onUp = (event: PointerEvent): void => {
      end();
      if (last) onDrop({ person, ...targetAt(event) });
    };
    addEventListener("pointermove", onMove, { signal });
    addEventListener("pointerup", onUp, { signal });
    addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
  };
  return { drag, label, onPointerDown };
}
