import { annotationForm } from './annotation-form.js';
import { BodyModel, approachesOf } from './body-model.js';
import { byId, complain, el, fill, reasonOf, shortcuts, typed } from './dom.js';
import { inspect } from './inspector.js';
import { deltaLegend, legend } from './legend.js';
import { ModelView } from './model-view.js';
import { outline } from './outline.js';
import { Switches } from './switches.js';
import { Tree } from './tree.js';
import { counted, words } from './vocabulary.js';
import { caution, section, some } from './widgets.js';

/** One part on the screen: keeps the 3D view, the tree and the inspector on the same body and selection. */
export class Workspace {
  #bodies = typed('bodies', HTMLSelectElement);
  #tree = new Tree(
    byId('tree'),
    (target) => this.#reveal(target),
    () => this.#fit(),
  );
  #switches = new Switches({
    onUnits: () => this.#describe(true),
    onLayer: (layer) => (layer === 'section' ? this.#showSection() : this.#showLayers()),
    onView: (direction) => this.#lookFrom(direction),
    onFit: () => this.#fit(),
  });
  /** @type {ModelView | null} */ #view = null;
  /** @type {{result: PartResult, source: PartSource} | null} */ #part = null;
  /** @type {BodyModel | null} */ #model = null;
  /** @type {Target | null} */ #target = null;
  #approach = 0;
  /** Counts the requests for layers, so that a slow answer cannot replace a later one. */
  #layerRequests = 0;

  constructor() {
    this.#bodies.onchange = () => this.#openBody();
    shortcuts({
      escape: () => this.#select(null),
      t: () => byId('tree').focus(),
      v: () => byId('model').focus(),
      a: () => byId('attach').querySelector('select')?.focus(),
    });
    try {
      this.#view = new ModelView(
        (face, adding) => this.#pick(face, adding),
        (face) => fill(byId('hover'), face != null && this.#model?.describeFace(face)),
      );
    } catch (problem) {
      console.warn(problem);
    }
  }

  /**
   * Shows a message in place of a part.
   *
   * @param {string} title
   * @param {Content} notice
   */
  announce(title, notice) {
    this.#part = this.#model = this.#target = null;
    this.#bodies.hidden = byId('toolbar').hidden = byId('legend').hidden = true;
    this.#view?.clear();
    this.#tree.show([], false);
    ['inspector', 'attach', 'totals', 'feature-count', 'hover'].forEach((id) => fill(byId(id)));
    fill(byId('title'), title);
    document.title = title ? `${title} · Swarf` : 'Swarf';
    notify(notice);
  }

  /**
   * Shows a result. A new result from the same source leaves the camera and the selection where they are.
   *
   * @param {string} title
   * @param {PartResult} result
   * @param {PartSource} source
   * @param {Content} [remedy] what can be done about a rejection
   */
  show(title, result, source, remedy) {
    const current = this.#part?.source === source && result.bodies.find((body) => body.id === this.#model?.body.id);
    if (!current) {
      this.announce(title, result.error && rejection(result.error, remedy));
    }
    this.#part = { result, source };
    const options = result.bodies.map((body) => {
      const label = `${body.name || `Body #${body.id}`}${body.quantity > 1 ? ` × ${body.quantity}` : ''}`;
      return el('option', { selected: body === current }, label);
    });
    fill(this.#bodies, options).hidden = options.length < 2;
    if (current) {
      this.#model = new BodyModel(current);
      this.#describe(false);
      this.#showLayers();
    } else if (options.length) {
      this.#openBody();
    }
  }

  async #openBody() {
    if (!this.#part) {
      return;
    }
    const { result, source } = this.#part;
    const model = (this.#model = new BodyModel(result.bodies[this.#bodies.selectedIndex]));
    const stillOpen = () => this.#part?.source === source && this.#model?.body.id === model.body.id;
    this.#target = null;
    this.#view?.clear();
    this.#tree.show([], false);
    this.#describe(true);
    byId('toolbar').hidden = byId('legend').hidden = true;
    notify(el('p', {}, 'Meshing…'));
    try {
      if (!this.#view) {
        throw new Error('This browser gives no WebGL.');
      }
      const mesh = await source.shape(model.body.id, 'mesh');
      if (stillOpen()) {
        this.#view.show(model, mesh);
        this.#reveal(this.#target);
        this.#showLayers();
        byId('toolbar').hidden = byId('legend').hidden = false;
        notify(null);
      }
    } catch (problem) {
      if (stillOpen()) {
        notify([el('h2', {}, 'No 3D view'), el('p', {}, reasonOf(problem))]);
      }
    }
  }

  /**
   * Rewrites all text from the model.
   *
   * @param {boolean} newForm
   */
  #describe(newForm) {
    if (!this.#model) {
      return;
    }
    const { body, unexplained } = this.#model;
    this.#tree.show(outline(this.#model, this.#switches.units), true);
    fill(byId('feature-count'), String(body.features.length));
    const totals = [counted(body.faces.length, 'face'), counted(body.features.length, 'feature')];
    fill(
      byId('totals'),
      [...totals, counted(body.setups.length, 'set-up'), `${unexplained.length} unexplained`].join(' · '),
    );
    this.#target = this.#target && (this.#tree.targetOf(this.#target.key) ?? this.#target);
    this.#showSelection(newForm);
  }

  /**
   * @param {number | null} face
   * @param {boolean} adding
   */
  #pick(face, adding) {
    if (face != null && this.#model) {
      this.#select(this.#model.picked(face, this.#target, adding));
    } else if (!adding) {
      this.#select(null);
    }
  }

  /**
   * Selects something that may be out of sight, so a section follows it. One that is clicked in the view stays put.
   *
   * @param {Target | null} target
   */
  #reveal(target) {
    this.#select(target);
    this.#showSection();
  }

  /** @param {Target | null} target */
  #select(target) {
    const newForm = target?.key !== this.#target?.key;
    this.#target = target;
    this.#approach = target?.kind === 'feature' ? (this.#model?.plannedApproach(target.feature, target.setup) ?? 0) : 0;
    this.#showSelection(newForm);
    byId('inspector').scrollTop = 0;
  }

  /** @param {boolean} newForm */
  #showSelection(newForm) {
    const model = this.#model;
    if (!model || !this.#part) {
      return;
    }
    const target = this.#target;
    const { units } = this.#switches;
    const { editor } = this.#part.source;
    const warnings = target ? [] : this.#part.result.warnings;
    this.#tree.select(target?.key ?? null);
    refill(byId('inspector'), [
      inspect(model, target, this.#approach, units, this.#actions()),
      section(
        'Warnings about the file',
        some(warnings, (warning) => caution(warning)),
      ),
    ]);
    if (newForm) {
      const side = model.sideOf(target);
      const form = editor && annotationForm(target, side, units, (added) => editor.attach(model.body.id, added));
      fill(byId('attach'), form);
    }
    const feature = target?.kind === 'feature' ? target.feature : null;
    fill(byId('callout'), feature && el('span', {}, el('b', {}, feature.id), ' ', units.brief(feature)));
    this.#view?.mark(target?.faces ?? [], approachesOf(target), this.#approach);
    this.#showStock();
  }

  /** @returns {Actions} */
  #actions() {
    return {
      editor: this.#part?.source.editor ?? null,
      select: (target) => this.#reveal(target),
      lookAlong: (direction, approach = 0) => {
        this.#approach = approach;
        this.#showSelection(false);
        this.#lookFrom(direction);
      },
    };
  }

  /** @param {number[]} direction */
  #lookFrom(direction) {
    this.#view?.lookFrom(direction);
    this.#showSection();
  }

  #showSection() {
    this.#view?.showSection((this.#switches.isOn('section') && this.#model?.body.stock) || null, this.#target);
  }

  #fit() {
    this.#view?.fit(this.#target?.faces ?? []);
  }

  #showStock() {
    const selected = this.#target?.kind === 'stock' ? this.#target : null;
    const shown = this.#switches.isOn('stock') || selected;
    this.#view?.showStock((shown && this.#model?.body.stock) || null, selected?.side?.name);
  }

  async #showLayers() {
    const request = ++this.#layerRequests;
    this.#showStock();
    const [delta, graph] = await Promise.all([this.#layer('delta'), this.#layer('graph')]);
    if (this.#model && request === this.#layerRequests) {
      this.#view?.showLayers(this.#model, delta, graph);
      fill(byId('legend'), delta && !graph ? deltaLegend() : legend(this.#model, graph, this.#actions()));
    }
  }

  /**
   * @template {'delta' | 'graph'} K
   * @param {K} name
   */
  async #layer(name) {
    if (!this.#part || !this.#model || !this.#switches.isOn(name)) {
      return null;
    }
    return this.#part.source.shape(this.#model.body.id, name).catch((problem) => {
      complain(`${words(name)}: ${reasonOf(problem)}`);
      this.#switches.set(name, false);
      return null;
    });
  }
}

/** @param {Content} content shown over the 3D view; null for none */
function notify(content) {
  fill(byId('notice'), content && el('div', {}, content)).hidden = !content;
}

/**
 * @param {Notice} error
 * @param {Content} remedy
 */
function rejection({ code, message }, remedy) {
  return [el('h2', { className: 'refusal' }, 'Rejected'), el('code', {}, code), el('p', {}, message), remedy];
}

/**
 * Replaces a panel's content without dropping the keyboard's place in it.
 *
 * @param {HTMLElement} panel
 * @param {Content} content
 */
function refill(panel, content) {
  const focused = panel.contains(document.activeElement) ? document.activeElement : null;
  fill(panel, content);
  if (focused) {
    (document.getElementById(focused.id) ?? panel).focus();
  }
}
