// Zoom and pan, by mouse, touch and keyboard, for either kind of picture.
import { select } from "d3-selection";
import { type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";

export type Point = [x: number, y: number];
export type Box = [from: Point, to: Point];

export interface Scene {
  /** The picture's width and height, in its own units. */
  size: Point;
  /** Where on the surface it is shown, in pixels. */
  area(): Box;
  /** In pixels for a unit: the most when the picture is fitted, the most of all, and that at which names can be read. */
  scales: { mostFitted: number; most: number; readable: number };
  /** It may be moved until an edge reaches the middle of the area. Otherwise it fills the area as far as it can. */
  loose?: boolean;
  /** The point of the selection that zooming by key keeps in sight. */
  focus(): Point | undefined;
  draw(transform: ZoomTransform): void;
}

export type Camera = ReturnType<typeof createCamera>;

const CLICK_TOLERANCE = 5;

export const middleOf = ([from, to]: Box): Point => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
const sidesOf = ([from, to]: Box): Point => [Math.max(1e-9, to[0] - from[0]), Math.max(1e-9, to[1] - from[1])];

export function createCamera(surface: HTMLElement, scene: Scene) {
  const { size, scales } = scene;
  const whole: Box = [[0, 0], size];
  const selection = select(surface);
  let current = zoomIdentity;
  /** How the view came to be, to be done again for a new size. After a gesture, only its middle is kept. */
  let redo: (() => void) | undefined = fit;
  const behaviour = zoom<HTMLElement, unknown>()
    .extent(scene.area)
    .translateExtent(whole)
    .clickDistance(CLICK_TOLERANCE)
    .on("zoom", ({ transform }) => {
      current = transform;
      redo = undefined;
      scene.draw(transform);
    });
  const strictly = behaviour.constrain();
  if (scene.loose) {
    behaviour.constrain((transform, area) => strictly(transform, [middleOf(area), middleOf(area)], whole));
  }

  function scaleToHold(box: Box): number {
    const [room, sides] = [sidesOf(scene.area()), sidesOf(box)];
    return Math.min(Math.max(20, room[0]) / sides[0], Math.max(20, room[1]) / sides[1]);
  }
  const fitting = (): number => Math.min(scales.mostFitted, scaleToHold(whole));

  function centre([x, y]: Point, wanted: number): void {
    const least = fitting() / (scene.loose ? 2 : 1);
    behaviour.scaleExtent([least, scales.most]);
    const scale = Math.max(least, Math.min(scales.most, wanted));
    const moved = zoomIdentity
      .translate(...middleOf(scene.area()))
      .scale(scale)
      .translate(-x, -y);
    behaviour.transform(selection, behaviour.constrain()(moved, scene.area(), whole));
    redo = () => centre([x, y], wanted);
  }

  function fit(): void {
    centre(middleOf(whole), fitting());
    redo = fit;
  }

  /** Centres the box with a margin, at a size at which names can be read if it all fits. */
  function show(box: Box, most = Math.max(scales.readable, current.k)): void {
    const wanted = Math.min(0.85 * scaleToHold(box), most);
    if (wanted <= fitting()) fit();
    else centre(middleOf(box), wanted);
    redo = () => show(box, most);
  }

  /** The selection is drawn toward the middle, so that it does not end at an edge. */
  function zoomBy(factor: number): void {
    const area = scene.area();
    const focus = scene.focus();
    const seen = focus && current.apply(focus);
    const inSight = seen?.every((place, axis) => place >= area[0][axis] && place <= area[1][axis]);
    centre(focus && inSight ? focus : current.invert(middleOf(area)), current.k * factor);
  }

  selection.call(behaviour).on("dblclick.zoom", null);
  let lastMiddle = middleOf(scene.area());
  new ResizeObserver(() => {
    if (redo) redo();
    else centre(current.invert(lastMiddle), current.k);
    lastMiddle = middleOf(scene.area());
  }).observe(surface);

  return {
    fit,
    show,
    zoomBy,
    /** Moves the view by so many pixels. */
    pan: (dx: number, dy: number): void => behaviour.translateBy(selection, -dx / current.k, -dy / current.k),
    /** From a point of the window to the picture's units. */
    toPicture(x: number, y: number): Point {
      const { left, top } = surface.getBoundingClientRect();
      return current.invert([x - left, y - top]);
    },
  };
}
