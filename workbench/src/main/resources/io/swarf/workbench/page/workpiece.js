import * as THREE from 'three';
import { MATERIALS, STAGE } from './materials.js';
import { COLOURS, colourOf } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { PartShape } from './part-shape.js' */

const NEVER = 1e9;
/** In deflections: behind the part's own triangles wherever both lie in one surface. */
const SINK = 4;

/** The blank at every moment of the route, as one geometry whose corners say when they are there. */
export class Workpiece {
  surface = new THREE.BufferGeometry();
  #edges;
  #sink;

  /**
   * @param {BodyModel} model
   * @param {PartShape} shape
   * @param {WorkpieceData} data
   */
  constructor(model, shape, data) {
    this.unfolds = data.start === 'FLAT';
    this.endsInResidue = data.start === 'SOLID';
    this.#sink = SINK * data.deflection;
    const moments = new Map(model.body.features.map((feature, i) => [feature, data.madeAt[i]]));
    const made = new Map([...model.owners].map(([face, owner]) => [face, moments.get(owner)]));
    /** @param {number} face */
    const madeAt = (face) => made.get(face) ?? 0;
    this.madeAt = madeAt;
    const corners = new Corners();
    addFacets(corners, model, shape, data);
    if (data.start === 'PART') {
      addPart(corners, model, shape, madeAt);
    }
    corners.into(this.surface);
    this.#edges = this.unfolds ? new THREE.BufferGeometry() : edgesOf(shape, madeAt);
  }

  /**
   * @param {number} done how many operations
   * @param {number} since what that many had made loses its colour
   */
  moveTo(done, since = 0) {
    STAGE.done.value = done;
    STAGE.since.value = since;
    STAGE.sink.value = this.#sink;
  }

  objects() {
    const surface = new THREE.Mesh(this.surface, MATERIALS.workpiece);
    return this.unfolds ? [surface] : [surface, new THREE.LineSegments(this.#edges, MATERIALS.workpieceEdge)];
  }

  /** The corners that are there now. */
  extent() {
    const [positions, life] = ['position', 'life'].map((name) => this.surface.getAttribute(name));
    const there = [];
    for (let i = 0; i < life.count; i++) {
      if (life.getX(i) <= STAGE.done.value && STAGE.done.value < life.getY(i)) {
        there.push(positions.getX(i), positions.getY(i), positions.getZ(i));
      }
    }
    return new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(there, 3));
  }

  dispose() {
    this.surface.dispose();
    this.#edges.dispose();
  }
}

/** Triangles' corners while they are gathered. */
class Corners {
  /** @type {Record<string, number[]>} */ #values = { position: [], normal: [], color: [], life: [] };

  /** @type {(point: THREE.Vector3, normal: THREE.Vector3, colour: THREE.Color, life: number[]) => void} */
  add = (point, normal, colour, life) => {
    this.#values.position.push(point.x, point.y, point.z);
    this.#values.normal.push(normal.x, normal.y, normal.z);
    this.#values.color.push(colour.r, colour.g, colour.b);
    this.#values.life.push(...life);
  };

  /** @param {THREE.BufferGeometry} geometry */
  into(geometry) {
    for (const [name, values] of Object.entries(this.#values)) {
      geometry.setAttribute(name, new THREE.Float32BufferAttribute(values, 3));
    }
  }
}

/** @type {(corners: Corners, model: BodyModel, shape: PartShape, data: WorkpieceData) => void} */
const addFacets = (corners, model, shape, { positions, normals, sizes, from, until, features }) => {
  const colours = model.body.features.map(({ type }) => new THREE.Color(colourOf(type)));
  const bright = new THREE.Color(COLOURS.stockFace);
  const points = shape.local(positions);
  const [point, normal] = [new THREE.Vector3(), new THREE.Vector3()];
  let first = 0;
  sizes.forEach((size, facet) => {
    const life = [from[facet], until[facet] < 0 ? NEVER : until[facet], from[facet]];
    normal.fromArray(normals, 3 * facet);
    for (let last = 2; last < size; last++) {
      for (const corner of [0, last - 1, last]) {
        corners.add(
          point.fromBufferAttribute(points, first + corner),
          normal,
          colours[features[facet]] ?? bright,
          life,
        );
      }
    }
    first += size;
  });
};

/** @type {(corners: Corners, model: BodyModel, shape: PartShape, madeAt: (face: number) => number) => void} */
const addPart = (corners, model, shape, madeAt) => {
  const [point, normal] = [new THREE.Vector3(), new THREE.Vector3()];
  for (const face of model.faces.keys()) {
    const { position, normal: normals } = shape.subset([face]).attributes;
    const colour = new THREE.Color(colourOf(model.owners.get(face)?.type ?? ''));
    const life = [0, NEVER, madeAt(face)];
    for (let i = 0; i < position.count; i++) {
      corners.add(point.fromBufferAttribute(position, i), normal.fromBufferAttribute(normals, i), colour, life);
    }
  }
};

/**
 * The part's edges, each from when both of its faces are made.
 *
 * @param {PartShape} shape
 * @param {(face: number) => number} madeAt
 */
function edgesOf(shape, madeAt) {
  const life = shape.outlines.flatMap(({ faces, points }) => {
    const one = [Math.max(...faces.map(madeAt)), NEVER, 0];
    return Array.from({ length: 2 * (points.length / 3 - 1) }, () => one).flat();
  });
  return shape.edges().setAttribute('life', new THREE.Float32BufferAttribute(life, 3));
}
