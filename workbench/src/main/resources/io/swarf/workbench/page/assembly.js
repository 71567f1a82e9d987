import * as THREE from 'three';
import { el } from './dom.js';
import { MATERIALS } from './materials.js';
import { PartShape } from './part-shape.js';
import { duration } from './units.js';
import { counted, processName } from './vocabulary.js';
import { caution, facts, heading, section, some } from './widgets.js';

/** @import { Units } from './units.js' */

/** Each body is a request and a mesh; more than this would take minutes. */
export const MOST_BODIES = 200;
/** Of the assembly's size: the gap before a body that has no known place. */
const GAP = 0.15;
/** Neighbours are far apart, and none is the selection's yellow. */
const HUES = [205, 140, 275, 25, 175, 320, 95, 240];

/** @param {number} index of a body */
export function bodyColour(index) {
  return `hsl(${HUES[index % HUES.length]}, 48%, ${62 - 9 * (Math.floor(index / HUES.length) % 3)}%)`;
}

/**
 * Names that tell a file's bodies apart: namesakes are numbered.
 *
 * @param {BodyResult[]} bodies
 */
export function bodyNames(bodies) {
  const names = bodies.map(({ name }) => name || 'Body');
  return names.map((name, i) => {
    const alike = names.filter((other) => other === name).length;
    return alike > 1 ? `${name} (${names.slice(0, i + 1).filter((other) => other === name).length} of ${alike})` : name;
  });
}

/** A file's bodies, each at all of its places. Those whose places are not known stand in a row beside the rest. */
export class Assembly {
  group = new THREE.Group();
  /** @type {{index: number, shape: PartShape, object: THREE.Object3D, skin: THREE.Mesh}[]} */ #members = [];
  #looks;

  /** @param {(PartMeshData | null)[]} meshes in the order of the bodies; null for one that could not be had */
  constructor(meshes) {
    this.#looks = meshes.map((_, i) =>
      Object.assign(MATERIALS.member.clone(), { color: new THREE.Color(bodyColour(i)) }),
    );
    meshes.forEach((mesh, index) => mesh?.placements.length && this.#add(index, mesh, mesh.placements.map(matrixOf)));
    this.unplaced = meshes.filter((mesh) => mesh?.placements.length === 0).length;
    this.missing = meshes.filter((mesh) => !mesh).length;
    meshes.forEach((mesh, index) => mesh?.placements.length === 0 && this.#add(index, mesh, [this.#beside(mesh)]));
    const box = new THREE.Box3().setFromObject(this.group);
    box.getCenter(this.group.position).negate();
    this.group.updateMatrixWorld(true);
    this.radius = box.getSize(new THREE.Vector3()).length() / 2 || 1;
    this.corners = new THREE.BufferGeometry().setFromPoints(
      this.#members.flatMap(({ shape: { box: own }, object }) =>
        [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
          object.localToWorld(
            own.max.clone().multiply({ x: bits & 1 ? 1 : -1, y: bits & 2 ? 1 : -1, z: bits & 4 ? 1 : -1 }),
          ),
        ),
      ),
    );
  }

