import { annotationForm } from './annotation-form.js';
import { assemblyOutline, bodyNames, inspectAssembly } from './assembly.js';
import { BodyModel, isProvable } from './body-model.js';
import { Display } from './display.js';
import { button, byId, complain, el, fill, reasonOf, shortcuts, typed } from './dom.js';
import { inspect } from './inspector.js';
import { outline } from './outline.js';
import { changePlan } from './plan-form.js';
import { openProcessSheet } from './process-sheet.js';
import { Summary, assemblyHeadline, headline, proof } from './summary.js';
import { Switches } from './switches.js';
import { Timeline } from './timeline.js';
import { Tree } from './tree.js';
import { counted } from './vocabulary.js';
import { caution, section, some } from './widgets.js';

/** The reasons for a rejection that another stock or process can mend. */
const PLANNING_FAULTS = ['STOCK_TOO_SMALL', 'INVALID_PLANNING_INPUT'];

/** One part on the screen: keeps the 3D view, the tree, the slider and the inspector on the same body and selection. */
export class Workspace {
  #bodies = typed('bodies', HTMLSelectElement);
  #attach = typed('attach', HTMLDetailsElement);
  #tree = new Tree(
    byId('tree'),
    (target) => this.#reveal(target),
    () => (this.#target?.kind === 'body' ? this.#open(this.#target.index) : this.#display?.fit()),
  );
  #switches = new Switches({
    onUnits: () => this.#describe(true),
    onLayer: (layer) => this.#switched(layer),
    onView: (direction) => this.#display?.lookFrom(direction),
    onFit: () => this.#display?.fit(),
  });
  #timeline = new Timeline((done, quietly) => this.#moveTo(done, quietly));
  #summary = new Summary(
    () => this.#changePlan(),
    () => this.#openSheet().catch(complain),
  );
  /** @type {Actions} */
  #actions = {
    editor: null,
    select: (target) => this.#reveal(target),
    pick: (target) =>
      target?.kind === 'body' && target.key === this.#target?.key ? this.#open(target.index) : this.#select(target),
    faceOf: (id) => this.#model?.faces.get(id),
    lookAlong: (direction, approach = 0) => {
      this.#approach = approach;
      this.#showSelection(false);
      this.#display?.lookFrom(direction);
    },
  };
  /** @type {Display | null} */ #display = null;
  /** @type {{title: string, result: PartResult, source: PartSource} | null} */ #part = null;
  /** @type {BodyModel | null} Null while the assembly is shown. */ #model = null;
  /** @type {Target | null} */ #target = null;
  /** @type {{title: string, id: number} | null} The body to go back to when a part is planned again. */ #last = null;
  #approach = 0;
  /** Counts what has been opened, so that a slow answer cannot replace a later one. */
  #opened = 0;

  constructor() {
    this.#bodies.onchange = () => this.#open(this.#bodies.selectedIndex - 1);
    this.#switches.set('residue', true);
    this.#switches.set('tolerances', true);
    const drawer = byId('parts-button');
    drawer.onclick = () => (drawer.ariaExpanded = String(drawer.ariaExpanded !== 'true'));
    shortcuts({
      escape: () => this.#moveTo(Infinity, true),
      t: () => byId('tree').focus(),
      v: () => byId('model').focus(),
      a: () => Object.assign(this.#attach, { open: true }).querySelector('select')?.focus(),
    });
    try {
      this.#display = new Display(this.#switches, this.#actions);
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
    this.#part = null;
    this.#close();
    this.#bodies.hidden = this.#attach.hidden = true;
    this.#summary.hide();
    ['inspector', 'totals', 'tree-title', 'hover'].forEach((id) => fill(byId(id)));
    fill(byId('title'), title);
    byId('parts-button').ariaExpanded = 'false';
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
    const { bodies, error } = result;
    const current = this.#part?.source === source && bodies.find((body) => body.id === this.#model?.body.id);
    if (!current) {
      const mendable = source.editor && PLANNING_FAULTS.includes(error?.code ?? '');
      const mend = mendable && button('Change the stock…', () => this.#changePlan(), { className: 'primary' });
      this.announce(title, error && rejection(error, mend || remedy));
    }
    this.#part = { title, result, source };
    this.#actions.editor = source.editor;
    if (current) {
      this.#model = new BodyModel(current);
      this.#display?.renew(this.#model);
      this.#timeline.show(this.#model);
      this.#describe(false);
    } else if (bodies.length) {
      const last = bodies.findIndex(({ id }) => this.#last?.title === title && id === this.#last.id);
      this.#open(bodies.length === 1 ? 0 : last);
    }
  }

  #close() {
    this.#opened++;
    this.#model = this.#target = null;
    this.#display?.clear();
    this.#timeline.show(null);
    this.#tree.show([], false);
  }

  /** @param {number} index of a body, or -1 for all of them together */
  async #open(index) {
    if (!this.#part) {
      return;
    }
    const { title, result, source } = this.#part;
    this.#close();
    const opened = this.#opened;
    const model = (this.#model = index < 0 ? null : new BodyModel(result.bodies[index]));
    this.#last = model && { title, id: model.body.id };
    this.#timeline.show(model);
    this.#describe(true);
    notify(el('p', {}, 'Meshing…'));
    try {
      if (!this.#display) {
        throw new Error('This browser gives no WebGL.');
      }
      await (model ? this.#display.open(model, source) : this.#display.openAssembly(result.bodies, source));
      if (opened === this.#opened) {
        this.#showSelection(false);
        notify(null);
      }
    } catch (problem) {
      if (opened === this.#opened) {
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
    if (!this.#part?.result.bodies.length) {
      return;
    }
    const { result, source } = this.#part;
    const { units } = this.#switches;
    const model = this.#model;
    const options = bodyNames(result.bodies).map((name, i) => {
      const { id, quantity, stock } = result.bodies[i];
      return el(
        'option',
        { selected: id === model?.body.id },
        `${quantity > 1 ? `${quantity} × ` : ''}${name} · ${units.stock(stock)}`,
      );
    });
    fill(this.#bodies, el('option', {}, `All ${options.length} bodies together`), options).hidden = options.length < 2;
    if (model) {
      const { body, unexplained } = model;
      this.#tree.show(outline(model, units), true);
      this.#summary.show([...headline(body, units), ...proof(body, units)], source, body);
      this.#switches.offer('residue', body.residualVolume != null && !body.verified && isProvable(body));
      this.#switches.offer('tolerances', model.toleranced.size > 0);
      const totals = [counted(body.faces.length, 'face'), counted(body.features.length, 'feature')];
      fill(
        byId('totals'),
        [...totals, counted(body.setups.length, 'set-up'), `${unexplained.length} unexplained`].join(' · '),
      );
    } else {
      this.#tree.show(assemblyOutline(result.bodies, units), true);
      this.#summary.show(assemblyHeadline(result.bodies, units), source, null);
      fill(byId('totals'));
    }
    fill(byId('tree-title'), !model ? 'Bodies' : model.moves.length ? 'Route' : 'Set-ups');
    const isPlanned = this.#target && 'done' in this.#target;
    this.#target = this.#target && (this.#tree.targetOf(this.#target.key) ?? (isPlanned ? null : this.#target));
    if (this.#target && 'done' in this.#target) {
      this.#timeline.set(this.#target.done);
    }
    this.#showSelection(newForm);
  }

  /**
   * Goes to a moment of the route, and selects the operation that has just been done.
   *
   * @param {number} done
   * @param {boolean} quietly selects nothing
   */
  #moveTo(done, quietly) {
    this.#timeline.stop();
    this.#timeline.set(done);
    const move = !quietly && !this.#timeline.isFinished() && this.#model?.moves[done - 1];
    this.#select((move && this.#model?.operationTarget(move)) || null);
    if (quietly && !this.#timeline.isFinished()) {
      this.#display?.faceSheet();
    }
  }

  /** @param {import('./switches.js').Layer} layer */
  #switched(layer) {
    if (layer !== 'section' && this.#switches.isOn(layer) && !this.#timeline.isFinished()) {
      this.#moveTo(Infinity, true);
    }
    this.#display?.switched(layer);
  }

  /**
   * Selects something that may be out of sight, so the slider and a section follow it. One that is clicked in the view
   * stays put.
   *
   * @param {Target | null} target
   */
  #reveal(target) {
    this.#timeline.stop();
    this.#timeline.set(target && 'done' in target ? target.done : Infinity);
    this.#select(target);
    this.#display?.aimSection();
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
    if (!this.#part?.result.bodies.length) {
      return;
    }
    const [model, target, { units }] = [this.#model, this.#target, this.#switches];
    const { result, source } = this.#part;
    const chosen = target?.kind === 'body' ? target.index : null;
    const opener = chosen != null && button('Open', () => this.#open(chosen), { className: 'primary' });
    this.#tree.select(target?.key ?? null);
    refill(byId('inspector'), [
      model
        ? inspect(model, target, this.#approach, units, this.#actions)
        : inspectAssembly(result.bodies, chosen, this.#display?.assembly ?? null, units, opener),
      section(
        'Warnings about the file',
        some(target ? [] : result.warnings, (warning) => caution(warning)),
      ),
    ]);
    if (newForm) {
      const { editor } = source;
      const takesOne = model && editor && !(target && 'done' in target);
      const form =
        takesOne && annotationForm(target, model.sideOf(target), units, (added) => editor.attach(model.body.id, added));
      fill(this.#attach, form).hidden = !form;
    }
    const done = this.#timeline.isFinished() ? null : this.#timeline.done;
    this.#display?.show({ target, approach: this.#approach, done });
  }

  #changePlan() {
    if (this.#part) {
      changePlan(this.#part.source, this.#part.result, this.#model?.body ?? null, this.#switches.units).catch(complain);
    }
  }

  async #openSheet() {
    const [part, model] = [this.#part, this.#model];
    const pictures = (await this.#display?.stepPictures()) ?? [];
    if (part && model && model === this.#model) {
      const { bodies } = part.result;
      const name = bodies.length > 1 ? ` · ${bodyNames(bodies)[bodies.indexOf(model.body)]}` : '';
      openProcessSheet(part.title + name, model, this.#switches.units, pictures);
    }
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
