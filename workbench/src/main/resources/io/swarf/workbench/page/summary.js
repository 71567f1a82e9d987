import { isProvable } from './body-model.js';
import { button, byId, complain, el, fill, save, shortcuts } from './dom.js';
import { duration } from './units.js';
import { processName } from './vocabulary.js';

/** @import { Units } from './units.js' */

/**
 * What a planner asks first about a body.
 *
 * @param {BodyResult} body
 * @param {Units} units
 * @returns {[string, Content][]} without what the result does not say
 */
export function headline({ process, blank, material, mass, route }, units) {
  const ofBlank = blank?.mass != null && el('small', {}, ` of ${units.mass(blank.mass)}`);
  /** @type {[string, Content][]} */
  const rows = [
    ['Process', process && processName(process)],
    ['Blank', blank?.designation],
    ['Material', material ?? el('small', {}, 'not set')],
    [
      'Mass',
      mass == null ? el('small', {}, material ? 'density unknown' : 'needs a material') : [units.mass(mass), ofBlank],
    ],
    ['Time', route.length > 0 && `about ${duration(secondsOf(route))}`],
  ];
  return rows.filter(([, value]) => value);
}

/**
 * @param {BodyResult} body
 * @param {Units} units
 * @returns {[string, Content][]}
 */
export function proof(body, units) {
  const { verified, residualVolume } = body;
  if (residualVolume == null) {
    return [];
  }
  if (!isProvable(body)) {
    return [['Proof', ['Not verified', el('small', {}, ' not cut from solid')]]];
  }
  const left = !verified && residualVolume > 0 && el('small', {}, ` ${units.volume(residualVolume)} left`);
  return [
    [
      'Proof',
      [el('b', { className: verified ? 'verified' : 'unverified' }, verified ? 'Verified' : 'Not verified'), left],
    ],
  ];
}

/**
 * @param {BodyResult[]} bodies
 * @param {Units} units
 * @returns {[string, Content][]}
 */
export function assemblyHeadline(bodies, units) {
  /** @param {(body: BodyResult) => number} each */
  const total = (each) => bodies.reduce((sum, body) => sum + body.quantity * each(body), 0);
  const mass = total((body) => body.mass ?? NaN);
  const seconds = total((body) => secondsOf(body.route));
  return [
    ['Bodies', String(bodies.length)],
    ['Pieces', String(total(() => 1))],
    ['Mass', Number.isNaN(mass) ? el('small', {}, 'needs every material') : units.mass(mass)],
    ['Time', seconds > 0 ? `about ${duration(seconds)}` : el('small', {}, 'no route')],
    ['Proof', `${bodies.filter((body) => body.verified).length} of ${bodies.length} verified`],
  ];
}

/** @param {RouteStep[]} route */
function secondsOf(route) {
  return route.reduce((sum, step) => sum + step.seconds, 0);
}

/** @param {[string, Content][]} rows */
export function pairs(rows) {
  return rows.map(([name, value]) => {
    const cell = el('dd', {}, value);
    cell.title = cell.textContent;
    return el('div', {}, el('dt', {}, name), cell);
  });
}

/** The strip at the top: the headline, and what can be done with the whole result. */
export class Summary {
  #menu = el('div', { className: 'menu', role: 'group', ariaLabel: 'Files' });
  #downloads = el('details', { id: 'downloads' }, el('summary', {}, 'Download'), this.#menu);
  #sheet;

  /**
   * @param {() => void} onPlan
   * @param {() => void} onSheet
   */
  constructor(onPlan, onSheet) {
    const plan = button('Change…', onPlan, { id: 'change-plan', title: 'Stock, allowance, process and material' });
    this.#sheet = button('Process sheet', onSheet, { id: 'open-sheet', title: 'To read and print (P)' });
    fill(byId('commands'), plan, this.#sheet, this.#downloads);
    shortcuts({ p: () => this.#sheet.click(), escape: () => (this.#downloads.open = false) });
    document.addEventListener('click', (event) => {
      this.#downloads.open &&= event.composedPath().includes(this.#downloads);
    });
  }

  hide() {
    byId('summary').hidden = byId('commands').hidden = this.#sheet.disabled = true;
  }

  /**
   * @param {[string, Content][]} rows
   * @param {PartSource} source
   * @param {BodyResult | null} body null for the assembly
   */
  show(rows, source, body) {
    fill(byId('headline'), pairs(rows));
    byId('summary').hidden = byId('commands').hidden = false;
    this.#sheet.disabled = !body?.route.length;
    this.#downloads.ontoggle = () => this.#downloads.open && this.#list(source, body).catch(complain);
  }

  /**
   * @param {PartSource} source
   * @param {BodyResult | null} body
   */
  async #list(source, body) {
    fill(this.#menu);
    const files = (await source.files()).filter(({ bodyId }) => bodyId == null || bodyId === body?.id);
    const entries = files.map(({ name, title, fileName }) =>
      button([title, el('small', {}, name.slice(name.lastIndexOf('.') + 1).toUpperCase())], () => {
        this.#downloads.open = false;
        source.file(name).then((content) => save(content, fileName), complain);
      }),
    );
    fill(this.#menu, entries);
  }
}
