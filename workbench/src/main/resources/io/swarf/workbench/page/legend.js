import { facesTarget, groupTarget } from './body-model.js';
import { button, el, swatch } from './dom.js';
import { unexplainedTarget } from './outline.js';
import { COLOURS, CONVEXITY_COLOURS, UNEXPLAINED_SWATCH, colourOf, counted, words } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */

/**
 * An entry for each colour on the part. Pressing one selects all that has it.
 *
 * @param {BodyModel} model
 * @param {GraphData | null} graph adds the arcs' colours while it is shown
 * @param {boolean} residue whether that is shown
 * @param {Actions} actions
 * @returns {Content}
 */
export function legend(model, graph, residue, actions) {
  const { features, faces, residualFaces } = model.body;
  /** @type {(colour: string, name: string, count: number, target: Target) => Content} */
  const entry = (colour, name, count, target) =>
    count > 0 && button([swatch(colour), name, el('small', {}, String(count))], () => actions.select(target));
  const types = [...new Set(features.map((feature) => feature.type))].sort();
  const onStock = faces.filter((face) => face.role === 'STOCK').length;
  return [
    entry(UNEXPLAINED_SWATCH, 'Unexplained face', model.unexplained.length, unexplainedTarget(model)),
    residue &&
      button([swatch(COLOURS.unexplained), 'Residue'], () =>
        actions.select(residualFaces.length ? facesTarget(residualFaces) : null),
      ),
    types.map((type) => {
      const like = features.filter((feature) => feature.type === type);
      const target = groupTarget(type, words(type), counted(like.length, 'feature'), like);
      return entry(colourOf(type), words(type), like.length, target);
    }),
    entry(
      COLOURS.stockFace,
      model.isCutFromStock ? 'Stock face' : 'Face of the blank',
      onStock,
      model.stockTarget(null),
    ),
    graph &&
      Object.entries(CONVEXITY_COLOURS).map(([convexity, colour]) => {
        const count = graph.arcs.filter((arc) => arc.convexity === convexity).length;
        const name = `${words(convexity)} edge`;
        return count > 0 && el('span', { className: 'arc' }, swatch(colour), name, el('small', {}, String(count)));
      }),
  ];
}

export function deltaLegend() {
  return [
    el('span', {}, swatch(COLOURS.delta), 'Material to remove'),
    el('span', {}, swatch(COLOURS.stockFace), 'Part'),
  ];
}
