import * as THREE from 'three';

// Distances and angles between exact points, lines and planes.

/**
 * @typedef {object} Gauge what a pick stands for
 * @property {'point' | 'line' | 'plane'} kind
 * @property {THREE.Vector3} at the point itself, or a point of the line or plane near the pick
 * @property {THREE.Vector3} axis a line's direction, a plane's normal or a circle's axis; else zero
 * @property {number} radius of the circle, cylinder or sphere round it; else 0
 */

/** The sine below which directions count as parallel: a micrometre in 100 mm. */
const PARALLEL = 1e-5;
/** Millimetres; less than is shown. */
const TOUCHING = 5e-4;
const ORDER = ['point', 'line', 'plane'];

/**
 * @param {Gauge} one
 * @param {Gauge} other
 * @returns {{ends: THREE.Vector3[] | null, lengths: [string, number][], angle: number | null}} the angle in degrees
 */
export function between(one, other) {
  const [a, b] = [one, other].sort((p, q) => ORDER.indexOf(p.kind) - ORDER.indexOf(q.kind));
  const sine = a.kind === b.kind ? a.axis.clone().cross(b.axis).length() : Math.abs(a.axis.dot(b.axis));
  if (a.kind === 'point' || sine < PARALLEL) {
    const ends = [a.at, foot(a.at, b)];
    return { ends, lengths: lengths(a, b, ends[1].clone().sub(ends[0])), angle: null };
  }
  if (a.kind === 'plane') {
    // As a protractor reads it, between the faces rather than their normals.
    return { ends: null, lengths: [], angle: 180 - THREE.MathUtils.radToDeg(a.axis.angleTo(b.axis)) };
  }
  const angle = THREE.MathUtils.radToDeg(Math.asin(Math.min(1, sine)));
  if (b.kind === 'plane') {
    return { ends: null, lengths: [], angle };
  }
  const across = b.axis.clone().cross(a.axis.clone().cross(b.axis));
  const nearest = a.at.clone().addScaledVector(a.axis, b.at.clone().sub(a.at).dot(across) / a.axis.dot(across));
  const ends = [nearest, foot(nearest, b)];
  return { ends, lengths: [['Distance', ends[0].distanceTo(ends[1])]], angle };
}

/**
 * @param {THREE.Vector3} point
 * @param {Gauge} gauge
 */
function foot(point, { kind, at, axis }) {
  const arm = point.clone().sub(at);
  if (kind === 'point') {
    return at;
  }
  return (kind === 'line' ? arm.projectOnVector(axis) : arm.projectOnPlane(axis)).add(at);
}

/**
 * @param {Gauge} a
 * @param {Gauge} b
 * @param {THREE.Vector3} step the shortest from a to b
 */
function lengths(a, b, step) {
  const distance = step.length();
  const round = [a, b].filter(({ radius }) => radius > 0);
  /** @type {[string, number][]} */
  const all = [['Distance', distance]];
  if (round.length && round.every(({ axis }) => Math.abs(axis.dot(step)) < TOUCHING)) {
    const outside = distance - a.radius - b.radius;
    const inside = round.length === 2 ? Math.abs(a.radius - b.radius) - distance : 0;
    if (Math.max(outside, inside) > TOUCHING) {
      all.push(['Between the walls', Math.max(outside, inside)]);
    }
  } else if (round.length === 2 && a.axis.length() > 0 && a.axis.clone().cross(b.axis).length() < PARALLEL) {
    all.push(['Between the axes', step.clone().projectOnPlane(a.axis).length()]);
  }
  if (b.kind === 'point') {
    step.toArray().forEach((part, i) => all.push([`Along ${'XYZ'[i]}`, Math.abs(part)]));
  }
  return all;
}
