import * as THREE from 'three';
import { COLOURS, CONVEXITY_COLOURS, colourOf } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { PartShape } from './part-shape.js' */

const CREASE_DEGREES = 25;
const BAR_FACETS = 96;
const UP = new THREE.Vector3(0, 1, 0);

/**
 * Surfaces are pushed back from the edges that lie on them; a surface of a higher rank wins over a lower one.
 *
 * @param {number} rank from 0 to 3
 */
function layered(rank) {
  return { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 * (4 - rank) };
}

/**
 * Materials live as long as the page, so that selecting and hovering compile no shader.
 *
 * @param {number} rank
 * @param {THREE.MeshPhongMaterialParameters} parameters
 */
function paint(rank, parameters) {
  return new THREE.MeshPhongMaterial({ specular: '#2a2a2a', shininess: 36, ...layered(rank), ...parameters });
}

/** @param {number} opacity */
function glass(opacity) {
  return { transparent: true, opacity, depthWrite: false };
}

/** @param {THREE.Material} material */
function hatched(material) {
  material.onBeforeCompile = (shader) => {
    const stripes = 'diffuseColor.rgb *= 0.3 + 0.7 * step(3.0, mod(gl_FragCoord.x + gl_FragCoord.y, 10.0));';
    shader.fragmentShader = shader.fragmentShader.replace('#include <color_fragment>', stripes);
  };
  return material;
}

export const MATERIALS = {
  part: paint(0, { vertexColors: true }),
  faintPart: paint(0, { color: COLOURS.stockFace, ...glass(0.13) }),
  unexplained: hatched(paint(1, { color: COLOURS.unexplained, emissive: '#400010' })),
  startingFrom: paint(2, { color: COLOURS.startingFrom, ...glass(0.4) }),
  openingTo: paint(2, { color: COLOURS.openingTo, ...glass(0.55) }),
  selected: paint(3, { color: COLOURS.selected, emissive: '#5a4400' }),
  hiddenSelected: paint(3, {
    color: COLOURS.selected,
    emissive: '#5a4400',
    depthFunc: THREE.GreaterDepth,
    side: THREE.DoubleSide,
    ...glass(0.2),
  }),
  hovered: new THREE.MeshBasicMaterial({ color: '#ffffff', ...layered(3), ...glass(0.25) }),
  edge: new THREE.LineBasicMaterial({ color: '#10151b' }),
  faintEdge: new THREE.LineBasicMaterial({ color: '#aab6c4', ...glass(0.3) }),
  stock: paint(-1, { color: COLOURS.stock, ...glass(0.13) }),
  stockSide: paint(-1, { color: COLOURS.selected, side: THREE.DoubleSide, ...glass(0.35) }),
  stockEdge: new THREE.LineBasicMaterial({ color: COLOURS.stock }),
  delta: paint(1, { color: COLOURS.delta, flatShading: true, ...glass(0.5) }),
  deltaEdge: new THREE.LineBasicMaterial({ color: '#ffc79c' }),
  arc: new THREE.LineBasicMaterial({ vertexColors: true }),
  node: new THREE.MeshBasicMaterial(),
  arrow: paint(0, { color: '#ff7a1a', emissive: '#6a2a00' }),
  otherArrow: paint(0, { color: '#e8edf3', ...glass(0.55) }),
};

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
 * @param {DeltaMeshData} delta
 */
export function deltaLayer(shape, { positions, triangles }) {
  const geometry = new THREE.BufferGeometry().setAttribute('position', shape.local(positions)).setIndex(triangles);
  return [new THREE.Mesh(geometry, MATERIALS.delta), creases(geometry, MATERIALS.deltaEdge)];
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
 * An arrow that comes from the spindle and stops where its line meets the box.
 *
 * @param {THREE.Box3} box
 * @param {number[]} towardsSpindle
 * @param {number} length
 * @param {THREE.Material} material
 */
export function approachArrow(box, towardsSpindle, length, material) {
  const direction = new THREE.Vector3().fromArray(towardsSpindle);
  const half = box.getSize(new THREE.Vector3()).multiplyScalar(0.5).toArray();
  const reach = Math.min(
    ...towardsSpindle.map((part, i) => (Math.abs(part) > 0.1 ? half[i] / Math.abs(part) : Infinity)),
  );
  const head = new THREE.ConeGeometry(0.1, 0.3, 24).rotateX(Math.PI).translate(0, 0.2, 0);
  const shaft = new THREE.CylinderGeometry(0.03, 0.03, 0.7, 16).translate(0, 0.7, 0);
  const arrow = new THREE.Group().add(new THREE.Mesh(head, material), new THREE.Mesh(shaft, material));
  arrow.scale.setScalar(length);
  arrow.quaternion.setFromUnitVectors(UP, direction);
  box.getCenter(arrow.position).addScaledVector(direction, reach);
  return arrow;
}
