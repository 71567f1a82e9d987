import { annotationDetails, bodyDetails, featureDetails } from './comparison-details.js';
import { CHANGE_COLOURS, ComparisonModel } from './comparison-model.js';
import { button, byId, el, fill, reasonOf, swatch, typed } from './dom.js';
import { counted, words } from './vocabulary.js';

/** @type {Side[]} */
const SIDES = ['old', 'new'];

/** A longer list would only slow the page; the JSON has them all. */
const MOST_LISTED = 2000;

/** The page of a comparison, wherever its documents come from. */
export class ComparisonView {
  #bodies = typed('bodies', HTMLSelectElement);
  /** @type {ComparisonModel | null} */
  #model = null;
  /** @type {ComparisonSource | null} */
  #source = null;
  /** @type {FeatureChange | null} */
  #selected = null;
  /** @type {Side | 'both'} */
  #view = 'both';

  constructor() {
    this.#bodies.onchange = () => this.#openBody();
    fill(
      byId('legend'),
      Object.entries(CHANGE_COLOURS).map(([change, colour]) => el('span', {}, swatch(colour), words(change))),
    );
    try {
      this.#model = new ComparisonModel((side, face) => this.#pick(side, face));
    } catch (problem) {
      console.warn(problem);
    }
  }

  /** @param {string} text */
  announce(text) {
    this.#source = null;
    this.#model?.load({}, null);
    this.#model?.draw('both', { old: [], new: [] });
    this.#bodies.hidden = byId('sides').hidden = byId('legend').hidden = true;
    ['changes', 'details'].forEach((id) => fill(byId(id)));
    fill(byId('notice'), text).hidden = false;
  }

  /** @param {ComparisonSource} source */
  async show(source) {
    const { oldFile, newFile, error, bodies } = source.comparison;
    const earlier = this.#bodies.selectedIndex;
    document.title = `${oldFile} → ${newFile} · Swarf`;
    fill(byId('title'), `${oldFile} → ${newFile}`);
    if (error) {
      this.announce(error.message);
      return;
    }
    this.#source = source;
    const options = bodies.map((body) =>
      el('option', {}, `${body.name || `Body #${body.new ?? body.old}`}: ${words(body.change)}`),
    );
    fill(this.#bodies, options).hidden = options.length < 2;
    const firstChanged = Math.max(
      0,
      bodies.findIndex((body) => body.change !== 'SAME'),
    );
    this.#bodies.selectedIndex = earlier >= 0 && earlier < bodies.length ? earlier : firstChanged;
    await this.#openBody();
  }

  get #body() {
    return this.#source?.comparison.bodies[this.#bodies.selectedIndex];
  }

  /** @param {Side} side */
  #result(side) {
    return this.#source?.[side].bodies.find(({ id }) => id === this.#body?.[side]);
  }

  /**
   * @param {FeatureChange | null} change
   * @param {Side} side
   */
  #facesOf(change, side) {
    return this.#result(side)?.features.find(({ id }) => id === change?.[side])?.faces ?? [];
  }

  async #openBody() {
    const [source, body] = [this.#source, this.#body];
    if (!source || !body) {
      return;
    }
    this.#view = body.alignment ? 'both' : body.new == null ? 'old' : 'new';
    this.#model?.load({}, null);
    this.#select(null);
    fill(byId('notice'), 'Meshing…').hidden = false;
    try {
      if (!this.#model) {
        throw new Error('This browser gives no WebGL.');
      }
      /** @type {Partial<Record<Side, import('./comparison-model.js').Revision>>} */
      const revisions = {};
      for (const side of SIDES) {
        const id = body[side];
        if (id != null) {
          revisions[side] = { changes: this.#changedFaces(body, side), mesh: await source.mesh(side, id) };
        }
      }
      if (body === this.#body) {
        this.#model.load(revisions, body.alignment);
        byId('sides').hidden = byId('legend').hidden = false;
        byId('notice').hidden = true;
        this.#draw();
      }
    } catch (problem) {
      fill(byId('notice'), `No 3D view: ${reasonOf(problem)}`);
    }
  }

  /**
   * @param {BodyComparison} body
   * @param {Side} side
   */
  #changedFaces(body, side) {
    const changes = new Map((body[`${side}Work`]?.faces ?? []).map((face) => [face, 'TRIMMED']));
    const changeOf = new Map(body.features.map((feature) => [feature[side], feature.change]));
    for (const { id, faces } of this.#result(side)?.features ?? []) {
      const change = changeOf.get(id) ?? 'SAME';
      faces.filter(() => change !== 'SAME').forEach((face) => changes.set(face, change));
    }
    return changes;
  }

  /**
   * @param {Side} side
   * @param {number | null} face
   */
  #pick(side, face) {
    const feature = this.#result(side)?.features.find(({ faces }) => face != null && faces.includes(face));
    this.#select(this.#body?.features.find((change) => feature && change[side] === feature.id) ?? null);
  }

  /** @param {FeatureChange | null} selected */
  #select(selected) {
    const [source, body] = [this.#source, this.#body];
    if (!source || !body) {
      return;
    }
    this.#selected = selected;
    const hadFocus = byId('changes').contains(document.activeElement);
    const changed = body.features.filter(({ change }) => change !== 'SAME');
    const rows = changed.slice(0, MOST_LISTED).map((feature) => {
      const label = [swatch(CHANGE_COLOURS[feature.change]), `${feature.new ?? feature.old} ${words(feature.type)}`];
      const row = button([label, el('small', {}, words(feature.change))], () => this.#select(feature));
      row.ariaPressed = String(feature === selected);
      return row;
    });
    const rest = changed.length > rows.length && `${changed.length - rows.length} more are not listed. `;
    fill(
      byId('changes'),
      el('h2', {}, counted(changed.length, 'changed feature')),
      rows,
      el('p', {}, el('small', {}, rest, `${body.features.length - changed.length} the same`)),
    );
    if (hadFocus) {
      rows.find((row) => row.ariaPressed === 'true')?.focus();
    }
    const { attach } = source;
    const newId = body.new;
    fill(
      byId('details'),
      selected && featureDetails(selected),
      bodyDetails(body),
      annotationDetails(
        source.comparison.annotations.filter(({ old }) => old.bodyId === body.old),
        this.#result('new')?.annotations ?? [],
        attach && newId != null ? (annotations) => attach(newId, annotations) : null,
      ),
      source.comparison.warnings.map(({ message }) => el('section', { className: 'refusal' }, message)),
    );
    this.#draw();
  }

  #draw() {
    const body = this.#body;
    /** @type {(Side | 'both')[]} */
    const views = [
      ...SIDES.filter((side) => body?.[side] != null),
      ...(body?.alignment ? /** @type {const} */ (['both']) : []),
    ];
    const switches = views.map((view) => {
      const choose = () => {
        this.#view = view;
        this.#draw();
        /** @type {HTMLElement} */ (byId('sides').children[views.indexOf(view)]).focus();
      };
      return button(words(view), choose, { ariaPressed: String(view === this.#view) });
    });
    fill(byId('sides'), switches);
    this.#model?.draw(this.#view, {
      old: this.#facesOf(this.#selected, 'old'),
      new: this.#facesOf(this.#selected, 'new'),
    });
  }
}
