import * as THREE from 'three';
import { facesTarget } from './body-model.js';
import { button, byId, el, fill, place, svg, typed } from './dom.js';
import { cellsOf, frameOf } from './requirements.js';

/** @import { ModelView } from './model-view.js' */
/** @import { PartShape } from './part-shape.js' */
/** @import { Units } from './units.js' */

/** @typedef {{element: HTMLElement, datum: boolean, spots: THREE.Vector3[], at: THREE.Vector3, seen: boolean}} Tag */

/** How many points of its faces a tag tries, to find one in sight. */
const SPOTS = 10;
/** Milliseconds of rest after which the tags look again what is in sight; rays are too slow for every frame. */
const REST = 120;
/** Pixels: between tags, and kept clear at the view's left, right (the buttons), top and bottom. */
const GAP = 6;
const CLEAR = { left: 8, right: 66, top: 8, bottom: 24 };

/**
 * Datums and tolerance frames on the model. Those of the same faces stand in one tag, and the tags in a column on each
 * side, with a leader to their faces. Where the columns are full, those of hidden faces are left out first.
 */
export class Tags {
  /** @type {Tag[]} */ #tags = [];
  #note = el('small', { className: 'left-out' });
  #view;
  #timer = 0;

  /** @param {ModelView} view */
  constructor(view) {
    this.#view = view;
    view.beforeDraw(() => {
      this.#layOut();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#look(), REST);
    });
  }

  /**
   * @param {BodyResult | null} body null for no tags
   * @param {Units} units
   * @param {(target: Target) => void} select
   */
  show(body, units, select) {
    const { shape } = this.#view;
    /** @type {Map<string, {faces: number[], datum: boolean, frames: Content[]}>} */
    const groups = new Map();
    for (const item of body ? [...body.requirements, ...body.datums] : []) {
      const faces = item.faces.toSorted((one, other) => one - other);
      const group = groups.get(faces.join()) ?? { faces, datum: false, frames: [] };
      const datum = 'label' in item;
      const frame = frameOf(datum ? [item.label] : cellsOf(item, units));
      group.datum ||= datum;
      group.frames.push(
        button(frame, () => select(facesTarget(faces)), { className: datum ? 'frame datum' : 'frame' }),
      );
      groups.set(faces.join(), group);
    }
    this.#tags = [...groups.values()].flatMap(({ faces, datum, frames }) => {
      const spots = shape ? spotsOn(shape, faces) : [];
      return spots.length
        ? { element: el('div', { className: 'tag' }, frames), datum, spots, at: spots[0], seen: true }
        : [];
    });
    fill(
      byId('tags'),
      this.#tags.map(({ element }) => element),
      this.#note,
    );
    this.#look();
  }

  #look() {
    const { viewport } = this.#view;
    const slack = (2 * viewport.span()) / viewport.canvas.clientHeight;
    for (const tag of this.#tags) {
      const spot = tag.spots.find((point) => {
        const front = this.#view.hitAt(viewport.pixelOf(point))?.point ?? point;
        return front.distanceTo(point) < slack;
      });
      Object.assign(tag, { at: spot ?? tag.spots[0], seen: spot != null });
    }
    this.#layOut();
  }

  #layOut() {
    const { viewport } = this.#view;
    const { clientWidth, clientHeight } = viewport.canvas;
    const room = [0, 1].map(() => clientHeight - CLEAR.top - CLEAR.bottom);
    this.#tags.forEach(({ element }) => (element.hidden = false));
    const placed = this.#tags
      .map((tag) => ({ ...tag, ...viewport.pixelOf(tag.at), height: tag.element.offsetHeight + GAP, side: 0, top: 0 }))
      .sort((one, other) => Number(other.seen) - Number(one.seen) || Number(other.datum) - Number(one.datum))
      .filter((tag) => {
        const nearer = Number(tag.x > clientWidth / 2);
        tag.side = room[nearer] >= tag.height ? nearer : 1 - nearer;
        tag.element.hidden = room[tag.side] < tag.height;
        room[tag.side] -= tag.element.hidden ? 0 : tag.height;
        return !tag.element.hidden;
      })
      .sort((one, other) => one.y - other.y);
    for (const side of [0, 1]) {
      const column = placed.filter((tag) => tag.side === side);
      column.reduce((free, tag) => (tag.top = Math.max(free, tag.y - tag.height)) + tag.height, CLEAR.top);
      column.reduceRight((free, tag) => (tag.top = Math.min(tag.top, free - tag.height)), clientHeight - CLEAR.bottom);
    }
    const leaders = placed.map(({ element, datum, seen, side, top, x, y }) => {
      const { offsetWidth, offsetHeight } = element;
      const left = side ? clientWidth - CLEAR.right - offsetWidth : CLEAR.left;
      const [start, level] = [side ? left : left + offsetWidth, top + Math.min(10, offsetHeight / 2)];
      place(element, { x: left, y: top });
      element.classList.toggle('right', side === 1);
      return svg(
        'g',
        { class: seen ? '' : 'behind' },
        svg('path', { d: `M${start} ${level}h${side ? -10 : 10}L${x} ${y}` }),
        datum
          ? svg('polygon', { points: `${x - 5},${y + 3} ${x + 5},${y + 3} ${x},${y - 6}` })
          : svg('circle', { cx: x, cy: y, r: 2.5 }),
      );
    });
    fill(typed('leaders', SVGElement), leaders);
    const out = this.#tags.length - placed.length;
    fill(this.#note, out > 0 && `${out} more in the list; turn the part to see others`);
  }
}

/**
 * Middles of triangles spread over some faces, the larger first, and then points of their edges, which are all that is
 * seen of a bore from its end.
 *
 * @param {PartShape} shape
 * @param {number[]} faces
 */
function spotsOn(shape, faces) {
  const corners = shape.subset(faces).getAttribute('position');
  const triangles = Array.from({ length: corners.count / 3 }, (_, i) =>
    new THREE.Triangle().setFromAttributeAndIndices(corners, 3 * i, 3 * i + 1, 3 * i + 2),
  );
  const largest = triangles.reduce((most, triangle) => Math.max(most, triangle.getArea()), 0);
  const middles = triangles
    .filter((one) => one.getArea() > largest / 4)
    .map((one) => one.getMidpoint(new THREE.Vector3()));
  const rims = shape.edgesOf(faces).map(({ points }) => {
    const middle = 3 * Math.floor(points.length / 6);
    return shape.point(points.slice(middle, middle + 3)).lerp(shape.point(points.slice(middle - 3, middle)), 0.5);
  });
  return [middles, rims].flatMap((all) => all.filter((_, i) => i % Math.ceil(all.length / SPOTS) === 0));
}
