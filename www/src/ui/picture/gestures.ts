// Drags, pinches and the wheel, in the pixels of the picture.
import type { Gesture } from '../../engine/pictures';

type Pixel = Gesture['to'];

/** The middle of a picture, in its own pixels. */
export const MIDDLE: [number, number] = [300, 300];
/** A press that moves less than this, in CSS pixels, is a click. */
const CLICK_DISTANCE = 4;

export function pixelOf({ clientX, clientY }: MouseEvent, canvas: Element): Pixel {
  const { x, y, width } = canvas.getBoundingClientRect();
  const scale = (2 * MIDDLE[0]) / width;
  return [(clientX - x) * scale, (clientY - y) * scale];
}

/** The middle of one or two fingers, and their distance. */
function grip(pixels: Iterable<Pixel>): { at: Pixel; width: number } {
  const [a = MIDDLE, b = a] = pixels;
  return {
    at: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
    width: Math.hypot(a[0] - b[0], a[1] - b[1]) || 1,
  };
}

/** The wheel zooms only with Ctrl or ⌘, so that the page keeps its scrolling. */
export function attachGestures(
  canvas: HTMLElement,
  signal: AbortSignal,
  follow: (gesture: Gesture) => void,
): void {
  const pointers = new Map<number, Pixel>();
  let press: PointerEvent | undefined;
  let hasDragged = false;

  function down(event: PointerEvent): void {
    if (event.button !== 0) return;
    if (event.isPrimary) {
      pointers.clear();
      press = event;
      hasDragged = false;
    }
    pointers.set(event.pointerId, pixelOf(event, canvas));
  }

  function move(event: PointerEvent): void {
    if (event.buttons === 0) pointers.delete(event.pointerId);
    if (!press || !pointers.has(event.pointerId)) return;
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    if (distance > CLICK_DISTANCE) hasDragged = true;
    if (!hasDragged) return;
    // Each frame replaces the mark that was pressed. An earlier capture would hide it from a click.
    for (const id of pointers.keys()) canvas.setPointerCapture(id);
    // Nothing is pointed at during a drag.
    event.stopImmediatePropagation();
    const before = grip(pointers.values());
    pointers.set(event.pointerId, pixelOf(event, canvas));
    const after = grip(pointers.values());
    follow({ from: before.at, to: after.at, growth: after.width / before.width });
  }

  function wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A pinch on a touch pad comes as tiny steps of the wheel; a real wheel's are not tiny.
    const growth = 2 ** Math.max(-0.7, Math.min(0.7, -event.deltaY / 50));
    const at = pixelOf(event, canvas);
    follow({ from: at, to: at, growth });
  }

  function lift(event: PointerEvent): void {
    pointers.delete(event.pointerId);
  }

  /** The end of a drag is no click. */
  function click(event: MouseEvent): void {
    if (hasDragged) event.stopImmediatePropagation();
  }

  const options = { signal, capture: true, passive: false };
  canvas.addEventListener('pointerdown', down, options);
  canvas.addEventListener('pointermove', move, options);
  canvas.addEventListener('wheel', wheel, options);
  canvas.addEventListener('click', click, options);
  addEventListener('pointerup', lift, options);
  addEventListener('pointercancel', lift, options);
}
