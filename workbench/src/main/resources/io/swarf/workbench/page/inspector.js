import { button, el } from './dom.js';
import { inspectFeature } from './inspect-feature.js';
import { removeButton, requirementsSection } from './requirements.js';
import { COLOURS, counted, words } from './vocabulary.js';
import { caution, dimensionFacts, faceChips, facts, featureChips, heading, section, some } from './widgets.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

/**
 * The right-hand panel's content for the selection, or for the body when nothing is selected.
 *
 * @param {BodyModel} model
 * @param {Target | null} target
 * @param {number} approach
 * @param {Units} units
 * @param {Actions} actions
 * @returns {Content}
 */
export function inspect(model, target, approach, units, actions) {
  switch (target?.kind) {
    case 'feature':
      return inspectFeature(model, target.feature, approach, units, actions);
    case 'group':
      return inspectGroup(model, target, units, actions);
    case 'faces':
      return inspectFaces(model, target.faces, units, actions);
    case 'stock':
      return target.side ? inspectSide(model, target.side, units, actions) : inspectStock(model, units, actions);
    default:
      return inspectBody(model, units, actions);
  }
}

/** @type {(model: BodyModel, units: Units, actions: Actions) => Content} */
const inspectBody = (model, units, actions) => {
  const { body } = model;
  const { stock, material } = body;
  const materials = body.annotations.filter((annotation) => annotation.kind === 'MATERIAL');
  return [
    heading(body.name || 'Body', `Body #${body.id} · quantity ${body.quantity}`),
    section(
      'Part',
      facts([
        ['Volume', units.volume(body.volume)],
        ['Area', units.area(body.area)],
        ['Material', material && [material, materials.map(({ id }) => removeButton(body, id ?? '', actions))]],
        [`Stock ${stock.shape.toLowerCase()}`, `${units.stock(stock)} ${units.name}`],
        ['Delta volume', `${units.volume(body.deltaVolume)} (${Math.round((100 * body.deltaVolume) / stock.volume)}%)`],
        ['Set-ups', String(body.setups.length)],
        ['Unexplained', faceChips(model.unexplained, actions)],
        ['No approach', featureChips(model.featuresOf(body.unreachable), actions)],
      ]),
    ),
    findingsSection(model, body.findings, actions),
    requirementsSection(body, null, units, actions),
  ];
};

/** @type {(model: BodyModel, group: Target & {kind: 'group'}, units: Units, actions: Actions) => Content} */
const inspectGroup = (model, { title, note, features, faces, direction, dimensions }, units, actions) => {
  const ids = new Set(features.map((feature) => feature.id));
  const findings = model.body.findings.filter((finding) => ids.has(finding.feature));
  return [
    heading(title, note),
    dimensions && section('Pattern', dimensionFacts(dimensions, units)),
    dimensions &&
      section(`Each ${words(features[0].type).toLowerCase()}`, dimensionFacts(features[0].dimensions, units)),
    requirementsSection(model.body, faces, units, actions),
    section(
      counted(features.length, 'feature'),
      featureChips(features, actions),
      direction &&
        el(
          'p',
          {},
          button('Look along the tool', () => actions.lookAlong(direction), { id: 'look-along' }),
        ),
    ),
    findingsSection(model, findings, actions),
  ];
};

/** @type {(model: BodyModel, ids: number[], units: Units, actions: Actions) => Content} */
const inspectFaces = (model, ids, units, actions) => {
  const chosen = new Set(ids);
  const faces = ids.flatMap((id) => model.faces.get(id) ?? []);
  const owners = model.body.features.filter((feature) => feature.faces.some((face) => chosen.has(face)));
  const sides = model.body.stock.sides.filter((side) => side.faces.some((face) => chosen.has(face)));
  const unexplained = {
    code: 'UNEXPLAINED',
    message: 'No feature accounts for this, and it is not on the stock. No set-up cuts it: plan it yourself.',
  };
  const surfaces = [...new Set(faces.map((face) => words(face.surface)))].join(', ');
  return [
    heading(ids.length === 1 ? `Face #${ids[0]}` : counted(ids.length, 'face'), surfaces),
    section('Findings', faces.some((face) => face.role === 'UNEXPLAINED') && caution(unexplained)),
    section(
      'Geometry',
      facts([
        ['Area', units.area(faces.reduce((sum, face) => sum + face.area, 0))],
        ['Belongs to', featureChips(owners, actions)],
        ['Stock side', sides.length > 0 && sides.map((side) => sideChip(model, side, actions))],
        ['Faces', ids.length > 1 && faceChips(ids, actions)],
      ]),
    ),
    requirementsSection(model.body, ids, units, actions),
  ];
};

/** @type {(model: BodyModel, units: Units, actions: Actions) => Content} */
const inspectStock = (model, units, actions) => {
  const { stock, deltaVolume } = model.body;
  return [
    heading(`Stock ${stock.shape.toLowerCase()}`, words(stock.source), COLOURS.stockFace),
    section(
      'Dimensions',
      facts([
        ['Size', `${units.stock(stock)} ${units.name}`],
        ['Volume', units.volume(stock.volume)],
        ['Delta volume', units.volume(deltaVolume)],
      ]),
    ),
    section(
      'Sides',
      el(
        'dl',
        {},
        stock.sides.map((side) => [el('dt', {}, sideChip(model, side, actions)), el('dd', {}, words(side.condition))]),
      ),
      facts([
        ['Locate on', stock.referenceSides.join(', ')],
        ['Square first', stock.sidesToSquare.join(', ')],
      ]),
    ),
    conditionsSection(model.body, null, actions),
  ];
};

/** @type {(model: BodyModel, side: StockSide, units: Units, actions: Actions) => Content} */
const inspectSide = ({ body }, { name, condition, allowance, faces }, units, actions) => [
  heading(`Stock side ${name}`, 'Named after the stock’s own axes', COLOURS.stockFace),
  section(
    'Side',
    facts([
      ['Condition', words(condition)],
      ['Allowance', units.length(allowance)],
      ['Reference', body.stock.referenceSides.includes(name) && 'Locate on it'],
      ['First', body.stock.sidesToSquare.includes(name) && 'Square it'],
      ['Faces', faceChips(faces, actions)],
    ]),
  ),
  conditionsSection(body, name, actions),
  requirementsSection(body, faces, units, actions),
];

/** @type {(body: BodyResult, side: string | null, actions: Actions) => Content} */
const conditionsSection = (body, side, actions) => {
  const attached = body.annotations.filter(
    ({ kind, stockSide }) => kind === 'STOCK_CONDITION' && (!side || !stockSide || stockSide === side),
  );
  return section(
    'Attached conditions',
    facts(
      attached.map(({ id, stockSide, text }) => [
        stockSide ?? 'Every side',
        [words(text ?? ''), removeButton(body, id ?? '', actions)],
      ]),
    ),
  );
};

/** @type {(model: BodyModel, side: StockSide, actions: Actions) => Content} */
const sideChip = (model, side, actions) =>
  button(side.name, () => actions.select(model.stockTarget(side)), { className: 'chip' });

/** @type {(model: BodyModel, findings: Finding[], actions: Actions) => Content} */
const findingsSection = (model, findings, actions) => {
  /** @type {Map<string, {finding: Finding, ids: string[]}>} */
  const alike = new Map();
  for (const finding of findings) {
    const entry = alike.get(finding.message) ?? { finding, ids: [] };
    entry.ids.push(finding.feature);
    alike.set(finding.message, entry);
  }
  return section(
    'Findings',
    some([...alike.values()], ({ finding, ids }) => caution(finding, featureChips(model.featuresOf(ids), actions))),
  );
};
