import { facesTarget, featureTarget } from './body-model.js';
import { button, el, swatch } from './dom.js';
import { colourOf, shapeOf, words } from './vocabulary.js';

/** @import { Units } from './units.js' */

/** Longer lists are cut until the user asks for the rest. */
const SHOWN_AT_FIRST = 24;
/** A face's chip is wide, and says little. */
const FACES_AT_FIRST = 6;

/**
 * @param {string} title
 * @param {string} note
 * @param {string} [colour]
 */
export function heading(title, note, colour) {
  return el('div', { className: 'heading' }, el('h2', {}, colour && swatch(colour), title), el('p', {}, note));
}

/**
 * A titled section, left out when it has nothing to show.
 *
 * @param {string} title
 * @param {Content[]} content
 */
export function section(title, ...content) {
  const element = el('section', { ariaLabel: title }, el('h3', {}, title), content);
  return element.childNodes.length > 1 && element;
}

/** @param {[string, Content][]} rows those without a value are left out */
export function facts(rows) {
  const given = rows.filter(([, value]) => value);
  const entries = given.map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]);
  return given.length > 0 && el('dl', {}, entries);
}

/**
 * @param {Dimensions} dimensions
 * @param {Units} units
 */
export function dimensionFacts(dimensions, units) {
  return facts(Object.entries(dimensions).map(([name, value]) => [words(name), units.dimension(name, value)]));
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Content} render
 * @param {number} atFirst
 * @returns {Content}
 */
export function some(items, render, atFirst = SHOWN_AT_FIRST) {
  const rest = items.slice(atFirst);
  const more = button(`${rest.length} more`, () => {
    const added = el('div', { className: 'rest' }, rest.map(render));
    more.replaceWith(added);
    added.querySelector('button')?.focus();
  });
  more.className = 'chip';
  return [items.slice(0, atFirst).map(render), rest.length > 0 && more];
}

/**
 * @param {number[]} faces
 * @param {Actions} actions
 */
export function faceChips(faces, actions) {
  /** @param {number} face */
  const chip = (face) =>
    button([shapeOf(actions.faceOf(face)), el('small', {}, ` #${face}`)], () => actions.select(facesTarget([face])), {
      className: 'chip',
      title: `Face number ${face} in the STEP file`,
    });
  return faces.length > 0 && el('span', { className: 'chips' }, some(faces, chip, FACES_AT_FIRST));
}

/**
 * @param {Feature[]} features
 * @param {Actions} actions
 */
export function featureChips(features, actions) {
  /** @param {Feature} feature */
  const chip = (feature) =>
    button([swatch(colourOf(feature.type)), feature.id], () => actions.select(featureTarget(feature)), {
      className: 'chip',
      title: words(feature.type),
    });
  return features.length > 0 && el('span', { className: 'chips' }, some(features, chip));
}

/**
 * @param {Notice} notice
 * @param {Content} [extra]
 */
export function caution({ code, message }, extra) {
  return el('div', { className: 'caution' }, el('b', {}, words(code)), extra, el('p', {}, message));
}
