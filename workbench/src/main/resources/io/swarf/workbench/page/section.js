import * as THREE from 'three';
import { byId, fill, place } from './dom.js';
import { CUT, MATERIALS, OUT_OF_THE_WAY } from './materials.js';
import { directionName } from './units.js';

/** @import { ModelView } from './model-view.js' */
/** @import { Units } from './units.js' */
/** @import { PartShape } from './part-shape.js' */

/** The cosine from which the eye counts as looking along a feature's axis. */
const ALONG_AXIS = 0.95;
/** In radii of the part. Keeps the cut out of a face that lies in its plane. */
const CLEARANCE = 5e-4;
/** A normal that looks shorter than this points at the eye, and is dragged up and down instead. */
const END_ON = 0.2;
/** Of the part's depth, for each press of an arrow key. */
const KEY_STEP = 0.02;
/** In radii of the part. */
const FRAME_MARGIN = 0.08;

/** The plane that cuts away the near side of the model, and the handle that drags it along its normal. */
export class Section {
  #handle = byId('section-handle');
  #view;
  #units;
  /** @type {{point: THREE.Vector3, outward: THREE.Vector3} | null} */ #plane = null;

  /**
   * @param {ModelView} view
   * @param {() => Units} units
   */
  constructor(view, units) {
    this.#view = view;
    this.#units = units;
    view.beforeDraw(() => this.#placeHandle());
    const last = new THREE.Vector2();
    this.#handle.onpointerdown = ({ pointerId, clientX, clientY }) => {
      this.#handle.setPointerCapture(pointerId);
      last.set(clientX, clientY);
    };
    this.#handle.onpointermove = ({ pointerId, clientX, clientY }) => {
      if (this.#handle.hasPointerCapture(pointerId)) {
        this.#drag(new THREE.Vector2(clientX - last.x, last.y - clientY));
        last.set(clientX, clientY);
      }
    };
    this.#handle.onkeydown = (event) => {
      const steps = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key];
      if (steps) {
        event.preventDefault();
        this.#move(steps * KEY_STEP * 2 * this.#reach());
      }
    };
  }

  /**
   * @param {StockResult | null} stock null for no section
   * @param {Target | null} target
   */
  aim(stock, target) {
    const { shape, viewport } = this.#view;
    this.#plane = stock && shape ? planeFor(shape, stock, target, viewport.eye()) : null;
    this.draw();
  }

  /** Cuts whatever the view now shows, and hatches the face of the cut. */
  draw() {
    const { shape, workpiece } = this.#view;
    CUT.constant = OUT_OF_THE_WAY;
    if (!this.#plane || !shape) {
      this.#view.put('section', []);
      return;
    }
    const { outward } = this.#plane;
    const radius = shape.box.max.length();
    const point = this.#plane.point.clone().addScaledVector(outward, -CLEARANCE * radius);
    CUT.setFromNormalAndCoplanarPoint(outward.clone().negate(), point);
    const face = new THREE.Mesh(new THREE.PlaneGeometry(16 * radius, 16 * radius).lookAt(outward), MATERIALS.cutFace);
    face.position.copy(point);
    face.renderOrder = 1;
    const counters = workpiece
      ? [MATERIALS.workpieceExits, MATERIALS.workpieceEntries].map((look) => new THREE.Mesh(workpiece.surface, look))
      : [MATERIALS.exits, MATERIALS.entries].map((look) => new THREE.Mesh(shape.geometry, look));
    const outline = workpiece ? [] : [new THREE.LineSegments(shape.crossings(CUT), MATERIALS.cutEdge)];
    const frame = new THREE.LineLoop(new THREE.BufferGeometry().setFromPoints(this.#corners()), MATERIALS.cutFrame);
    this.#view.put('section', [...counters, face, frame, ...outline], counters);
  }

  /** Of a rectangle in the plane, a little larger than the part. */
  #corners() {
    const { point, outward } = this.#plane ?? { point: new THREE.Vector3(), outward: new THREE.Vector3(1, 0, 0) };
    const across = new THREE.Vector3()
      .setComponent(Math.abs(outward.z) > 0.9 ? 1 : 2, 1)
      .cross(outward)
      .normalize();
    const margin = FRAME_MARGIN * (this.#view.shape?.box.max.length() ?? 0);
    const [u, v] = [across, outward.clone().cross(across)].map((side) => side.setLength(this.#reach(side) + margin));
    const centre = point.clone().projectOnVector(outward);
    return [0, 1, 2, 3].map((i) =>
      centre
        .clone()
        .addScaledVector(u, i < 2 ? 1 : -1)
        .addScaledVector(v, i % 3 ? 1 : -1),
    );
  }

  /** @param {THREE.Vector2} pixels to the right and upward */
  #drag(pixels) {
    const { camera, canvas } = this.#view.viewport;
    const { x, y } = this.#plane?.outward.clone().transformDirection(camera.matrixWorldInverse) ?? { x: 0, y: 0 };
    const along = Math.hypot(x, y) < END_ON ? new THREE.Vector2(0, -1) : new THREE.Vector2(x, y);
    this.#move(((pixels.dot(along) / along.lengthSq()) * this.#view.viewport.span()) / canvas.clientHeight);
  }

  /** @param {number} distance outward */
  #move(distance) {
    if (this.#plane) {
      const { point, outward } = this.#plane;
      const now = point.dot(outward);
      point.addScaledVector(outward, THREE.MathUtils.clamp(now + distance, -this.#reach(), this.#reach()) - now);
      this.draw();
    }
  }

  /** How far the part's box reaches from its centre along a direction. */
  #reach(direction = this.#plane?.outward) {
    const half = this.#view.shape?.box.max.toArray() ?? [];
    return half.reduce((sum, size, i) => sum + size * Math.abs(direction?.getComponent(i) ?? 0), 0);
  }

  #placeHandle() {
    const { shape, viewport } = this.#view;
    this.#handle.hidden = !this.#plane || !shape;
    if (this.#plane && shape) {
      const { point, outward } = this.#plane;
      const axis = outward.clone().multiplyScalar(outward.x + outward.y + outward.z < 0 ? -1 : 1);
      const at = point.clone().add(shape.centre).dot(axis);
      const name = directionName(axis.toArray());
      const text = `${name.startsWith('+') ? name.slice(1) : 'At'} ${this.#units().length(Number(at.toFixed(2)))}`;
      fill(this.#handle, text);
      Object.assign(this.#handle, { ariaValueNow: String(at), ariaValueText: text });
      const [{ x, y }] = this.#corners()
        .map((corner) => viewport.pixelOf(corner))
        .sort((one, other) => one.x + one.y / 2 - other.x - other.y / 2);
      const { clientWidth, clientHeight } = viewport.canvas;
      const { clamp } = THREE.MathUtils;
      place(this.#handle, { x: clamp(x, 60, clientWidth - 120), y: clamp(y, 18, clientHeight - 18) });
    }
  }
}

/**
 * Where to cut so as to see into the selection, or the part's middle. The plane is square to the stock and, for a
 * feature, holds its axis.
 *
 * @param {PartShape} shape
 * @param {StockResult} stock
 * @param {Target | null} target
 * @param {THREE.Vector3} eye a unit vector from the part
 */
function planeFor(shape, stock, target, eye) {
  const members = target?.kind === 'group' ? target.features : [];
  const feature = target?.kind === 'feature' ? target.feature : members.at(0);
  const box = shape.boxOf(feature?.faces ?? target?.faces ?? []);
  const point = box.isEmpty() ? shape.point(stock.origin) : box.getCenter(new THREE.Vector3());
  const axis = new THREE.Vector3().fromArray(feature?.axis ?? [0, 0, 0]);
  if (feature?.segments.length) {
    const origin = shape.point(feature.origin);
    point.sub(origin).projectOnVector(axis).add(origin);
  }
  const normal = Math.abs(axis.dot(eye)) > ALONG_AXIS ? axis : facing(stock, axis, eye);
  return { point, outward: normal.multiplyScalar(Math.sign(normal.dot(eye)) || 1) };
}

/**
 * Of the stock's axes, made square to the given one, that which points most nearly at the eye or away from it.
 *
 * @param {StockResult} stock
 * @param {THREE.Vector3} axis may be zero
 * @param {THREE.Vector3} eye
 */
function facing(stock, axis, eye) {
  return stock.axes
    .map((direction) => new THREE.Vector3().fromArray(direction).projectOnPlane(axis))
    .filter((direction) => direction.length() > 0.5)
    .map((direction) => direction.normalize())
    .reduce((best, other) => (Math.abs(other.dot(eye)) > Math.abs(best.dot(eye)) ? other : best));
}
