// The picture of a grid as it stands on screen, as an SVG file that needs no style sheet.
import { logScale, powerOfTen, rounded } from '../../ui/magnitude';
import { heat } from '../grid/heat';

const SVG = 'http://www.w3.org/2000/svg';

/** What the style sheet decides of a mark. */
const PAINT = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
];

/** In pixels. */
const MARGIN = 16;
const LINE = 26;
const FONT_SIZE = 15;
const RAMP = { width: 144, height: 9, steps: 36 };
/** About the width of a character, in font sizes. */
const CHARACTER_WIDTH = 0.56;
/** A longer number in the legend is rounded. */
const LEGEND_DIGITS = 7;

function element(name: string, attributes: Record<string, string | number>, text?: string) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  if (text !== undefined) made.textContent = text;
  return made;
}

/** Marks, and the box that they fill. */
interface Marks {
  group: Element;
  box: { x: number; y: number; width: number; height: number };
}

/** A copy in which each mark carries its own paint. */
function painted(original: Element): Element {
  const copy = original.cloneNode(false) as Element;
  for (const name of ['class', 'style', 'data-axis', 'data-dashed']) copy.removeAttribute(name);
  const style = getComputedStyle(original);
  for (const name of PAINT) copy.setAttribute(name, style.getPropertyValue(name));
  for (const child of original.childNodes) {
    copy.append(child instanceof Element ? painted(child) : child.cloneNode());
  }
  return copy;
}

function triangleMarks(triangle: SVGSVGElement): Marks {
  const group = element('g', {});
  group.append(...[...triangle.children].map(painted));
  return { group, box: triangle.getBBox() };
}

/** The columns of maps are boxes of the page, and are measured. */
function chartMarks(chart: Element): Marks {
  const group = element('g', {});
  const { top, bottom } = chart.getBoundingClientRect();
  const left = chart.firstElementChild?.getBoundingClientRect().left ?? 0;
  const right = chart.lastElementChild?.getBoundingClientRect().right ?? 0;
  for (const column of chart.querySelectorAll('span')) {
    const { x, y, width, height } = column.getBoundingClientRect();
    const fill = getComputedStyle(column).backgroundColor;
    group.append(element('rect', { x, y, width, height, fill }));
    const label = column.parentElement?.dataset.label;
    if (label) group.append(element('text', { x: x + width / 2, y: bottom + 18 }, label));
  }
  group.append(element('text', { x: (left + right) / 2, y: bottom + 18 + LINE }, 'vertices →'));
  return { group, box: { x: left, y: top, width: right - left, height: bottom - top + 2 * LINE } };
}

function shortNumber(count: string): string {
  if (count.length <= LEGEND_DIGITS) return count;
  const { mantissa, exponent } = rounded(count, 2);
  return `≈${mantissa}×${powerOfTen(exponent)}`;
}

/** Centred on x = 0, with its baseline at y = 0. */
function legend(counts: string[]): Element {
  const { least, most } = logScale(counts);
  const group = element('g', { 'font-size': 0.85 * FONT_SIZE });
  const end = RAMP.width / 2;
  const step = RAMP.width / RAMP.steps;
  for (let place = 0; place < RAMP.steps; place++) {
    const fill = heat().fill(place / (RAMP.steps - 1));
    const x = place * step - end;
    group.append(
      element('rect', { x, y: -RAMP.height, width: step + 0.5, height: RAMP.height, fill }),
    );
  }
  group.append(element('text', { x: -end - 8, 'text-anchor': 'end' }, shortNumber(least)));
  const lastWords = `${shortNumber(most)}, logarithmic scale`;
  group.append(element('text', { x: end + 8, 'text-anchor': 'start' }, lastWords));
  return group;
}

/** The width that the legend needs at most. */
const LEGEND_WIDTH = 540;

/** Undefined if no picture of a grid is on screen. `counts` are those of its cells that are not zero. */
export function gridPicture(title: string, counts: string[]): string | undefined {
  const card = document.querySelector('.counts-grid');
  const triangle = card?.querySelector<SVGSVGElement>(
    ':not([data-outdated]) > .counts-frame > svg',
  );
  const chart = card?.querySelector('.counts-chart [role="img"]');
  const marks = triangle ? triangleMarks(triangle) : chart && chartMarks(chart);
  if (!card || !marks) return undefined;

  const { group, box } = marks;
  const hasLegend = card.querySelector('.counts-legend') !== null;
  const titleWidth = CHARACTER_WIDTH * FONT_SIZE * title.length;
  const width = Math.ceil(Math.max(box.width, titleWidth, LEGEND_WIDTH) + 2 * MARGIN);
  const top = MARGIN + 1.5 * LINE;
  const bottom = top + box.height + (hasLegend ? LINE : 0);
  const height = Math.ceil(bottom + MARGIN);
  const { color, backgroundColor } = getComputedStyle(card);
  const svg = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: color,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    'text-anchor': 'middle',
  });
  svg.append(element('title', {}, title));
  svg.append(element('rect', { width, height, fill: backgroundColor }));
  svg.append(element('text', { x: width / 2, y: MARGIN + FONT_SIZE, 'font-weight': 600 }, title));
  group.setAttribute('transform', `translate(${(width - box.width) / 2 - box.x} ${top - box.y})`);
  svg.append(group);
  if (hasLegend) {
    const key = legend(counts);
    key.setAttribute('transform', `translate(${width / 2} ${bottom})`);
    svg.append(key);
  }
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
