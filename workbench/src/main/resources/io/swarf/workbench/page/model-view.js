import * as THREE from 'three';
import { byId, place, typed } from './dom.js';
import { approachArrow, cutLayer, deltaLayer, faceColours, graphLayer, stockLayer } from './layers.js';
import { CUT, MATERIALS } from './materials.js';
import { PartShape } from './part-shape.js';
import { Viewport } from './viewport.js';

/** @import { Assembly } from './assembly.js' */
/** @import { BodyModel } from './body-model.js' */
/** @import { Workpiece } from './workpiece.js' */

/** @type {Record<string, number[]>} From the part towards the eye. */
export const VIEWS = {
  Iso: [0.8, -1.15, 1],
  Top: [0, 0, 1],
  Bottom: [0, 0, -1],
  Front: [0, -1, 0],
  Back: [0, 1, 0],
  Left: [-1, 0, 0],
  Right: [1, 0, 0],
};

/** A press that moves further than this, in pixels, is a drag. */
const CLICK_SLACK = 4;
/** Of the view's height. */
const ARROW_LENGTH = 0.13;
/** How many times its own size is shown of a selection. */
const CONTEXT = 1.8;
const TRIAD_LENGTH = 30;

/**
 * The isometric view from the side on which most features are cut.
 *
 * @param {BodyResult} body
 */
function firstView({ setups }) {
  const busiest = setups.toSorted((one, other) => other.features.length - one.features.length).at(0);
  return VIEWS.Iso.map((part, i) => (part * (busiest?.direction[i] ?? 0) < -0.5 ? -part : part));
}

/** The 3D picture of one body or an assembly, in named layers, and what the pointer does in it. */
export class ModelView {
  viewport = new Viewport(typed('model', HTMLCanvasElement), () => this.#overlays.forEach((move) => move()));
  /** @type {PartShape | null} */ shape = null;
  /** @type {Workpiece | null} Stands in for the part while that is not finished. */ workpiece = null;
  /** How many times its own size is shown of the whole, to leave room for labels. */
  room = 1;
  #overlays = [() => this.#placeOverlays()];
  /** @type {Map<string, THREE.Group>} */ #layers = new Map();
  /** @type {WeakSet<THREE.Object3D>} Those whose geometry outlives them. */ #borrowers = new WeakSet();
  /** @type {THREE.BufferGeometry | null} */ #whole = null;
  /** @type {THREE.Vector3 | null} */ #calloutAt = null;

  /**
   * @param {(pixel: Pixel, adding: boolean) => void} onClick
   * @param {(pixel: Pixel | null) => void} onHover
   */
  constructor(onClick, onHover) {
    const { canvas } = this.viewport;
    const pressed = new THREE.Vector2();
    /** @param {MouseEvent} event */
    const pixelOf = ({ offsetX, offsetY }) => ({ x: offsetX, y: offsetY });
    canvas.addEventListener('pointerdown', (event) => pressed.set(event.clientX, event.clientY));
    canvas.addEventListener('pointermove', (event) => onHover(event.buttons ? null : pixelOf(event)));
    canvas.addEventListener('pointerleave', () => onHover(null));
    canvas.addEventListener('click', (event) => {
      if (Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) <= CLICK_SLACK) {
        onClick(pixelOf(event), event.shiftKey || event.ctrlKey || event.metaKey);
      }
    });
    this.lookFrom(VIEWS.Iso);
  }

  /** @param {() => void} move puts something that lies over the picture in its place */
  beforeDraw(move) {
    this.#overlays.push(move);
  }

