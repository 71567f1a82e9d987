import { isProvable } from './body-model.js';
import { button, el, fill, typed } from './dom.js';
import { cellsOf, frameOf } from './requirements.js';
import { headline, pairs, proof } from './summary.js';
import { directionName, duration } from './units.js';
import { sentence, words } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

/**
 * Opens the sheet that goes to the shop with the job. While it is open, it is all that the browser prints.
 *
 * @param {string} title
 * @param {BodyModel} model
 * @param {Units} units
 * @param {(string | null)[]} pictures one for each step, where there is one
 */
export function openProcessSheet(title, model, units, pictures) {
  const { body } = model;
  const dialog = typed('process-sheet', HTMLDialogElement);
  const commands = el(
    'div',
    { className: 'commands' },
    button('Print', () => print(), { className: 'primary' }),
    button('Close', () => dialog.close()),
  );
  const sheet = el(
    'article',
    {},
    el('h2', {}, title),
    el(
      'p',
      {},
      `Process sheet · quantity ${body.quantity} · lengths in ${units.name} · times are estimates for one piece`,
    ),
    el('dl', {}, pairs([...headline(body, units), ...proof(body, units)])),
    warnings(model),
    body.route.map((step, i) => stepSection(model, step, i + 1, units, pictures[i])),
    tolerances(model, units),
  );
  fill(dialog, commands, sheet).showModal();
  dialog.onclose = () => fill(dialog);
}

/** @param {BodyModel} model */
function warnings({ body, unexplained }) {
  const lines = [
    !body.verified && isProvable(body) && 'The cuts do not give all of this part, so these steps may not finish it.',
    unexplained.length > 0 && `Faces that no feature accounts for: ${unexplained.length}.`,
    body.unreachable.length > 0 && `No tool reaches ${body.unreachable.join(', ')}.`,
  ].filter(Boolean);
  return lines.length > 0 && el('p', { className: 'warning' }, lines.join(' '));
}

/** @type {(model: BodyModel, step: RouteStep, number: number, units: Units, picture: string | null) => Content} */
const stepSection = (model, step, number, units, picture) => {
  const { workZero, tools, operations, holes } = step;
  /** @param {number | null} length */
  const size = (length) => (length ? units.number(length) : '');
  const zero = `At ${units.point(workZero.origin)} on the model; its Z along ${directionName(workZero.axis)}, its X along ${directionName(workZero.xAxis)}.`;
  const tilted = holes.some(({ direction }) => directionName(direction) !== '+Z');
  return el(
    'section',
    { ariaLabel: `Step ${number}` },
    el(
      'div',
      { className: 'lead' },
      el('h3', {}, `Step ${number} · ${words(step.machine)}`, el('span', {}, duration(step.seconds))),
      picture && el('img', { src: picture, alt: `The work after step ${number}, with its work zero` }),
      el(
        'div',
        {},
        el('p', {}, el('b', {}, step.description)),
        el('h4', {}, 'Work zero'),
        el('p', {}, sentence(workZero.description)),
        el('p', { className: 'minor' }, zero),
        table(
          'Tools',
          ['No.', 'Tool', 'Reach'],
          tools.map((tool) => [`T${tool.number}`, tool.designation, size(tool.reach)]),
        ),
      ),
    ),
    table(
      'Operations',
      ['No.', 'Operation', 'Tool', 'Features', 'Why', 'Time'],
      operations.map(({ kind, tool, features, reason, seconds }, i) => [
        String(i + 1),
        words(kind),
        `T${tool.number}`,
        featureList(model, features),
        sentence(reason),
        duration(seconds),
      ]),
    ),
    table(
      'Holes',
      ['Hole', 'Type', 'X', 'Y', 'Z', ...(tilted ? ['From'] : []), 'Diameter', 'Depth'],
      holes.map(({ feature, position, direction, diameter, depth, through }) => {
        const { type = '', thread } = model.features.get(feature) ?? {};
        return [
          feature,
          words(type) + (thread ? `, ${thread.designation}` : ''),
          ...position.map((part) => units.number(part)),
          ...(tilted ? [directionName(direction)] : []),
          units.number(diameter),
          units.number(depth) + (through ? ' through' : ''),
        ];
      }),
    ),
  );
};

/**
 * @param {BodyModel} model
 * @param {string[]} ids
 */
function featureList(model, ids) {
  const features = model.featuresOf(ids);
  return [...new Set(features.map(({ type }) => type))]
    .map((type) => `${words(type)} ${features.flatMap((one) => (one.type === type ? one.id : [])).join(', ')}`)
    .join('; ');
}

/** @type {(model: BodyModel, units: Units) => Content} */
const tolerances = (model, units) => {
  /** @type {(name: string, cells: Content[], faces: number[]) => Content[]} */
  const row = (name, cells, faces) => {
    const owners = [...new Set(faces.flatMap((face) => model.owners.get(face)?.id ?? []))];
    const place = featureList(model, owners) || (faces.length ? 'The outside' : 'The whole part');
    return [el('span', { className: 'frame' }, frameOf(cells)), name, place];
  };
  return table(
    'Tolerances and datums',
    ['Frame', 'Kind', 'On'],
    [
      ...model.body.datums.map(({ label, faces }) => row('Datum', [label], faces)),
      ...model.body.requirements.map((one) => row(words(one.kind), cellsOf(one, units), one.faces)),
    ],
  );
};

/** @type {(caption: string, columns: string[], rows: Content[][]) => Content} */
const table = (caption, columns, rows) => {
  /** @type {(tag: 'th' | 'td', cells: Content[]) => Content} */
  const line = (tag, cells) =>
    el(
      'tr',
      {},
      cells.map((cell) => el(tag, {}, cell)),
    );
  const lines = rows.map((cells) => line('td', cells));
  const parts = [el('caption', {}, caption), el('thead', {}, line('th', columns)), el('tbody', {}, lines)];
  return rows.length > 0 && el('table', { ariaLabel: caption }, parts);
};
