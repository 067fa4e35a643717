// Runs in the page, so it imports only types (see ../html.ts).

export interface Gestures {
  /** About a point of the window. */
  zoom(factor: number, x: number, y: number): void;
  pan(dx: number, dy: number): void;
  click(event: MouseEvent): void;
}

/** The wheel, dragging, pinching with two fingers, and clicks that are not the end of a drag. */
export function listenForGestures(element: GlobalEventHandlers, { zoom, pan, click }: Gestures): void {
  const pointers = new Map<number, DOMPoint>();
  const clickTolerance = 5;
  let travelled = 0;

  function drag(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const now = new DOMPoint(event.clientX, event.clientY);
    const distance = (a: DOMPoint, b: DOMPoint) => Math.hypot(a.x - b.x, a.y - b.y);
    pointers.set(event.pointerId, now);
    travelled += distance(now, last);
    const other = [...pointers.values()].find((each) => each !== now);
    if (other) zoom(distance(now, other) / (distance(last, other) || 1), other.x, other.y);
    else pan(now.x - last.x, now.y - last.y);
  }

  function turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 500)), event.clientX, event.clientY);
  }

  element.addEventListener("wheel", turnWheel, { passive: false });
  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, new DOMPoint(event.clientX, event.clientY));
    travelled = 0;
  });
  element.addEventListener("click", (event) => {
    if (travelled < clickTolerance) click(event);
  });
  addEventListener("pointermove", drag);
  for (const type of ["pointerup", "pointercancel"] as const) {
    addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  }
}
