import { contourFigures } from './contour.js';
import { button, el, swatch } from './dom.js';
import { operationList } from './inspect-route.js';
import { requirementsSection } from './requirements.js';
import { directionName } from './units.js';
import { COLOURS, colourOf, words } from './vocabulary.js';
import { caution, dimensionFacts, faceChips, facts, featureChips, heading, section } from './widgets.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

const UNREACHABLE = { code: 'NO_APPROACH', message: 'No tool reaches this feature.' };

/** @type {Record<string, string>} A relation as seen from its object. */
const CONVERSE = { STARTS_FROM: 'Start of', OPENS_INTO: 'Opened by', LIES_IN: 'Holds', CROSSES: 'Crosses' };

/**
 * All that the result says about one feature.
 *
 * @param {BodyModel} model
 * @param {Feature} feature
 * @param {number} chosen the approach that is marked in the view
 * @param {Units} units
 * @param {Actions} actions
 * @returns {Content}
 */
export function inspectFeature(model, feature, chosen, units, actions) {
  const { id, type, profile, evidence, largestTool, removedVolume, netVolume, cuts } = feature;
  const setups = model.setups.get(id) ?? [];
  const pattern = model.patterns.get(feature.pattern ?? '');
  const note = [id, profile && words(profile).toLowerCase(), ...setups.map((one) => `set-up ${one.id.slice(1)}`)];
  const hints = feature.standardSizes.map(({ thread, use }) => el('div', {}, `${thread} ${words(use).toLowerCase()}`));
  const patternChip =
    pattern &&
    button(`${pattern.id} ${pattern.kind.toLowerCase()}`, () => actions.select(model.patternTarget(pattern)), {
      className: 'chip',
    });
  return [
    heading(words(type), note.filter(Boolean).join(' · '), colourOf(type)),
    section('Dimensions', dimensionFacts(feature.dimensions, units)),
    feature.segments.length > 1 && section('Segments, from the mouth', segmentFacts(feature, units)),
    section(
      'Findings',
      model.body.unreachable.includes(id) && caution(UNREACHABLE),
      model.body.findings.filter((finding) => finding.feature === id).map((finding) => caution(finding)),
    ),
    requirementsSection(model.body, feature.faces, units, actions),
    section(
      'Volume and contour',
      facts([
        ['Removes', removedVolume > 0 && units.volume(removedVolume)],
        [
          'After earlier cuts',
          cuts.length > 0 && units.volume(netVolume) !== units.volume(removedVolume) && units.volume(netVolume),
        ],
      ]),
      contourFigures(cuts, units),
    ),
    section('Operations', operationList(model, model.movesOn.get(id) ?? [], actions)),
    section(
      'Approaches',
      feature.approaches.map((approach, i) => approachCard(approach, i, i === chosen, actions)),
      feature.partialDirections.map((direction, i) =>
        el('div', { className: 'approach' }, lookButton('In part from', direction, i, i === chosen, actions)),
      ),
    ),
    section(
      'Machining',
      facts([
        ['At', `${units.point(feature.origin)} ${units.name}`],
        ['Largest tool', largestTool != null && `Ø${units.length(largestTool)}`],
        ['Tapped', feature.thread && [feature.thread.designation, feature.thread.fit].filter(Boolean).join('-')],
        ['May be for', !feature.thread && hints.length > 0 && hints],
        ['Pattern', patternChip],
        ['Belongs to', featureChips(model.featuresOf([feature.parent ?? '']), actions)],
        ...relationFacts(model, id, actions),
        ['Faces', faceChips(feature.faces, actions)],
      ]),
    ),
    section(
      'Why it was recognized',
      el('p', {}, evidence.reason),
      el('p', { className: 'aside' }, `${words(evidence.recognizer)} recognizer · ${evidence.rule}`),
    ),
    section(
      'Equally sound readings',
      facts(
        feature.alternatives.map((other) => [words(other.type), [units.brief(other), faceChips(other.faces, actions)]]),
      ),
    ),
  ];
}

/**
 * @param {Feature} feature
 * @param {Units} units
 */
function segmentFacts({ segments }, units) {
  return facts(
    segments.map(({ diameter, endDiameter, depth }) => {
      const ends = new Set([diameter, endDiameter].map((size) => `Ø${units.number(size)}`));
      return [[...ends].join(' to '), `${units.length(depth)} long`];
    }),
  );
}

/**
 * @param {Approach} approach
 * @param {number} index
 * @param {boolean} chosen
 * @param {Actions} actions
 */
function approachCard({ direction, startingFrom, openingTo, turning }, index, chosen, actions) {
  /** @type {(name: string, colour: string, faces: number[]) => Content} */
  const faceRow = (name, colour, faces) => [
    el('dt', {}, swatch(colour), name),
    el('dd', {}, faceChips(faces, actions) || 'none'),
  ];
  return el(
    'div',
    { className: 'approach' },
    lookButton(turning ? 'Turning, from' : 'From', direction, index, chosen, actions),
    el(
      'dl',
      {},
      faceRow('Starting from', COLOURS.startingFrom, startingFrom),
      faceRow('Opening to', COLOURS.openingTo, openingTo),
    ),
  );
}

/** @type {(prefix: string, direction: number[], index: number, chosen: boolean, actions: Actions) => Content} */
const lookButton = (prefix, direction, index, chosen, actions) =>
  button(`${prefix} ${directionName(direction)}`, () => actions.lookAlong(direction, index), {
    id: `approach-${index}`,
    ariaPressed: String(chosen),
    title: 'Mark its faces and look along the tool',
  });

/**
 * @param {BodyModel} model
 * @param {string} id
 * @param {Actions} actions
 * @returns {[string, Content][]}
 */
function relationFacts(model, id, actions) {
  /** @type {Map<string, Set<string>>} */
  const related = new Map();
  for (const { feature, kind, other } of model.body.relations) {
    const name = feature === id ? words(kind) : other === id && CONVERSE[kind];
    if (name) {
      related.set(name, (related.get(name) ?? new Set()).add(feature === id ? other : feature));
    }
  }
  return [...related].map(([name, ids]) => [name, featureChips(model.featuresOf([...ids]), actions)]);
}
