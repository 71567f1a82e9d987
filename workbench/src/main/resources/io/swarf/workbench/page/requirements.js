import { facesTarget } from './body-model.js';
import { button, complain, el } from './dom.js';
import { symbolOf } from './symbols.js';
import { degrees } from './units.js';
import { counted, words } from './vocabulary.js';
import { section, some } from './widgets.js';

/** @import { Units } from './units.js' */

/** @type {Record<string, string>} */
const MODIFIERS = {
  MAXIMUM_MATERIAL_REQUIREMENT: 'M',
  LEAST_MATERIAL_REQUIREMENT: 'L',
  FREE_STATE: 'F',
  PROJECTED: 'P',
  TANGENT_PLANE: 'T',
  UNEQUALLY_DISPOSED: 'U',
};

/** @type {Record<string, string>} */
const PREFIXES = {
  DIAMETER: 'Ø',
  CYLINDRICAL: 'Ø',
  RADIUS: 'R',
  SPHERICAL_DIAMETER: 'SØ',
  SPHERICAL: 'SØ',
  SPHERICAL_RADIUS: 'SR',
};

/** Lengths that a drawing writes straight after their modifier's mark. */
const AFTER_A_MARK = ['unequalDisplacement', 'projectedLength'];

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
  /** @type {(item: Datum | Requirement, name: string, cells: Content[]) => Content} */
  const row = (item, name, cells) => {
    const carried = body.annotations.find(({ id }) => id === item.annotation)?.carriedFrom;
    const origin = carried ? `, carried over from ${carried}` : '';
    const place = item.faces.length ? counted(item.faces.length, 'face') : 'the whole part';
    return el(
      'div',
      { className: 'requirement' },
      button(frameOf(cells), () => actions.select(item.faces.length ? facesTarget(item.faces) : null), {
        className: 'frame',
        title: `${name} on ${place}, ${item.annotation == null ? 'from the file' : 'attached'}`,
      }),
      el('small', { title: name + origin }, name + origin),
      item.annotation != null && removeButton(body, item.annotation, actions),
    );
  };
  return section(
    'Tolerances and datums',
    some(body.datums.filter(applies), (datum) => row(datum, 'Datum', [datum.label])),
    some(body.requirements.filter(applies), (one) =>
      row(one, words(one.kind) + (one.refines == null ? '' : ', refining'), cellsOf(one, units)),
    ),
  );
}

/** @param {Content[]} cells of a feature control frame; empty ones are left out */
export function frameOf(cells) {
  return cells.filter(Boolean).map((cell) => el('span', {}, cell));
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
export function cellsOf(
  { kind, value, lower, upper, fit, zone, modifiers, datums, datumModifiers, text, parameters },
  units,
) {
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
  const marks = (names) =>
    names.map((name) =>
      MODIFIERS[name] ? el('abbr', { title: words(name) }, MODIFIERS[name]) : ` ${words(name).toLowerCase()}`,
    );
  const size = value == null ? '' : (PREFIXES[kind] ?? PREFIXES[zone ?? ''] ?? '') + show(value);
  const even = upper != null && upper > 0 && lower === -upper;
  const deviations = even ? `±${show(upper)}` : [signed(upper), signed(lower)].filter(Boolean).join(' / ');
  const lengths = Object.entries(parameters);
  const amounts = [size, fit, deviations].filter(Boolean).join(' ');
  return [
    symbolOf(kind),
    amounts && [
      amounts,
      marks(modifiers),
      lengths.map(
        ([name, length]) =>
          `${AFTER_A_MARK.includes(name) ? '' : `, ${words(name).toLowerCase()}`} ${units.tolerance(length)}`,
      ),
    ],
    ...datums.map((label, i) => [label, marks(datumModifiers[i] ?? [])]),
    value == null && (text || (!amounts && words(kind))),
  ];
}
