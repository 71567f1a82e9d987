import * as THREE from 'three';
import { along } from './contour.js';
import { MATERIALS } from './materials.js';
import { COLOURS, CONVEXITY_COLOURS, colourOf } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { PartShape } from './part-shape.js' */

const CREASE_DEGREES = 25;
const BAR_FACETS = 96;
const ARROW_FACETS = 24;
const UP = new THREE.Vector3(0, 1, 0);

/**
 * @param {BodyModel} model
 * @returns {(face: number) => THREE.Color}
 */
export function faceColours(model) {
  const types = new Set(model.body.features.map((feature) => feature.type));
  const colours = new Map([...types].map((type) => [type, new THREE.Color(colourOf(type))]));
  const stock = new THREE.Color(COLOURS.stockFace);
  const unexplained = new THREE.Color(COLOURS.unexplained);
  return (face) =>
    colours.get(model.owners.get(face)?.type ?? '') ?? (model.faces.get(face)?.role === 'STOCK' ? stock : unexplained);
}

/**
 * @param {PartShape} shape
 * @param {StockResult} stock
 * @param {string | undefined} side the name of a side to mark
 */
export function stockLayer(shape, { shape: form, size, origin, axes }, side) {
  const bar = form === 'BAR';
  const geometry = bar
    ? new THREE.CylinderGeometry(size[0] / 2, size[0] / 2, size[1], BAR_FACETS).rotateX(Math.PI / 2)
    : new THREE.BoxGeometry(size[0], size[1], size[2]);
  const [x, y, z] = axes.map((axis) => new THREE.Vector3().fromArray(axis));
  geometry.applyMatrix4(new THREE.Matrix4().makeBasis(x, y, z).setPosition(shape.point(origin)));
  const groups = bar ? ['ROUND', '+Z', '-Z'] : ['+X', '-X', '+Y', '-Y', '+Z', '-Z'];
  const materials = groups.map((name) => (name === side ? MATERIALS.stockSide : MATERIALS.stock));
  return [new THREE.Mesh(geometry, materials), creases(geometry, MATERIALS.stockEdge)];
}

/**
 * @param {PartShape} shape
 * @param {TriangleData} delta
 */
export function deltaLayer(shape, { positions, triangles }) {
  const geometry = new THREE.BufferGeometry().setAttribute('position', shape.local(positions)).setIndex(triangles);
  return [new THREE.Mesh(geometry, MATERIALS.delta), creases(geometry, MATERIALS.deltaEdge)];
}

/**
 * A feature's cuts as glass, with their contours: a prism's at its top, and a revolution's on both sides of its axis.
 *
 * @param {PartShape} shape
 * @param {FeatureCut[]} cuts
 * @param {TriangleData} mesh
 */
export function cutLayer(shape, cuts, { positions, triangles }) {
  const geometry = new THREE.BufferGeometry().setAttribute('position', shape.local(positions)).setIndex(triangles);
  const contours = cuts.flatMap(({ origin, axis, xAxis, loops, height, angle }) => {
    const [z, x] = [axis, xAxis].map((vector) => new THREE.Vector3().fromArray(vector));
    const frame = new THREE.Matrix4().makeBasis(x, z.clone().cross(x), z).setPosition(origin[0], origin[1], origin[2]);
    const turns = height == null ? [0, THREE.MathUtils.degToRad(angle ?? 180)] : [0];
    /** @type {(point: number[], turn: number) => THREE.Vector3} */
    const lifted = ([u, v], turn) =>
      height == null ? new THREE.Vector3(u * Math.cos(turn), u * Math.sin(turn), v) : new THREE.Vector3(u, v, height);
    return turns.flatMap((turn) =>
      loops.map((loop) => along(loop).flatMap((point) => lifted(point, turn).applyMatrix4(frame).toArray())),
    );
  });
  return [
    new THREE.Mesh(geometry, MATERIALS.cut),
    new THREE.LineSegments(shape.segments(contours), MATERIALS.cutContour),
  ];
}

