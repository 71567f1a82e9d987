import { Assembly, MOST_BODIES, bodyTarget } from './assembly.js';
import { approachesOf } from './body-model.js';
import { byId, complain, el, fill, reasonOf } from './dom.js';
import { workZeroLayer } from './layers.js';
import { deltaLegend, legend } from './legend.js';
import { MATERIALS } from './materials.js';
import { Measuring } from './measuring.js';
import { ModelView } from './model-view.js';
import { Section } from './section.js';
import { stepPicture } from './step-picture.js';
import { Tags } from './tags.js';
import { Workpiece } from './workpiece.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Layer, Switches } from './switches.js' */

/** How many times its size is shown of a part with tags beside it. */
const ROOM_FOR_TAGS = 1.2;
const MISSING = 'Some of the picture is missing.';

/**
 * @typedef {object} Showing what the 3D view has to show of a body
 * @property {Target | null} target
 * @property {number} approach
 * @property {number | null} done how many operations; null for the finished part
 */

/** Keeps the 3D view and its tools in line with the body, the selection and the switches, and fetches what they need. */
export class Display {
  /** @type {Assembly | null} */ assembly = null;
  #view = new ModelView(
    (pixel, adding) => this.#click(pixel, adding),
    (pixel) => this.#hover(pixel),
  );
  #section = new Section(this.#view, () => this.#switches.units);
  #measuring = new Measuring(this.#view, () => this.#switches.units);
  #tags = new Tags(this.#view);
  #switches;
  #actions;
  /** @type {{model: BodyModel, source: PartSource} | null} */ #body = null;
  /** @type {Showing} */ #showing = { target: null, approach: 0, done: null };
  /** @type {Partial<ShapeDocuments>} */ #documents = {};
  /** @type {Map<string, Promise<void>>} */ #requests = new Map();
  /** @type {Workpiece | null} */ #workpiece = null;
  /** @type {Map<string, unknown[]>} What each part of the picture was last drawn from. */ #drawn = new Map();
  /** @type {number | null} */ #hovered = null;
  /** @type {number[] | null} */ #eyeWhenBent = null;
  /** Counts what has been opened, so that a slow answer cannot replace a later one. */
  #opened = 0;

  /**
   * @param {Switches} switches
   * @param {Actions} actions
   */
  constructor(switches, actions) {
    this.#switches = switches;
    this.#actions = actions;
  }

  clear() {
    this.#opened++;
    if (byId('message').textContent.startsWith(MISSING)) {
      complain(null);
    }
    this.#body = this.assembly = this.#hovered = this.#eyeWhenBent = null;
    this.#forget();
    this.#view.clear();
    this.#view.room = 1;
    this.#section.aim(null, null);
    this.#measuring.reset(false);
    this.#tags.show(null, this.#switches.units, this.#actions.select);
    ['toolbar', 'legend', 'views'].forEach((id) => (byId(id).hidden = true));
  }

  /**
   * @param {BodyModel} model
   * @param {PartSource} source
   */
  async open(model, source) {
    const opened = this.#opened;
    this.#body = { model, source };
    const mesh = await source.shape(model.body.id, 'mesh');
    if (opened === this.#opened) {
      ['toolbar', 'legend', 'views'].forEach((id) => (byId(id).hidden = false));
      this.#view.show(model, mesh);
      this.#drawn.clear();
      this.#measuring.reset(this.#switches.isOn('measure'));
      this.#draw();
      this.aimSection();
    }
  }

  /**
   * @param {BodyResult[]} bodies
   * @param {PartSource} source
   */
  async openAssembly(bodies, source) {
    const opened = this.#opened;
    const meshes = [];
    let fault = null;
    for (const { id } of bodies.slice(0, MOST_BODIES)) {
      meshes.push(await source.shape(id, 'mesh').catch((problem) => ((fault = problem), null)));
      if (opened !== this.#opened) {
        return;
      }
    }
    if (!meshes.some(Boolean)) {
      throw fault;
    }
    byId('views').hidden = false;
    this.assembly = new Assembly(meshes);
    this.#view.showAssembly(this.assembly);
    this.#draw();
  }

  /** @param {BodyModel} model a new result for the open body, whose route may differ */
  renew(model) {
    if (this.#body) {
      this.#body = { ...this.#body, model };
      this.#forget();
    }
  }

  /** @param {Showing} showing */
  show(showing) {
    this.#showing = showing;
    if (this.#eyeWhenBent && showing.done == null) {
      this.#view.lookFrom(this.#eyeWhenBent);
      this.#eyeWhenBent = null;
    }
    this.#draw();
  }

  /** @param {Layer} layer */
  switched(layer) {
    if (layer === 'section') {
      this.aimSection();
    } else if (layer === 'measure') {
      this.#measuring.reset(this.#switches.isOn(layer) && this.#body != null);
    }
    this.#draw();
  }

  aimSection() {
    this.#section.aim((this.#switches.isOn('section') && this.#body?.model.body.stock) || null, this.#showing.target);
  }

  /** @param {number[]} direction */
  lookFrom(direction) {
    this.#view.lookFrom(direction);
    this.aimSection();
  }

  /** Looks square at the flat pattern, until the finished part is shown again. */
  faceSheet() {
    this.#eyeWhenBent ??= this.#view.viewport.eye().toArray();
    this.lookFrom(this.#body?.model.body.sheet?.axis ?? this.#eyeWhenBent);
  }

  fit() {
    this.#view.fit(this.#showing.target?.faces ?? []);
  }

  /** A picture of each step of the route, where the workpiece can be had. */
  async stepPictures() {
    await this.#fetch('workpiece');
    const [model, workpiece] = [this.#body?.model, this.#workpiece];
    return model && workpiece
      ? model.body.route.map((step) => stepPicture(this.#view, workpiece, model.stepTarget(step)))
      : [];
  }

  #forget() {
    this.#workpiece?.dispose();
    this.#workpiece = null;
    this.#documents = {};
    this.#requests = new Map();
    this.#drawn.clear();
  }

  /**
   * Asks once for a shape, and draws again when it is there.
   *
   * @param {keyof ShapeDocuments} name
   */
  #fetch(name) {
    const [body, requests, { shape }] = [this.#body, this.#requests, this.#view];
    if (body && shape && !requests.has(name)) {
      const arrival = body.source.shape(body.model.body.id, name).then((document) => {
        if (requests === this.#requests) {
          Object.assign(this.#documents, { [name]: document });
          this.#workpiece ??= this.#documents.workpiece
            ? new Workpiece(body.model, shape, this.#documents.workpiece)
            : null;
          this.#draw();
        }
      });
      requests.set(
        name,
        arrival.catch((problem) => complain(`${MISSING} ${reasonOf(problem)}`)),
      );
    }
    return requests.get(name);
  }

  /**
   * @template {keyof ShapeDocuments} K
   * @param {K} name
   * @param {boolean} wanted
   */
  #document(name, wanted) {
    return (wanted && this.#fetch(name) && this.#documents[name]) || null;
  }

  /**
   * Draws a part of the picture only if what it is drawn from has changed.
   *
   * @param {string} name
   * @param {unknown[]} from
   * @param {() => void} draw
   */
  #update(name, from, draw) {
    if (!this.#drawn.get(name)?.every((value, i) => value === from[i])) {
      this.#drawn.set(name, from);
      draw();
    }
  }

  #draw() {
    const { target, approach, done } = this.#showing;
    const view = this.#view;
    this.assembly?.mark(target?.kind === 'body' ? target.index : null);
    view.viewport.redraw();
    if (!this.#body || !view.shape) {
      return;
    }
    const { model } = this.#body;
    const { body } = model;
    const { units } = this.#switches;
    /** @param {Layer} layer one that only goes with the finished part */
    const isOn = (layer) => done == null && this.#switches.isOn(layer);
    const [delta, graph] = [this.#document('delta', isOn('delta')), this.#document('graph', isOn('graph'))];
    const residue = isOn('residue') && !isOn('delta') && !isOn('graph');
    const tags = isOn('tolerances');
    this.#document('workpiece', done != null || residue);
    this.#workpiece?.moveTo(done ?? model.moves.length + 1);
    const workpiece = done == null ? null : this.#workpiece;
    this.#update('workpiece', [workpiece], () => {
      view.showWorkpiece(workpiece);
      this.#section.draw();
    });
    this.#update('fit', [workpiece, tags, workpiece?.unfolds && done], () => {
      view.room = tags ? ROOM_FOR_TAGS : 1;
      if (view.viewport.isFitted()) {
        view.fit([]);
      }
    });
    this.#update('residue', [residue, this.#workpiece], () =>
      view.showResidue(residue ? this.#workpiece : null, residue ? body.residualFaces : []),
    );
    this.#update('layers', [delta, graph, residue], () => {
      view.showLayers(model, delta, graph);
      fill(byId('legend'), delta && !graph ? deltaLegend() : legend(model, graph, residue, this.#actions));
    });
    this.#update('tags', [tags, units], () => this.#tags.show(tags ? body : null, units, this.#actions.select));
    this.#update('units', [units], () => this.#measuring.describe());
    const features = target?.kind === 'feature' ? [target.feature] : [];
    const cuts = this.#document('cuts', features[0]?.cuts.length > 0);
    this.#update('selection', [target, approach, workpiece, cuts, units], () => {
      const [feature] = features;
      fill(byId('callout'), feature && el('span', {}, el('b', {}, feature.id), ' ', units.brief(feature)));
      const ahead = target?.faces.some((face) => done != null && done < (workpiece?.madeAt(face) ?? 0));
      view.mark(
        target?.faces ?? [],
        approachesOf(target),
        approach,
        ahead ? 'outline' : target?.kind === 'operation' ? 'surface' : 'both',
      );
      view.showCuts(
        feature?.cuts ?? [],
        cuts?.features.find(({ id }) => id === feature.id),
      );
      view.put('zero', target?.kind === 'step' && view.shape ? workZeroLayer(view.shape, target.step.workZero) : []);
    });
    const stock = target?.kind === 'stock' ? target : null;
    const showsStock = isOn('stock') || stock != null;
    this.#update('stock', [showsStock, stock], () => view.showStock(showsStock ? body.stock : null, stock?.side?.name));
  }

  /**
   * @param {Pixel} pixel
   * @param {boolean} adding
   */
  #click(pixel, adding) {
    if (this.assembly) {
      const index = this.assembly.pick(this.#view.viewport.rayAt(pixel));
      this.#actions.pick(index == null ? null : bodyTarget(index));
    } else if (this.#switches.isOn('measure')) {
      this.#measuring.click(pixel);
    } else {
      const face = this.#view.hitAt(pixel)?.face;
      if (face != null && this.#body) {
        this.#actions.pick(this.#body.model.picked(face, this.#showing.target, adding));
      } else if (!adding) {
        this.#actions.pick(null);
      }
    }
  }

  /** @param {Pixel | null} pixel */
  #hover(pixel) {
    if (this.#switches.isOn('measure')) {
      this.#measuring.hover(pixel);
      return;
    }
    const face = (pixel && this.#view.hitAt(pixel)?.face) ?? null;
    if (face !== this.#hovered) {
      this.#hovered = face;
      this.#view.put('hover', face == null ? [] : [this.#view.faces([face], MATERIALS.hovered)]);
      fill(byId('hover'), face != null && this.#body?.model.describeFace(face));
    }
  }
}
