import * as THREE from 'three';
import { typed } from './dom.js';
import { PartShape } from './part-shape.js';
import { Viewport } from './viewport.js';

/** @type {Record<string, string>} */
export const CHANGE_COLOURS = {
  ADDED: '#3ecf8e',
  REMOVED: '#ff5468',
  MOVED: '#58a6ff',
  RESIZED: '#ffa23d',
  TRIMMED: '#d9d2b0',
  SAME: '#aeb6c1',
};

const CLICK_SLACK = 4;
const CONTEXT = 1.15;
const NO_CUT = new THREE.Plane(new THREE.Vector3(0, 0, 1), Infinity);
const BEHIND_EDGES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
const SOLID = new THREE.MeshLambertMaterial({ vertexColors: true, ...BEHIND_EDGES });
const EDGE = new THREE.LineBasicMaterial({ color: '#1c2026' });
const THROUGH = { transparent: true, depthTest: false, depthWrite: false };
const GHOST = new THREE.MeshBasicMaterial({
  color: CHANGE_COLOURS.REMOVED,
  opacity: 0.2,
  side: THREE.DoubleSide,
  ...THROUGH,
});
const GHOST_EDGE = new THREE.LineBasicMaterial({ color: CHANGE_COLOURS.REMOVED, ...THROUGH });
const MARK = new THREE.LineBasicMaterial({ color: '#ffd83d', ...THROUGH });

/**
 * @typedef {object} Revision
 * @property {PartMeshData} mesh
 * @property {Map<number, string>} changes the change of each face that is not the same
 */

/** Two revisions of a body in one view, the old one laid on the new. */
export class ComparisonModel {
  #viewport = new Viewport(typed('model', HTMLCanvasElement), () => {});
  /** @type {Partial<Record<Side, { shape: PartShape, changes: Map<number, string>, offset: THREE.Vector3 }>>} */
  #sides = {};
  #drawn = new THREE.Group();
  /** @type {Side} */
  #solid = 'new';

  /** @param {(side: Side, face: number | null) => void} onPick */
  constructor(onPick) {
    const { canvas, scene } = this.#viewport;
    const pressed = new THREE.Vector2();
    scene.add(this.#drawn);
    canvas.addEventListener('pointerdown', (event) => pressed.set(event.clientX, event.clientY));
    canvas.addEventListener('click', (event) => {
      const shown = this.#sides[this.#solid];
      if (shown && Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) <= CLICK_SLACK) {
        const ray = this.#viewport.rayAt({ x: event.offsetX, y: event.offsetY });
        ray.origin.sub(shown.offset);
        onPick(this.#solid, shown.shape.pick(ray, NO_CUT)?.face ?? null);
      }
    });
  }

  /**
   * @param {Partial<Record<Side, Revision>>} revisions
   * @param {BodyAlignment | null} alignment without one, the bodies' centres are laid on each other
   */
  load(revisions, alignment) {
    this.#sides = {};
    /** @type {PartShape | undefined} */
    let first;
    let radius = 0;
    for (const side of /** @type {Side[]} */ (['new', 'old'])) {
      const revision = revisions[side];
      if (revision) {
        const shape = new PartShape(side === 'old' && alignment ? moved(revision.mesh, alignment) : revision.mesh);
        first ??= shape;
        const offset = alignment ? shape.centre.clone().sub(first.centre) : new THREE.Vector3();
        radius = Math.max(radius, offset.length() + shape.box.max.length());
        this.#sides[side] = { shape, changes: revision.changes, offset };
      }
    }
    if (first) {
      this.#viewport.setExtent(radius);
      this.#viewport.lookFrom(new THREE.Vector3(0.8, -1.15, 1));
      this.#viewport.fit(first.geometry, CONTEXT);
    }
  }

  /**
   * @param {Side | 'both'} view with both, what was moved, resized or removed shows through the new body
   * @param {Record<Side, number[]>} marked
   */
  draw(view, marked) {
    for (const drawn of this.#drawn.children) {
      /** @type {THREE.Mesh} */ (drawn).geometry.dispose();
    }
    this.#drawn.clear();
    this.#solid = view === 'old' || !this.#sides.new ? 'old' : 'new';
    for (const [side, { shape, changes, offset }] of Object.entries(this.#sides)) {
      const objects = [];
      if (side === this.#solid) {
        const colourOf = (/** @type {number} */ face) => new THREE.Color(CHANGE_COLOURS[changes.get(face) ?? 'SAME']);
        objects.push(new THREE.Mesh(shape.coloured(colourOf), SOLID), new THREE.LineSegments(shape.edges(), EDGE));
      } else if (view === 'both') {
        const gone = [...changes].filter(([, change]) => change !== 'TRIMMED').map(([face]) => face);
        objects.push(new THREE.Mesh(shape.subset(gone), GHOST), new THREE.LineSegments(shape.edges(gone), GHOST_EDGE));
      }
      if (objects.length) {
        const mark = new THREE.LineSegments(shape.edges(marked[/** @type {Side} */ (side)]), MARK);
        mark.renderOrder = 1;
        objects.push(mark);
        objects.forEach((object) => object.position.copy(offset));
        this.#drawn.add(...objects);
      }
    }
    this.#viewport.redraw();
  }
}

/**
 * @param {PartMeshData} mesh
 * @param {BodyAlignment} alignment
 * @returns {PartMeshData}
 */
function moved(mesh, { origin, axes }) {
  /** @type {(coordinates: number[], shift: number[]) => number[]} */
  const map = (coordinates, shift) =>
    coordinates.map((_, i) => {
      const axis = i % 3;
      return axes.reduce((sum, along, k) => sum + along[axis] * coordinates[i - axis + k], shift[axis]);
    });
  return {
    ...mesh,
    positions: map(mesh.positions, origin),
    normals: map(mesh.normals, [0, 0, 0]),
    edges: mesh.edges.map((edge) => ({ ...edge, points: map(edge.points, origin) })),
  };
}
