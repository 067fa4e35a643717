// Runs in the page, so it imports only types (see ../html.ts).

/** Zooms and pans by changing the view box: the wheel, dragging, and pinching with two fingers. */
export function createViewport(svg: SVGSVGElement, onClick: (target: Element) => void) {
  const view = svg.viewBox.baseVal;
  const whole = { x: view.x, y: view.y, width: view.width, height: view.height };
  const pointers = new Map<number, DOMPoint>();
  const clickTolerance = 5;
  let travelled = 0;

  const pixelsPerUnit = () => svg.getScreenCTM()?.a ?? 1;
  const toPicture = (x: number, y: number) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()?.inverse());
  const centre = () => new DOMPoint(view.x + view.width / 2, view.y + view.height / 2);

  function zoom(wanted: number, about = centre()): void {
    const factor = Math.max(view.width / (4 * whole.width), Math.min(wanted, 12 / pixelsPerUnit()));
    view.x = about.x - (about.x - view.x) / factor;
    view.y = about.y - (about.y - view.y) / factor;
    view.width /= factor;
    view.height /= factor;
  }

  /** Centres the elements, at a size at which labels can be read if they all fit. */
  function reveal(elements: readonly Element[]): void {
    if (elements.length === 0) return;
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const least = (side: "left" | "top") => boxes.reduce((value, box) => Math.min(value, box[side]), Infinity);
    const most = (side: "right" | "bottom") => boxes.reduce((value, box) => Math.max(value, box[side]), -Infinity);
    const [from, to] = [toPicture(least("left"), least("top")), toPicture(most("right"), most("bottom"))];
    const fitting = Math.min(svg.clientWidth / (to.x - from.x + 120), svg.clientHeight / (to.y - from.y + 120));
    zoom(Math.min(fitting, Math.max(1, pixelsPerUnit())) / pixelsPerUnit());
    view.x = (from.x + to.x - view.width) / 2;
    view.y = (from.y + to.y - view.height) / 2;
  }

  function drag(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const now = new DOMPoint(event.clientX, event.clientY);
    const distance = (a: DOMPoint, b: DOMPoint) => Math.hypot(a.x - b.x, a.y - b.y);
    pointers.set(event.pointerId, now);
    travelled += distance(now, last);
    const other = [...pointers.values()].find((each) => each !== now);
    if (other) return void zoom(distance(now, other) / (distance(last, other) || 1), toPicture(other.x, other.y));
    view.x -= (now.x - last.x) / pixelsPerUnit();
    view.y -= (now.y - last.y) / pixelsPerUnit();
  }

  function turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 500)), toPicture(event.clientX, event.clientY));
  }

  svg.addEventListener("wheel", turnWheel, { passive: false });
  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, new DOMPoint(event.clientX, event.clientY));
    travelled = 0;
  });
  svg.addEventListener("click", ({ target }) => {
    if (travelled < clickTolerance && target instanceof Element) onClick(target);
  });
  addEventListener("pointermove", drag);
  for (const type of ["pointerup", "pointercancel"] as const) {
    addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  }
  return { zoom, reveal, fit: () => void Object.assign(view, whole) };
}
