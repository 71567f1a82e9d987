import * as THREE from 'three';
import { byId, el, fill, place } from './dom.js';
import { CUT, MATERIALS } from './materials.js';
import { between } from './measure.js';
import { degrees } from './units.js';
import { facts } from './widgets.js';

/** @import { Gauge } from './measure.js' */
/** @import { ModelView } from './model-view.js' */
/** @import { PartShape } from './part-shape.js' */
/** @import { Units } from './units.js' */

/** @typedef {Gauge & {name: string, face?: number, edge?: MeshEdge, length?: number, rough?: boolean}} Pick */

/** Pixels within which the pointer takes an edge, or a corner, rather than the face. */
const SNAP = { edge: 5, corner: 9 };
/** Pixels of depth by which an edge may seem to lie behind the surface at its own place. */
const BEHIND = 2;

/** The measuring tool: takes two picks in the view, and shows what lies between them. */
export class Measuring {
  /** @type {Pick[]} */ #picks = [];
  /** @type {THREE.Vector3 | null} */ #labelAt = null;
  #view;
  #units;

  /**
   * @param {ModelView} view
   * @param {() => Units} units
   */
  constructor(view, units) {
    this.#view = view;
    this.#units = units;
    view.beforeDraw(() => {
      byId('span-label').hidden = !this.#labelAt;
      if (this.#labelAt) {
        place(byId('span-label'), view.viewport.pixelOf(this.#labelAt));
      }
    });
  }

  /** @param {boolean} on */
  reset(on) {
    this.#picks = [];
    byId('measurement').hidden = !on;
    byId('model').classList.toggle('measuring', on);
    this.#view.put('hover', []);
    this.describe();
  }

  /** @param {Pixel | null} pixel */
  hover(pixel) {
    const pick = pixel && this.#pickAt(pixel);
    this.#view.put('hover', pick ? this.#marks(pick) : []);
    fill(byId('hover'), pick && this.#nameOf(pick));
  }

  /** @param {Pixel} pixel */
  click(pixel) {
    const pick = this.#pickAt(pixel);
    this.#picks = pick ? [...(this.#picks.length === 1 ? this.#picks : []), pick] : [];
    this.describe();
  }

  describe() {
    const units = this.#units();
    const [one, other] = this.#picks;
    const { ends, lengths, angle } = other ? between(one, other) : { ends: null, lengths: [], angle: null };
    const about = this.#picks.some((pick) => pick.rough) ? 'about ' : '';
    /** @type {[string, string][]} */
    const values = lengths.map(([name, length]) => [name, about + units.length(length)]);
    if (angle != null) {
      values.push(['Angle', degrees(angle)]);
    }
    fill(
      byId('measurement'),
      this.#picks.map((pick) => el('p', {}, this.#nameOf(pick))),
      !other && el('p', { className: 'aside' }, one ? 'Click a second one.' : 'Click a face, an edge or a corner.'),
      !one && el('p', { className: 'aside' }, 'A circle gives its centre, a bore its axis.'),
      facts(values),
    );
    fill(byId('span-label'), values[0]?.[1]);
    this.#labelAt = ends && ends[0].clone().lerp(ends[1], 0.5);
    this.#view.put('measurement', [
      ...this.#picks.flatMap((pick) => this.#marks(pick)),
      ...(ends ? [dots(ends), new THREE.LineSegments(through(ends), MATERIALS.measuredLine)] : []),
    ]);
  }

  /** @param {Pick} pick */
  #nameOf({ name, radius, length }) {
    const units = this.#units();
    return name + (radius ? `, Ø${units.length(2 * radius)}` : '') + (length ? `, ${units.length(length)} long` : '');
  }

  /** @param {Pick} pick */
  #marks({ kind, at, face, edge }) {
    return [
      face != null && this.#view.faces([face], MATERIALS.measured),
      edge && new THREE.LineSegments(this.#view.shape?.segments([edge.points]), MATERIALS.measuredLine),
      kind === 'point' && dots([at]),
    ].flatMap((mark) => mark || []);
  }

