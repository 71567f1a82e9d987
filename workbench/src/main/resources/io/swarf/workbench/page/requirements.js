import { facesTarget } from './body-model.js';
import { button, complain, el } from './dom.js';
import { degrees } from './units.js';
import { words } from './vocabulary.js';
import { section, some } from './widgets.js';

/** @import { Units } from './units.js' */

/** @type {Record<string, string>} */
const MODIFIERS = { MAXIMUM_MATERIAL_REQUIREMENT: 'MMC', LEAST_MATERIAL_REQUIREMENT: 'LMC' };

/** @type {Record<string, string>} */
const PREFIXES = { DIAMETER: 'Ø', CYLINDRICAL: 'Ø', RADIUS: 'R', SPHERICAL_DIAMETER: 'SØ', SPHERICAL: 'SØ' };

/**
 * The datums and tolerances on some faces, each as a feature control frame.
 *
 * @param {BodyResult} body
 * @param {number[] | null} faces null for all of the body's
 * @param {Units} units
 * @param {Actions} actions
 */
export function requirementsSection(body, faces, units, actions) {
  const chosen = new Set(faces);
  /** @param {{faces: number[]}} item */
  const applies = (item) => !faces || item.faces.some((face) => chosen.has(face));
  /** @type {(item: Datum | Requirement, cells: string[]) => Content} */
  const row = (item, cells) => {
    const frame = cells.filter(Boolean).map((cell) => el('span', {}, cell));
    const title = item.faces.length ? `On ${item.faces.map((face) => `#${face}`).join(' ')}` : 'On the whole part';
    return el(
      'div',
      { className: 'requirement' },
      button(frame, () => actions.select(item.faces.length ? facesTarget(item.faces) : null), {
        className: 'frame',
        title,
      }),
      item.annotation == null ? el('small', {}, 'from the file') : removeButton(body, item.annotation, actions),
    );
  };
  return section(
    'Tolerances and datums',
    some(body.datums.filter(applies), (datum) => row(datum, ['Datum', datum.label])),
    some(body.requirements.filter(applies), (requirement) => row(requirement, cellsOf(requirement, units))),
  );
}

/**
 * @param {BodyResult} body
 * @param {string} annotationId
 * @param {Actions} actions
 */
export function removeButton(body, annotationId, { editor }) {
  const properties = { className: 'remove', title: 'Remove', ariaLabel: `Remove ${annotationId}` };
  return editor && button('×', () => editor.remove(body.id, annotationId).catch(complain), properties);
}

/**
 * @param {Requirement} requirement
 * @param {Units} units
 */
function cellsOf({ kind, value, lower, upper, fit, zone, modifiers, datums, datumModifiers, text }, units) {
  /** @param {number} amount */
  const show = (amount) => {
    if (kind === 'ROUGHNESS') {
      return `Ra ${units.roughness(amount)}`;
    }
    return /ANGLE|ANGULAR_/.test(kind) ? degrees(amount) : units.tolerance(amount);
  };
  /** @param {number | null} amount */
  const signed = (amount) => (amount == null ? '' : (amount > 0 ? '+' : '') + show(amount));
  /** @param {string[]} names */
  const marks = (names) => names.map((name) => MODIFIERS[name] ?? words(name).toLowerCase());
  const size = value == null ? '' : (PREFIXES[kind] ?? PREFIXES[zone ?? ''] ?? '') + show(value);
  const even = upper != null && upper > 0 && lower === -upper;
  const deviations = even ? `±${show(upper)}` : [signed(upper), signed(lower)].filter(Boolean).join(' / ');
  return [
    words(kind),
    [size, fit, deviations, ...marks(modifiers)].filter(Boolean).join(' '),
    ...datums.map((label, i) => [label, ...marks(datumModifiers[i] ?? [])].join(' ')),
    value == null ? (text ?? '') : '',
  ];
}