  clear() {
    [...this.#layers.keys()].forEach((name) => this.put(name, []));
    this.shape = this.workpiece = this.#whole = this.#calloutAt = null;
  }

  /**
   * @param {BodyModel} model
   * @param {PartMeshData} mesh
   */
  show(model, mesh) {
    this.clear();
    const shape = (this.shape = new PartShape(mesh));
    const { origin, size } = model.body.stock;
    this.#whole = shape.geometry;
    this.put('part', [new THREE.Mesh(shape.coloured(faceColours(model)), MATERIALS.part)]);
    this.put('edges', [new THREE.LineSegments(shape.edges(), MATERIALS.edge)]);
    this.put('unexplained', [this.faces(model.unexplained, MATERIALS.unexplained)]);
    this.viewport.setExtent(shape.point(origin).length() + Math.hypot(...size) / 2);
    this.lookFrom(firstView(model.body));
    this.fit([]);
  }

  /** @param {Assembly} assembly */
  showAssembly(assembly) {
    this.clear();
    this.#whole = assembly.corners;
    this.put('assembly', [assembly.group]);
    this.viewport.setExtent(assembly.radius);
    this.lookFrom(VIEWS.Iso);
    this.fit([]);
  }

  /** @param {Pixel} pixel */
  hitAt(pixel) {
    return this.hasPartInPlace() ? (this.shape?.pick(this.viewport.rayAt(pixel), CUT) ?? null) : null;
  }

  /** Whether the part's faces lie where something is to be seen, which they do not in a sheet that is still flat. */
  hasPartInPlace() {
    return this.shape != null && !this.workpiece?.unfolds;
  }

  /** @param {Workpiece | null} workpiece null for the finished part */
  showWorkpiece(workpiece) {
    if (workpiece !== this.workpiece) {
      const objects = workpiece?.objects() ?? [];
      this.workpiece = workpiece;
      this.put('workpiece', objects, objects);
    }
    for (const name of ['part', 'edges', 'unexplained']) {
      Object.assign(this.#layers.get(name) ?? {}, { visible: !workpiece });
    }
    this.viewport.redraw();
  }

  /**
   * @param {Workpiece | null} workpiece whose last state shows wherever it stands proud of the part
   * @param {number[]} faces those that no cut makes
   */
  showResidue(workpiece, faces) {
    const left = workpiece?.endsInResidue ? [new THREE.Mesh(workpiece.surface, MATERIALS.residue)] : [];
    this.put('residue', [...left, this.faces(faces, MATERIALS.unexplained)], left);
  }

  /**
   * @param {FeatureCut[]} cuts
   * @param {TriangleData | undefined} mesh
   */
  showCuts(cuts, mesh) {
    this.put('cuts', this.shape && mesh && this.hasPartInPlace() ? cutLayer(this.shape, cuts, mesh) : []);
  }

  /**
   * @param {StockResult | null} stock
   * @param {string} [side]
   */
  showStock(stock, side) {
    this.put('stock', stock && this.shape ? stockLayer(this.shape, stock, side) : []);
  }

  /**
   * Either layer hides the feature colours, with which its own would mix.
   *
   * @param {BodyModel} model
   * @param {TriangleData | null} delta
   * @param {GraphData | null} graph
   */
  showLayers(model, delta, graph) {
    this.put('delta', delta && this.shape ? deltaLayer(this.shape, delta) : []);
    this.put('graph', graph && this.shape ? graphLayer(this.shape, graph, faceColours(model)) : []);
    const [part] = this.#layers.get('part')?.children ?? [];
    const [edges] = this.#layers.get('edges')?.children ?? [];
    if (part instanceof THREE.Mesh && edges instanceof THREE.LineSegments) {
      part.material = graph ? MATERIALS.faintPart : delta ? MATERIALS.plainPart : MATERIALS.part;
      edges.material = graph ? MATERIALS.faintEdge : MATERIALS.edge;
    }
  }

  /**
   * @param {number[]} faces
   * @param {Approach[]} approaches each gets an arrow
   * @param {number} chosen the approach whose starting-from and opening-to faces are dotted
   * @param {'surface' | 'outline' | 'both'} look an outline shows through the material, also where it is not yet cut
   */
  mark(faces, approaches, chosen, look) {
    const box = this.shape?.boxOf(faces);
    if (!this.shape || !box || box.isEmpty() || !this.hasPartInPlace()) {
      this.#calloutAt = null;
      this.put('selection', []);
      this.put('arrows', []);
      return;
    }
    const selected = this.faces(faces, MATERIALS.selected);
    const ghost = new THREE.Mesh(selected.geometry, MATERIALS.hiddenSelected);
    const edges = look === 'outline' ? MATERIALS.cutContour : MATERIALS.hiddenSelectedEdge;
    const outline = new THREE.LineSegments(this.shape.edges(faces), edges);
    const { startingFrom = [], openingTo = [] } = approaches[chosen] ?? {};
    this.#calloutAt = box.getCenter(new THREE.Vector3());
    this.put('selection', [
      ...{ surface: [selected], outline: [outline], both: [selected, ghost, outline] }[look],
      this.faces(startingFrom, MATERIALS.startingFrom),
      this.faces(openingTo, MATERIALS.openingTo),
    ]);
    this.put(
      'arrows',
      approaches.map(({ direction }, i) => approachArrow(box, direction, i === chosen)),
    );
  }

  /** @param {number[]} direction */
  lookFrom(direction) {
    this.viewport.lookFrom(new THREE.Vector3().fromArray(direction));
  }

  /** @param {number[]} faces none for the whole part */
  fit(faces) {
    if (this.shape && this.hasPartInPlace() && !this.shape.boxOf(faces).isEmpty()) {
      this.viewport.fit(this.shape.subset(faces), CONTEXT);
    } else if (this.#whole) {
      this.viewport.fit(this.workpiece?.extent() ?? this.#whole, this.room);
    }
  }

  /**
   * @param {number[]} faces
   * @param {THREE.Material} material
   */
  faces(faces, material) {
    return new THREE.Mesh(this.shape?.subset(faces), material);
  }

  /**
   * Replaces a layer, and frees the old one's memory on the graphics card.
   *
   * @param {string} name
   * @param {THREE.Object3D[]} objects
   * @param {THREE.Object3D[]} borrowers those among them whose geometry is used elsewhere too
   */
  put(name, objects, borrowers = []) {
    borrowers.forEach((object) => this.#borrowers.add(object));
    const old = this.#layers.get(name)?.removeFromParent();
    old?.traverse((object) => {
      if ('geometry' in object && object.geometry instanceof THREE.BufferGeometry && !this.#borrowers.has(object)) {
        object.geometry.dispose();
      }
      if (object instanceof THREE.InstancedMesh) {
        object.dispose();
      }
    });
    const layer = new THREE.Group();
    objects.forEach((object) => layer.add(object));
    this.#layers.set(name, layer);
    this.viewport.scene.add(layer);
    this.viewport.redraw();
  }

  #placeOverlays() {
    const arrows = ['arrows', 'zero'].flatMap((name) => this.#layers.get(name)?.children ?? []);
    arrows.forEach((arrow) => arrow.scale.setScalar(ARROW_LENGTH * this.viewport.span()));
    const callout = byId('callout');
    callout.hidden = !this.#calloutAt || !callout.hasChildNodes();
    if (this.#calloutAt) {
      const pixel = this.viewport.pixelOf(this.#calloutAt);
      place(callout, pixel);
      callout.classList.toggle('leftward', pixel.x > 0.6 * this.viewport.canvas.clientWidth);
    }
    const turn = this.viewport.camera.quaternion.clone().invert();
    [...typed('triad', SVGElement).children].forEach(({ children: [line, label] }, axis) => {
      const { x, y } = new THREE.Vector3().setComponent(axis, TRIAD_LENGTH).applyQuaternion(turn);
      line.setAttribute('x2', String(x));
      line.setAttribute('y2', String(-y));
      label.setAttribute('transform', `translate(${1.3 * x} ${-1.3 * y})`);
    });
  }
}