/**
 * @param {THREE.BufferGeometry} geometry
 * @param {THREE.Material} material
 */
function creases(geometry, material) {
  return new THREE.LineSegments(new THREE.EdgesGeometry(geometry, CREASE_DEGREES), material);
}

/**
 * The adjacency graph laid on the part: a ball on each node's face, and each arc through the edge that it stands for.
 *
 * @param {PartShape} shape
 * @param {GraphData} graph
 * @param {(face: number) => THREE.Color} colourOfFace
 */
export function graphLayer(shape, { nodes, arcs }, colourOfFace) {
  const radius = shape.box.max.length() * Math.min(0.016, 0.16 / Math.sqrt(nodes.length));
  const balls = new THREE.InstancedMesh(new THREE.IcosahedronGeometry(radius, 1), MATERIALS.node, nodes.length);
  nodes.forEach(({ point, faces }, i) => {
    balls.setMatrixAt(i, new THREE.Matrix4().setPosition(shape.point(point)));
    balls.setColorAt(i, colourOfFace(faces[0]));
  });
  const lines = shape.segments(arcs.map(({ a, b, point }) => [...nodes[a].point, ...point, ...nodes[b].point]));
  const colours = arcs.flatMap(({ convexity }) => {
    const colour = new THREE.Color(CONVEXITY_COLOURS[convexity] ?? CONVEXITY_COLOURS.SMOOTH).toArray();
    return [...colour, ...colour, ...colour, ...colour];
  });
  lines.setAttribute('color', new THREE.Float32BufferAttribute(colours, 3));
  return [balls, new THREE.LineSegments(lines, MATERIALS.arc)];
}

/**
 * An arrow of unit length that comes from the spindle and stops where its line meets the box.
 *
 * @param {THREE.Box3} box
 * @param {number[]} towardsSpindle
 * @param {boolean} chosen
 */
export function approachArrow(box, towardsSpindle, chosen) {
  const direction = new THREE.Vector3().fromArray(towardsSpindle);
  const half = box.getSize(new THREE.Vector3()).multiplyScalar(0.5).toArray();
  const reach = Math.min(
    ...towardsSpindle.map((part, i) => (Math.abs(part) > 0.1 ? half[i] / Math.abs(part) : Infinity)),
  );
  const parts = [
    new THREE.ConeGeometry(0.09, 0.3, ARROW_FACETS).rotateX(Math.PI).translate(0, 0.2, 0),
    new THREE.CylinderGeometry(0.026, 0.026, 0.7, ARROW_FACETS).translate(0, 0.7, 0),
  ];
  const materials = chosen
    ? [MATERIALS.arrow, MATERIALS.hiddenArrow]
    : [MATERIALS.otherArrow, MATERIALS.hiddenOtherArrow];
  const arrow = new THREE.Group().add(...parts.flatMap((part) => materials.map((look) => new THREE.Mesh(part, look))));
  arrow.quaternion.setFromUnitVectors(UP, direction);
  box.getCenter(arrow.position).addScaledVector(direction, reach);
  return arrow;
}

/**
 * The axes of a step's coordinates, in the colours of the triad.
 *
 * @param {PartShape} shape
 * @param {WorkZero} zero
 */
export function workZeroLayer(shape, { origin, axis, xAxis }) {
  const [z, x] = [axis, xAxis].map((vector) => new THREE.Vector3().fromArray(vector));
  return [x, z.clone().cross(x), z].map((direction, i) => {
    const arrow = new THREE.Group().add(
      new THREE.Mesh(
        new THREE.CylinderGeometry(0.025, 0.025, 0.8, ARROW_FACETS).translate(0, 0.4, 0),
        MATERIALS.axes[i],
      ),
      new THREE.Mesh(new THREE.ConeGeometry(0.08, 0.22, ARROW_FACETS).translate(0, 0.89, 0), MATERIALS.axes[i]),
    );
    arrow.quaternion.setFromUnitVectors(UP, direction);
    arrow.position.copy(shape.point(origin));
    return arrow;
  });
}
