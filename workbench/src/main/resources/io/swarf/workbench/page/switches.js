import { button, byId, complain, fill, shortcuts, typed } from './dom.js';
import { VIEWS } from './model-view.js';
import { Units } from './units.js';

/** @typedef {keyof typeof SWITCHES} Layer */

/** Each switch's label, key and meaning. */
const SWITCHES = {
  stock: ['Stock', 's', 'The block or bar round the part'],
  delta: ['To remove', 'd', 'The material between the stock and the part: the delta volume'],
  residue: ['Residue', 'r', 'The material that no cut takes'],
  tolerances: ['Tolerances', 'l', 'Datums and tolerance frames on the model'],
  graph: ['Face graph', 'g', 'Which faces meet, and how: the attributed adjacency graph'],
  section: ['Section', 'x', 'Cut through the selection or the part, and drag the plane'],
  measure: ['Measure', 'm', 'Between faces, edges, corners and centres'],
};

/** The toolbar and its keys: standard views, layers, tools, units and help. */
export class Switches {
  units = new Units(false);
  /** @type {Record<string, HTMLButtonElement>} */ #layers = {};

  /**
   * @param {object} listeners
   * @param {() => void} listeners.onUnits
   * @param {(layer: Layer) => void} listeners.onLayer
   * @param {(direction: number[]) => void} listeners.onView
   * @param {() => void} listeners.onFit
   */
  constructor({ onUnits, onLayer, onView, onFit }) {
    for (const layer of /** @type {Layer[]} */ (Object.keys(SWITCHES))) {
      const [label, key, meaning] = SWITCHES[layer];
      const flip = () => {
        complain(null);
        this.set(layer, !this.isOn(layer));
        onLayer(layer);
      };
      const title = `${meaning} (${key.toUpperCase()})`;
      this.#layers[layer] = button(label, flip, { id: `show-${layer}`, title, ariaPressed: 'false' });
      shortcuts({ [key]: () => this.#layers[layer].click() });
    }
    const views = Object.entries(VIEWS).map(([name, direction], i) =>
      button(name, () => onView(direction), { title: `${name} view (${i + 1})` }),
    );
    /** @param {boolean} inch */
    const useUnits = (inch) => {
      this.units = new Units(inch);
      unitButtons.forEach((choice, i) => (choice.ariaPressed = String(i === Number(inch))));
      onUnits();
    };
    const unitButtons = [
      button('mm', () => useUnits(false), { ariaPressed: 'true' }),
      button('inch', () => useUnits(true), { ariaPressed: 'false' }),
    ];
    const help = () => typed('help', HTMLDialogElement).showModal();
    byId('help-button').onclick = help;
    const { section, measure, ...layers } = this.#layers;
    fill(byId('views'), button('Fit', onFit, { title: 'Fit the selection, or the part (F)' }), views);
    fill(byId('layers'), Object.values(layers));
    fill(byId('tools'), section, measure);
    fill(byId('units'), unitButtons);
    shortcuts({
      ...Object.fromEntries(views.map((view, i) => [i + 1, () => view.click()])),
      f: onFit,
      u: () => useUnits(!this.units.inch),
      '?': help,
    });
  }

  /**
   * @param {Layer} layer
   * @param {boolean} offered whether the body has anything for it to show
   */
  offer(layer, offered) {
    this.#layers[layer].disabled = !offered;
  }

  /** @param {Layer} layer */
  isOn(layer) {
    return this.#layers[layer].ariaPressed === 'true' && !this.#layers[layer].disabled;
  }

  /**
   * @param {Layer} layer
   * @param {boolean} on
   */
  set(layer, on) {
    this.#layers[layer].ariaPressed = String(on);
  }
}
