import * as THREE from 'three';
import { CUT, MATERIALS, OUT_OF_THE_WAY } from './materials.js';

/** @import { PartShape } from './part-shape.js' */

/** The cosine from which the eye counts as looking along a feature's axis. */
const ALONG_AXIS = 0.95;
/** In radii of the part. Keeps the cut out of a face that lies in its plane. */
const CLEARANCE = 5e-4;

/**
 * Cuts away what lies between the eye and the selection, or the part's middle. The plane is square to the stock and,
 * for a feature, holds its axis.
 *
 * @param {PartShape} shape
 * @param {StockResult} stock
 * @param {Target | null} target
 * @param {THREE.Vector3} eye a unit vector from the part
 * @returns {THREE.Object3D[]} the hatched face of the cut, and its outline
 */
export function cut(shape, stock, target, eye) {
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
  const outward = normal.multiplyScalar(Math.sign(normal.dot(eye)) || 1);
  const radius = shape.box.max.length();
  CUT.setFromNormalAndCoplanarPoint(outward.clone().negate(), point.addScaledVector(outward, -CLEARANCE * radius));
  const face = new THREE.Mesh(new THREE.PlaneGeometry(4 * radius, 4 * radius).lookAt(outward), MATERIALS.cutFace);
  face.position.copy(point);
  face.renderOrder = 1;
  const counters = [MATERIALS.exits, MATERIALS.entries].map((material) => new THREE.Mesh(shape.geometry, material));
  return [...counters, face, new THREE.LineSegments(shape.crossings(CUT), MATERIALS.cutEdge)];
}

export function uncut() {
  CUT.constant = OUT_OF_THE_WAY;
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
