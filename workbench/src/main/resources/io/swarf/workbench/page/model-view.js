import * as THREE from 'three';
import { byId, typed } from './dom.js';
import { approachArrow, deltaLayer, faceColours, graphLayer, stockLayer } from './layers.js';
import { CUT, MATERIALS } from './materials.js';
import { PartShape } from './part-shape.js';
import { cut, uncut } from './section.js';
import { Viewport } from './viewport.js';

/** @import { BodyModel } from './body-model.js' */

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

/** The 3D picture of one body, in named layers, and what the pointer does in it. */
export class ModelView {
  #viewport = new Viewport(typed('model', HTMLCanvasElement), () => this.#placeOverlays());
  /** @type {Map<string, THREE.Group>} */ #layers = new Map();
  /** @type {PartShape | null} */ #shape = null;
  /** @type {THREE.Vector3 | null} */ #calloutAt = null;
  /** @type {number | null} */ #hovered = null;

  /**
   * @param {(face: number | null, adding: boolean) => void} onPick
   * @param {(face: number | null) => void} onHover
   */
  constructor(onPick, onHover) {
    const { canvas } = this.#viewport;
    const pressed = new THREE.Vector2();
    /** @param {MouseEvent} event */
    const faceAt = (event) => this.#shape?.pick(this.#viewport.rayAt(event), CUT) ?? null;
    /** @param {number | null} face */
    const hover = (face) => {
      if (face !== this.#hovered) {
        this.#hovered = face;
        this.#put('hover', face == null ? [] : [this.#faces([face], MATERIALS.hovered)]);
        onHover(face);
      }
    };
    canvas.addEventListener('pointerdown', (event) => pressed.set(event.clientX, event.clientY));
    canvas.addEventListener('pointermove', (event) => hover(event.buttons ? null : faceAt(event)));
    canvas.addEventListener('pointerleave', () => hover(null));
    canvas.addEventListener('click', (event) => {
      if (Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) <= CLICK_SLACK) {
        onPick(faceAt(event), event.shiftKey || event.ctrlKey || event.metaKey);
      }
    });
    this.lookFrom(VIEWS.Iso);
  }

  clear() {
    [...this.#layers.keys()].forEach((name) => this.#put(name, []));
    this.#shape = null;
    this.#calloutAt = null;
  }

  /**
   * @param {BodyModel} model
   * @param {PartMeshData} mesh
   */
  show(model, mesh) {
    this.clear();
    const shape = (this.#shape = new PartShape(mesh));
    const { origin, size } = model.body.stock;
    this.#put('part', [new THREE.Mesh(shape.coloured(faceColours(model)), MATERIALS.part)]);
    this.#put('edges', [new THREE.LineSegments(shape.edges(), MATERIALS.edge)]);
    this.#put('unexplained', [this.#faces(model.unexplained, MATERIALS.unexplained)]);
    this.#viewport.setExtent(shape.point(origin).length() + Math.hypot(...size) / 2);
    this.lookFrom(firstView(model.body));
    this.fit([]);
  }

  /**
   * @param {StockResult | null} stock
   * @param {string} [side]
   */
  showStock(stock, side) {
    this.#put('stock', stock && this.#shape ? stockLayer(this.#shape, stock, side) : []);
  }

  /**
   * @param {StockResult | null} stock null for no section
   * @param {Target | null} target
   */
  showSection(stock, target) {
    uncut();
    this.#put('section', stock && this.#shape ? cut(this.#shape, stock, target, this.#viewport.eye()) : []);
  }

  /**
   * Either layer hides the feature colours, with which its own would mix.
   *
   * @param {BodyModel} model
   * @param {DeltaMeshData | null} delta
   * @param {GraphData | null} graph
   */
  showLayers(model, delta, graph) {
    this.#put('delta', delta && this.#shape ? deltaLayer(this.#shape, delta) : []);
    this.#put('graph', graph && this.#shape ? graphLayer(this.#shape, graph, faceColours(model)) : []);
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
   */
  mark(faces, approaches, chosen) {
    const box = this.#shape?.boxOf(faces);
    if (!this.#shape || !box || box.isEmpty()) {
      this.#calloutAt = null;
      this.#put('selection', []);
      this.#put('arrows', []);
      return;
    }
    const selected = this.#faces(faces, MATERIALS.selected);
    const { startingFrom = [], openingTo = [] } = approaches[chosen] ?? {};
    this.#calloutAt = box.getCenter(new THREE.Vector3());
    this.#put('selection', [
      selected,
      new THREE.Mesh(selected.geometry, MATERIALS.hiddenSelected),
      new THREE.LineSegments(this.#shape.edges(faces), MATERIALS.hiddenSelectedEdge),
      this.#faces(startingFrom, MATERIALS.startingFrom),
      this.#faces(openingTo, MATERIALS.openingTo),
    ]);
    this.#put(
      'arrows',
      approaches.map(({ direction }, i) => approachArrow(box, direction, i === chosen)),
    );
  }

  /** @param {number[]} direction */
  lookFrom(direction) {
    this.#viewport.lookFrom(new THREE.Vector3().fromArray(direction));
  }

  /** @param {number[]} faces none for the whole part */
  fit(faces) {
    if (this.#shape?.boxOf(faces).isEmpty()) {
      this.#viewport.fit(this.#shape.geometry, 1);
    } else if (this.#shape) {
      this.#viewport.fit(this.#shape.subset(faces), CONTEXT);
    }
  }

  /**
   * @param {number[]} faces
   * @param {THREE.Material} material
   */
  #faces(faces, material) {
    return new THREE.Mesh(this.#shape?.subset(faces), material);
  }

  /**
   * Replaces a layer, and frees the old one's memory on the graphics card.
   *
   * @param {string} name
   * @param {THREE.Object3D[]} objects
   */
  #put(name, objects) {
    const old = this.#layers.get(name)?.removeFromParent();
    old?.traverse((object) => {
      if (object instanceof THREE.Mesh || object instanceof THREE.LineSegments) {
        object.geometry.dispose();
      }
      if (object instanceof THREE.InstancedMesh) {
        object.dispose();
      }
    });
    const layer = new THREE.Group();
    objects.forEach((object) => layer.add(object));
    this.#layers.set(name, layer);
    this.#viewport.scene.add(layer);
    this.#viewport.redraw();
  }

  #placeOverlays() {
    this.#layers
      .get('arrows')
      ?.children.forEach((arrow) => arrow.scale.setScalar(ARROW_LENGTH * this.#viewport.span()));
    const callout = byId('callout');
    callout.hidden = !this.#calloutAt || !callout.hasChildNodes();
    if (this.#calloutAt) {
      const { x, y } = this.#viewport.pixelOf(this.#calloutAt);
      callout.style.left = `${x}px`;
      callout.style.top = `${y}px`;
    }
    const turn = this.#viewport.camera.quaternion.clone().invert();
    [...typed('triad', SVGElement).children].forEach(({ children: [line, label] }, axis) => {
      const { x, y } = new THREE.Vector3().setComponent(axis, TRIAD_LENGTH).applyQuaternion(turn);
      line.setAttribute('x2', String(x));
      line.setAttribute('y2', String(-y));
      label.setAttribute('transform', `translate(${1.3 * x} ${-1.3 * y})`);
    });
  }
}
