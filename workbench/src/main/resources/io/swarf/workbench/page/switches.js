import { button, byId, complain, fill, shortcuts, typed } from './dom.js';
import { VIEWS } from './model-view.js';
import { Units } from './units.js';

/** @typedef {'stock' | 'delta' | 'graph' | 'section'} Layer */

/** The toolbar and its keys: standard views, layers, units and help. */
export class Switches {
  units = new Units(false);
  #layers;

  /**
   * @param {object} listeners
   * @param {() => void} listeners.onUnits
   * @param {(layer: Layer) => void} listeners.onLayer
   * @param {(direction: number[]) => void} listeners.onView
   * @param {() => void} listeners.onFit
   */
  constructor({ onUnits, onLayer, onView, onFit }) {
    /** @type {(layer: Layer, label: string, title: string) => HTMLButtonElement} */
    const layerSwitch = (layer, label, title) => {
      const flip = () => {
        complain(null);
        this.set(layer, !this.isOn(layer));
        onLayer(layer);
      };
      return button(label, flip, { id: `show-${layer}`, title, ariaPressed: 'false' });
    };
    this.#layers = {
      stock: layerSwitch('stock', 'Stock', 'The stock round the part (S)'),
      delta: layerSwitch('delta', 'Delta', 'The material to remove (D)'),
      graph: layerSwitch('graph', 'AAG', 'The attributed adjacency graph (G)'),
      section: layerSwitch('section', 'Section', 'Cut through the selection, or the part (X)'),
    };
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
    fill(byId('views'), views, button('Fit', onFit, { title: 'Fit the selection, or the part (F)' }));
    fill(byId('layers'), Object.values(this.#layers));
    fill(byId('units'), unitButtons);
    shortcuts({
      ...Object.fromEntries(views.map((view, i) => [i + 1, () => view.click()])),
      f: onFit,
      s: () => this.#layers.stock.click(),
      d: () => this.#layers.delta.click(),
      g: () => this.#layers.graph.click(),
      x: () => this.#layers.section.click(),
      u: () => useUnits(!this.units.inch),
      '?': help,
    });
  }

  /** @param {Layer} layer */
  isOn(layer) {
    return this.#layers[layer].ariaPressed === 'true';
  }

  /**
   * @param {Layer} layer
   * @param {boolean} on
   */
  set(layer, on) {
    this.#layers[layer].ariaPressed = String(on);
  }
}
