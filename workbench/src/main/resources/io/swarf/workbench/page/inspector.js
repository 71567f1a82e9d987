import { isProvable } from './body-model.js';
import { button, el } from './dom.js';
import { inspectFeature } from './inspect-feature.js';
import { inspectOperation, inspectStep } from './inspect-route.js';
import { removeButton, requirementsSection } from './requirements.js';
import { COLOURS, counted, processName, shapeOf, words } from './vocabulary.js';
import { caution, dimensionFacts, faceChips, facts, featureChips, heading, section, some } from './widgets.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

const NO_PROOF = 'The proof takes the cuts from solid stock, and this part does not get its shape from cuts alone.';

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
    case 'step':
      return inspectStep(model, target, units, actions);
    case 'operation':
      return inspectOperation(model, target, units, actions);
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
    heading(body.name || 'Body', `Quantity ${body.quantity} · #${body.id} in the STEP file`),
    section(
      'Part',
      facts([
        ['Volume', units.volume(body.volume)],
        ['Area', units.area(body.area)],
        ['Material', material && [material, materials.map(({ id }) => removeButton(body, id ?? '', actions))]],
        [model.stockName, `${units.stock(stock)} ${units.name}`],
        [
          'To remove',
          model.isCutFromStock &&
            `${units.volume(body.deltaVolume)} (${Math.round((100 * body.deltaVolume) / stock.volume)}%)`,
        ],
        ['Set-ups', String(body.setups.length)],
        ['Unexplained', faceChips(model.unexplained, actions)],
        ['Out of reach', featureChips(model.featuresOf(body.unreachable), actions)],
      ]),
    ),
    section(
      'Process',
      body.processReason && el('p', {}, body.processReason),
      body.processAlternatives.map(({ process, reason }) =>
        el('p', { className: 'aside' }, `Or ${processName(process).toLowerCase()}: ${reason}`),
      ),
      body.sheet &&
        facts([
          ['Thickness', units.length(body.sheet.thickness)],
          [
            'Flat size',
            body.sheet.size.length > 0 &&
              `${body.sheet.size.map((side) => units.number(side)).join(' × ')} ${units.name}`,
          ],
          ['Cut length', body.sheet.cutLength != null && units.length(body.sheet.cutLength)],
          ['K-factor', body.sheet.bendLines.length > 0 && String(body.sheet.kFactor)],
        ]),
    ),
    isProvable(body) ? proofSection(body, units, actions) : section('Proof', el('p', {}, NO_PROOF)),
    findingsSection(model, body.findings, actions),
    requirementsSection(body, null, units, actions),
  ];
};

/** @type {(body: BodyResult, units: Units, actions: Actions) => Content} */
const proofSection = ({ verified, residualVolume, residualFaces }, units, actions) =>
  residualVolume != null &&
  section(
    'Proof',
    verified
      ? el('p', {}, 'Taken from the stock, the cuts give this part: none enters it, and they make every face.')
      : [
          el('p', {}, 'The cuts do not give all of this part. Plan what is shown red yourself.'),
          facts([
            ['Residue', residualVolume > 0 && units.volume(residualVolume)],
            ['Beside', faceChips(residualFaces, actions)],
          ]),
        ],
  );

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
  const shapes = [...new Set(faces.map(shapeOf))].join(', ');
  const residue = { code: 'RESIDUE', message: 'No cut makes all of this, or material is left beside it.' };
  return [
    ids.length === 1
      ? heading(`${shapes} face`, `#${ids[0]} in the STEP file`)
      : heading(counted(ids.length, 'face'), shapes),
    section(
      'Findings',
      faces.some((face) => face.role === 'UNEXPLAINED') && caution(unexplained),
      model.body.residualFaces.some((face) => chosen.has(face)) && caution(residue),
    ),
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
    heading(model.stockName, words(stock.source), COLOURS.stockFace),
    section(
      'Dimensions',
      facts([
        ['Size', `${units.stock(stock)} ${units.name}`],
        ['Volume', units.volume(stock.volume)],
        ['To remove', units.volume(deltaVolume)],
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
