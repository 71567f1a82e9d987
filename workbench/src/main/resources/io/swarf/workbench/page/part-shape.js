import * as THREE from 'three';

/** @typedef {{first: number, end: number, box: THREE.Box3}} Span a face's stretch of the index */

/**
 * A body's triangles in one geometry, so that one draw call shows any number of faces. Coordinates are taken from
 * the body's centre, because a part far from its origin would lose its detail in 32-bit floats.
 */
export class PartShape {
  /** @type {Map<number, Span>} */ #spans = new Map();
  #positions;
  #normals;
  #index;
  centre = new THREE.Vector3();
  box = new THREE.Box3();

  /** @param {PartMeshData} data */
  constructor(data) {
    this.box.setFromArray(data.positions).getCenter(this.centre);
    this.box.translate(this.centre.clone().negate());
    this.edges = data.edges;
    this.#positions = this.local(data.positions);
    this.#normals = new THREE.Float32BufferAttribute(data.normals, 3);
    this.#index = Uint32Array.from(data.triangles);
    const corner = new THREE.Vector3();
    for (const { id, firstTriangle, triangleCount } of data.faces) {
      const span = { first: 3 * firstTriangle, end: 3 * (firstTriangle + triangleCount), box: new THREE.Box3() };
      for (let i = span.first; i < span.end; i++) {
        span.box.expandByPoint(corner.fromBufferAttribute(this.#positions, this.#index[i]));
      }
      this.#spans.set(id, span);
    }
  }

  /** @param {number[]} coordinates of any number of points of the body */
  local(coordinates) {
    const centre = this.centre.toArray();
    return new THREE.BufferAttribute(
      Float32Array.from(coordinates, (value, i) => value - centre[i % 3]),
      3,
    );
  }

  /** @param {number[]} coordinates */
  point(coordinates) {
    return new THREE.Vector3().fromArray(coordinates).sub(this.centre);
  }

  /** @param {(face: number) => THREE.Color} colourOf */
  coloured(colourOf) {
    const colours = new Float32Array(3 * this.#positions.count);
    for (const [face, { first, end }] of this.#spans) {
      const colour = colourOf(face);
      for (let i = first; i < end; i++) {
        colour.toArray(colours, 3 * this.#index[i]);
      }
    }
    return new THREE.BufferGeometry()
      .setIndex(new THREE.BufferAttribute(this.#index, 1))
      .setAttribute('position', this.#positions)
      .setAttribute('normal', this.#normals)
      .setAttribute('color', new THREE.BufferAttribute(colours, 3));
  }

  /**
   * A copy of some faces' triangles.
   *
   * @param {number[]} faces
   */
  subset(faces) {
    const spans = this.#spansOf(faces);
    const corners = spans.reduce((sum, { first, end }) => sum + end - first, 0);
    /** @param {THREE.BufferAttribute} source */
    const gather = (source) => {
      const copy = new THREE.BufferAttribute(new Float32Array(3 * corners), 3);
      let at = 0;
      for (const { first, end } of spans) {
        for (let i = first; i < end; i++) {
          copy.copyAt(at++, source, this.#index[i]);
        }
      }
      return copy;
    };
    return new THREE.BufferGeometry()
      .setAttribute('position', gather(this.#positions))
      .setAttribute('normal', gather(this.#normals));
  }

  /** @param {number[][]} polylines */
  segments(polylines) {
    const ends = [];
    for (const points of polylines) {
      for (let i = 0; i + 6 <= points.length; i += 3) {
        ends.push(...points.slice(i, i + 6));
      }
    }
    return new THREE.BufferGeometry().setAttribute('position', this.local(ends));
  }

  /** @param {number[]} faces */
  boxOf(faces) {
    return this.#spansOf(faces).reduce((box, span) => box.union(span.box), new THREE.Box3());
  }

  /**
   * The nearest face on a ray. Only faces whose box the ray meets have their triangles tested.
   *
   * @param {THREE.Ray} ray
   */
  pick(ray) {
    const [a, b, c, hit] = Array.from({ length: 4 }, () => new THREE.Vector3());
    /** @type {number | null} */
    let nearest = null;
    let least = Infinity;
    for (const [face, { first, end, box }] of this.#spans) {
      if (!ray.intersectsBox(box)) {
        continue;
      }
      for (let i = first; i < end; i += 3) {
        a.fromBufferAttribute(this.#positions, this.#index[i]);
        b.fromBufferAttribute(this.#positions, this.#index[i + 1]);
        c.fromBufferAttribute(this.#positions, this.#index[i + 2]);
        if (ray.intersectTriangle(a, b, c, true, hit) && hit.distanceTo(ray.origin) < least) {
          least = hit.distanceTo(ray.origin);
          nearest = face;
        }
      }
    }
    return nearest;
  }

  /** @param {number[]} faces */
  #spansOf(faces) {
    return faces.flatMap((face) => this.#spans.get(face) ?? []);
  }
}
