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
  geometry = new THREE.BufferGeometry();
  centre = new THREE.Vector3();
  box = new THREE.Box3();

  /** @param {PartMeshData} data */
  constructor(data) {
    this.box.setFromArray(data.positions).getCenter(this.centre);
    this.box.translate(this.centre.clone().negate());
    this.outlines = data.edges.filter((edge) => edge.arc != null);
    this.exactFaces = new Map(data.faces.map(({ id, exact }) => [id, exact]));
    this.#positions = this.local(data.positions);
    this.#normals = new THREE.Float32BufferAttribute(data.normals, 3);
    this.#index = Uint32Array.from(data.triangles);
    this.geometry
      .setIndex(new THREE.BufferAttribute(this.#index, 1))
      .setAttribute('position', this.#positions)
      .setAttribute('normal', this.#normals);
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
    return this.geometry.setAttribute('color', new THREE.BufferAttribute(colours, 3));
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

  /** @param {number[]} [faces] only the edges of these */
  edges(faces) {
    return this.segments((faces ? this.edgesOf(faces) : this.outlines).map((edge) => edge.points));
  }

  /** @param {number[]} faces */
  edgesOf(faces) {
    const chosen = new Set(faces);
    return this.outlines.filter((edge) => edge.faces.some((face) => chosen.has(face)));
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

  /**
   * A segment for each triangle that a plane cuts.
   *
   * @param {THREE.Plane} plane
   */
  crossings(plane) {
    const [from, to] = [new THREE.Vector3(), new THREE.Vector3()];
    const ends = [];
    for (let i = 0; i < this.#index.length; i++) {
      const start = plane.distanceToPoint(from.fromBufferAttribute(this.#positions, this.#index[i]));
      const end = plane.distanceToPoint(
        to.fromBufferAttribute(this.#positions, this.#index[i % 3 < 2 ? i + 1 : i - 2]),
      );
      if (start < 0 !== end < 0) {
        ends.push(from.clone().lerp(to, start / (start - end)));
      }
    }
    return new THREE.BufferGeometry().setFromPoints(ends);
  }

  /** @param {number[]} faces */
  boxOf(faces) {
    return this.#spansOf(faces).reduce((box, span) => box.union(span.box), new THREE.Box3());
  }

  /**
   * The nearest face on a ray. Only faces whose box the ray meets have their triangles tested. A ray that first
   * meets a face from behind has entered through the cut, and has a point but no face.
   *
   * @param {THREE.Ray} ray
   * @param {THREE.Plane} cut
   */
  pick(ray, cut) {
    const [a, b, c, hit] = Array.from({ length: 4 }, () => new THREE.Vector3());
    /** @type {{face: number | null, point: THREE.Vector3} | null} */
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
        const met = ray.intersectTriangle(a, b, c, false, hit) && cut.distanceToPoint(hit) >= 0;
        if (met && hit.distanceTo(ray.origin) < least) {
          least = hit.distanceTo(ray.origin);
          nearest = { face: THREE.Triangle.isFrontFacing(a, b, c, ray.direction) ? face : null, point: hit.clone() };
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
