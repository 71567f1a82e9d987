import { el, svg } from './dom.js';
import { degrees } from './units.js';
import { counted } from './vocabulary.js';

/** @import { Units } from './units.js' */

const CHORD_TURN = Math.PI / 24;
const MOST_FIGURES = 4;

/**
 * Points along a closed loop of x, y and bulge, the first of them again at the end.
 *
 * @param {number[][]} loop
 * @returns {number[][]}
 */
export function along(loop) {
  const points = loop.flatMap(([x, y, bulge], i) => {
    const [dx, dy] = [loop[(i + 1) % loop.length][0] - x, loop[(i + 1) % loop.length][1] - y];
    const sweep = 4 * Math.atan(bulge);
    const chords = Math.max(1, Math.ceil(Math.abs(sweep) / CHORD_TURN));
    return Array.from({ length: chords }, (_, chord) => {
      // The chord to a point of an arc is the whole chord, turned and shortened.
      const part = (sweep * chord) / chords;
      const [scale, turn] = [chord && Math.sin(part / 2) / Math.sin(sweep / 2), (part - sweep) / 2];
      const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
      return [x + cos * dx - sin * dy, y + sin * dx + cos * dy];
    });
  });
  return [...points, points[0]];
}

/**
 * Each cut's loops as a small drawing. A revolution is shown as its section, with its axis upright.
 *
 * @param {FeatureCut[]} cuts
 * @param {Units} units
 * @returns {Content}
 */
export function contourFigures(cuts, units) {
  const figures = cuts.slice(0, MOST_FIGURES).map(({ loops, height, wall, angle }) => {
    const own = loops.map(along);
    const mirrored = height == null && angle == null ? own.map((line) => line.map(([x, y]) => [-x, y])) : [];
    const lines = [...own, ...mirrored];
    const [[left, width], [bottom, tall]] = [0, 1].map((axis) => rangeOf(lines.flat().map((point) => point[axis])));
    const path = lines.map((line) => `M${line.map(([x, y]) => `${x - left} ${bottom + tall - y}`).join('L')}Z`);
    const size = `${units.number(width)} × ${units.number(tall)}`;
    const caption =
      height == null
        ? `${mirrored.length ? 'Ø' : ''}${size}, turned${angle == null ? '' : ` through ${degrees(angle)}`}`
        : `${size}, ${units.number(height)} deep${wall ? ', shaped wall' : ''}`;
    const drawing = svg('svg', { viewBox: `0 0 ${width} ${tall}` }, svg('path', { d: path.join('') }));
    return el('figure', {}, drawing, el('figcaption', {}, caption));
  });
  const more = cuts.length - figures.length;
  return [
    figures.length > 0 && el('div', { className: 'contours' }, figures),
    more > 0 && el('p', { className: 'aside' }, `And ${counted(more, 'more cut')}`),
  ];
}

/**
 * The least of some numbers, and how far they spread.
 *
 * @param {number[]} values
 */
function rangeOf(values) {
  const least = values.reduce((one, other) => Math.min(one, other));
  return [least, values.reduce((one, other) => Math.max(one, other)) - least];
}