  /**
   * @param {Pixel} pixel
   * @returns {Pick | null}
   */
  #pickAt(pixel) {
    const { shape } = this.#view;
    const hit = this.#view.hitAt(pixel);
    // An edge on the outline is also picked from just beside the part.
    const beside = [-SNAP.edge, SNAP.edge].flatMap((by) => [
      { ...pixel, x: pixel.x + by },
      { ...pixel, y: pixel.y + by },
    ]);
    const faces = [hit, ...beside.map((near) => this.#view.hitAt(near))].flatMap((found) => found?.face ?? []);
    const near = shape && this.#edgeAt(shape, faces, pixel);
    if (shape && near) {
      return this.#edgePick(shape, near.edge, near.point, pixel);
    }
    return shape && hit?.face != null ? facePick(shape, hit.face, hit.point) : null;
  }

  /**
   * @param {PartShape} shape
   * @param {number[]} faces
   * @param {Pixel} pixel
   */
  #edgeAt(shape, faces, pixel) {
    const { viewport } = this.#view;
    const ray = viewport.rayAt(pixel);
    const perPixel = viewport.span() / viewport.canvas.clientHeight;
    /** @param {THREE.Vector3} point */
    const isSeen = (point) => {
      const front = this.#view.hitAt(viewport.pixelOf(point))?.point ?? point;
      return CUT.distanceToPoint(point) >= 0 && front.clone().sub(point).dot(viewport.eye()) < BEHIND * perPixel;
    };
    let [nearest, least] = [/** @type {{edge: MeshEdge, point: THREE.Vector3} | null} */ (null), SNAP.edge * perPixel];
    for (const edge of shape.edgesOf(faces)) {
      for (let i = 0; i + 6 <= edge.points.length; i += 3) {
        const [from, to] = [i, i + 3].map((at) => shape.point(edge.points.slice(at, at + 3)));
        const point = new THREE.Vector3();
        const distance = Math.sqrt(Math.max(0, ray.distanceSqToSegment(from, to, undefined, point)));
        if (distance < least && isSeen(point)) {
          [nearest, least] = [{ edge, point }, distance];
        }
      }
    }
    return nearest;
  }

  /** @type {(shape: PartShape, edge: MeshEdge, point: THREE.Vector3, pixel: Pixel) => Pick} */
  #edgePick = (shape, edge, point, pixel) => {
    const { exact, points } = edge;
    const axis = new THREE.Vector3().fromArray(exact?.axis ?? [0, 0, 0]);
    if (exact?.kind === 'CIRCLE') {
      return {
        kind: 'point',
        name: 'Centre of a circle',
        at: shape.point(exact.origin),
        axis,
        radius: exact.radius,
        edge,
      };
    }
    const ends = [points.slice(0, 3), points.slice(-3)].map((end) => shape.point(end));
    const corner = ends.find((end) => {
      const { x, y } = this.#view.viewport.pixelOf(end);
      return Math.hypot(x - pixel.x, y - pixel.y) < SNAP.corner;
    });
    if (corner) {
      return { kind: 'point', name: 'Corner', at: corner, axis: new THREE.Vector3(), radius: 0 };
    }
    return exact
      ? { kind: 'line', name: 'Straight edge', at: point, axis, radius: 0, edge, length: ends[0].distanceTo(ends[1]) }
      : { kind: 'point', name: 'Point on a curved edge', at: point, axis, radius: 0, edge, rough: true };
  };
}

/** @type {(shape: PartShape, face: number, point: THREE.Vector3) => Pick} */
const facePick = (shape, face, point) => {
  const exact = shape.exactFaces.get(face);
  const none = new THREE.Vector3();
  if (!exact) {
    return { kind: 'point', name: 'Point on a freeform face', at: point, axis: none, radius: 0, rough: true };
  }
  const [origin, axis] = [shape.point(exact.origin), new THREE.Vector3().fromArray(exact.axis)];
  const arm = point.clone().sub(origin);
  const { kind, radius } = exact;
  if (kind === 'PLANE') {
    return { kind: 'plane', name: 'Flat face', at: arm.projectOnPlane(axis).add(origin), axis, radius, face };
  }
  if (kind === 'SPHERE') {
    return { kind: 'point', name: 'Centre of a sphere', at: origin, axis: none, radius, face };
  }
  const name = kind === 'CYLINDER' ? 'Axis of a cylinder' : 'Axis of a round face';
  return { kind: 'line', name, at: arm.projectOnVector(axis).add(origin), axis, radius, face };
};

/** @param {THREE.Vector3[]} points */
function through(points) {
  return new THREE.BufferGeometry().setFromPoints(points);
}

/** @param {THREE.Vector3[]} points */
function dots(points) {
  return new THREE.Points(through(points), MATERIALS.measuredPoint);
}
