import { button, el } from './dom.js';
import { counted, words } from './vocabulary.js';

// The right-hand panel of a comparison. Lengths are millimetres.

/**
 * @param {string} title
 * @param {Content[]} content
 */
function section(title, ...content) {
  return el('section', { ariaLabel: title }, el('h3', {}, title), content);
}

/**
 * @param {ValueChange['old']} value
 * @returns {string}
 */
function shown(value) {
  if (Array.isArray(value)) {
    return value.map(shown).join(', ');
  }
  return typeof value === 'number' ? String(Number(value.toFixed(3))) : (value ?? '–');
}

/** @param {[string, string, string][]} rows */
function oldAndNew(rows) {
  const head = el('tr', {}, el('th'), el('th', {}, 'Old'), el('th', {}, 'New'));
  const lines = rows.map(([name, old, now]) => el('tr', {}, el('th', {}, name), el('td', {}, old), el('td', {}, now)));
  return rows.length > 0 && el('table', {}, head, lines);
}

/** @param {ValueChange[]} values */
function valueTable(values) {
  return oldAndNew(values.map((value) => [words(value.name.replace('.', ' ')), shown(value.old), shown(value.new)]));
}

/** @param {Requirement | null} requirement */
function callout(requirement) {
  if (!requirement) {
    return '–';
  }
  const { value, lower, upper, fit, datums, text, features } = requirement;
  const deviations = (lower != null || upper != null) && `${shown(upper)} / ${shown(lower)}`;
  const on = features.length > 0 && `on ${features.join(', ')}`;
  return [value == null ? text : shown(value), fit, deviations, datums.join(' | '), on].filter(Boolean).join(' ');
}

/** @param {FeatureChange} feature */
export function featureDetails(feature) {
  const ids = [feature.old, feature.new].filter(Boolean).join(' → ');
  return section(`${words(feature.change)}: ${words(feature.type)} ${ids}`, valueTable(feature.values));
}

/** @param {BodyComparison} body */
export function bodyDetails(body) {
  /** @type {Record<string, string>} */
  const verdicts = {
    SAME: 'No differences.',
    UNRELATED: 'The two have nothing in common.',
    ADDED: 'Only the new file has this body.',
    REMOVED: 'Only the old file has this body.',
  };
  const rework = body.reworkable
    ? 'The new part can be reworked from the old one: no material is added.'
    : 'The new part needs material that the old one lacks.';
  const { oldWork, newWork, requirements } = body;
  return [
    section(
      'Body',
      el('p', {}, verdicts[body.change] ?? rework),
      body.alignment?.moved && el('p', {}, 'The part lies elsewhere in the new file. The old one is shown laid on it.'),
      valueTable(body.values),
    ),
    oldWork && newWork && body.change !== 'SAME' && section('Work that is touched', workTable(oldWork, newWork)),
    requirements.length > 0 &&
      section(
        'Tolerances, datums and threads',
        oldAndNew(
          requirements.map((one) => [words((one.new ?? one.old)?.kind ?? ''), callout(one.old), callout(one.new)]),
        ),
      ),
  ];
}

/**
 * @param {TouchedWork} old
 * @param {TouchedWork} now
 */
function workTable(old, now) {
  /** @type {[string, (work: TouchedWork) => string[]][]} */
  const rows = [
    ['Set-ups', (work) => work.setups],
    ['Operations', (work) => [...new Set(work.operations.map(({ kind }) => words(kind)))]],
    ['Tools', (work) => work.tools],
    ['Only here', (work) => work.ownTools],
  ];
  return oldAndNew(rows.map(([name, of]) => [name, of(old).join(', ') || '–', of(now).join(', ') || '–']));
}

/**
 * @param {AnnotationOutcome[]} outcomes
 * @param {Annotation[]} attached those that the new body has
 * @param {((annotations: Annotation[]) => void) | null} attach null where the page is read-only
 */
export function annotationDetails(outcomes, attached, attach) {
  const open = outcomes.filter((one) => !attached.some(({ id, carriedFrom }) => carriedFrom && id === one.new?.id));
  const sound = open.flatMap((one) => (one.outcome === 'CARRIED' && one.new ? [one.new] : []));
  const lines = outcomes.map((one) => {
    const suggestion = one.outcome === 'REVIEW' && open.includes(one) && one.new;
    const state = open.includes(one) ? (one.reason ?? 'Its faces are unchanged.') : 'Carried over.';
    const faces = suggestion ? (suggestion.faces ?? []).map((face) => `#${face}`).join(' ') : '';
    return el(
      'div',
      { className: 'outcome' },
      el(
        'b',
        {},
        [words(one.old.kind), one.old.text ?? (one.old.value != null && shown(one.old.value))]
          .filter(Boolean)
          .join(' '),
      ),
      el('p', {}, el('small', {}, state)),
      attach && suggestion && faces && button(`Attach to ${faces}`, () => attach([suggestion])),
    );
  });
  const carry =
    attach &&
    sound.length > 0 &&
    button(`Carry over ${counted(sound.length, 'annotation')}`, () => attach(sound), { className: 'primary' });
  return outcomes.length > 0 && section('Annotations of the old revision', carry, lines);
}