  /**
   * The index of the nearest body on a ray.
   *
   * @param {THREE.Ray} ray
   */
  pick(ray) {
    const everything = new THREE.Plane(new THREE.Vector3(), 0);
    const hits = this.#members.flatMap(({ index, shape, object }) => {
      const own = ray.clone().applyMatrix4(object.matrixWorld.clone().invert());
      const hit = own.intersectsBox(shape.box) && shape.pick(own, everything);
      return hit ? { index, distance: hit.point.distanceTo(own.origin) } : [];
    });
    return hits.sort((one, other) => one.distance - other.distance).at(0)?.index ?? null;
  }

  /** @param {number | null} chosen */
  mark(chosen) {
    for (const { index, skin } of this.#members) {
      skin.material = index === chosen ? MATERIALS.selected : chosen == null ? this.#looks[index] : MATERIALS.faintPart;
    }
  }

  /**
   * @param {number} index
   * @param {PartMeshData} mesh
   * @param {THREE.Matrix4[]} places
   */
  #add(index, mesh, places) {
    const shape = new PartShape(mesh);
    const edges = shape.edges();
    for (const matrix of places) {
      const skin = new THREE.Mesh(shape.geometry, this.#looks[index]);
      const object = new THREE.Group().add(skin, new THREE.LineSegments(edges, MATERIALS.edge));
      object.applyMatrix4(matrix.multiply(new THREE.Matrix4().setPosition(shape.centre)));
      this.group.add(object);
      this.#members.push({ index, shape, object, skin });
    }
  }

  /** @param {PartMeshData} mesh */
  #beside(mesh) {
    const [rest, own] = [new THREE.Box3().setFromObject(this.group), new THREE.Box3().setFromArray(mesh.positions)];
    const gap = GAP * own.getSize(new THREE.Vector3()).length();
    const corner = rest.isEmpty() ? own.min.clone() : rest.min.clone().setX(rest.max.x + gap);
    return new THREE.Matrix4().setPosition(corner.sub(own.min));
  }
}

/** @param {number[]} placement an origin and three axes */
function matrixOf(placement) {
  const [origin, x, y, z] = [0, 3, 6, 9].map((at) => new THREE.Vector3().fromArray(placement, at));
  return new THREE.Matrix4().makeBasis(x, y, z).setPosition(origin);
}

/**
 * @param {BodyResult[]} bodies
 * @param {Units} units
 * @returns {TreeNode[]}
 */
export function assemblyOutline(bodies, units) {
  return bodyNames(bodies).map((name, index) => ({
    target: bodyTarget(index),
    label: bodies[index].quantity > 1 ? `${bodies[index].quantity} × ${name}` : name,
    detail: units.stock(bodies[index].stock),
    colour: bodyColour(index),
    children: [],
  }));
}

/**
 * @param {number} index
 * @returns {Target}
 */
export function bodyTarget(index) {
  return { kind: 'body', key: `body ${index}`, faces: [], index };
}

/**
 * @param {BodyResult[]} bodies
 * @param {number | null} chosen
 * @param {Assembly | null} assembly
 * @param {Units} units
 * @param {Content} opener opens the chosen body
 * @returns {Content}
 */
export function inspectAssembly(bodies, chosen, assembly, units, opener) {
  if (chosen != null) {
    const { id, quantity, process, blank, material, mass, features, route, verified, volume } = bodies[chosen];
    return [
      heading(bodyNames(bodies)[chosen], `Quantity ${quantity} · #${id} in the STEP file`, bodyColour(chosen)),
      section(
        'Part',
        facts([
          ['Process', process && processName(process)],
          ['Blank', blank?.designation],
          ['Material', material],
          ['Mass', mass != null && units.mass(mass)],
          ['Volume', units.volume(volume)],
          ['Features', String(features.length)],
          ['Time', route.length > 0 && duration(route.reduce((sum, step) => sum + step.seconds, 0))],
          ['Proof', verified ? 'Verified' : 'Not verified'],
        ]),
        el('p', {}, opener),
      ),
    ];
  }
  const notes = [
    assembly?.unplaced &&
      `The places of ${assembly.unplaced} of them are not known. Each stands once, beside the rest.`,
    assembly?.missing && `${assembly.missing} of them could not be drawn.`,
    bodies.length > MOST_BODIES && `Only the first ${MOST_BODIES} are drawn.`,
  ].flatMap((note) => note || []);
  const pieces = bodies.reduce((sum, body) => sum + body.quantity, 0);
  return [
    heading('Assembly', `${bodies.length} bodies, ${counted(pieces, 'piece')}`),
    section('Bodies', el('p', {}, 'Click a body to see what it is, and again to open it.')),
    section(
      'The picture',
      some(notes, (message) => caution({ code: 'INCOMPLETE', message })),
    ),
  ];
}
