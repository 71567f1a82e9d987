import { facesTarget, featureTarget, groupTarget } from './body-model.js';
import { directionName } from './units.js';
import { COLOURS, UNEXPLAINED_SWATCH, colourOf, words } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

const SHORTEST_RUN = 3;
const COMPARED_PLACES = 4;

/**
 * The tree's content: unexplained faces, the stock, then each set-up with its features in cutting order, a pattern
 * standing where its first member does. A run of like features that form no pattern is folded into one row too.
 *
 * @param {BodyModel} model
 * @param {Units} units
 * @returns {TreeNode[]}
 */
export function outline(model, units) {
  const { setups, features } = model.body;
  const roots = [stockNode(model, units)];
  if (model.unexplained.length) {
    roots.unshift(unexplainedNode(model));
  }
  for (const setup of setups) {
    const target = model.setupTarget(setup);
    const children = featureNodes(model, units, target.features, setup);
    roots.push({ target, label: target.title, detail: `from ${directionName(setup.direction)}`, open: true, children });
  }
  const left = features.filter((feature) => !model.setups.has(feature.id));
  if (left.length) {
    const target = groupTarget('unreachable', 'No set-up', 'No straight tool reaches these', left);
    const children = featureNodes(model, units, left, undefined);
    roots.push({ target, label: target.title, detail: 'no straight tool', open: true, children });
  }
  return roots;
}

/**
 * @param {BodyModel} model
 * @param {Units} units
 * @param {Feature[]} features
 * @param {Setup | undefined} setup
 */
function featureNodes(model, units, features, setup) {
  /** @type {TreeNode[]} */
  const nodes = [];
  /** @type {Map<FeaturePattern, TreeNode>} */
  const groups = new Map();
  for (const feature of features) {
    const name = words(feature.type);
    const node = {
      target: featureTarget(feature, model.setups.get(feature.id)?.[0] === setup ? undefined : setup),
      label: `${feature.id} ${name}`,
      detail: units.brief(feature),
      colour: colourOf(feature.type),
      flagged: model.flagged.has(feature.id),
      children: [],
    };
    const pattern = model.patterns.get(feature.pattern ?? '');
    if (!pattern) {
      nodes.push(node);
      continue;
    }
    let group = groups.get(pattern);
    if (!group) {
      const target = model.patternTarget(pattern, setup);
      group = { ...node, target, label: `${target.features.length} × ${name} · ${pattern.id}`, children: [] };
      groups.set(pattern, group);
      nodes.push(group);
    }
    group.flagged ||= node.flagged;
    group.children.push(node);
  }
  return runsOf(nodes).flatMap((run) => (run.length < SHORTEST_RUN ? run : runNode(run, setup)));
}

/**
 * Splits rows into stretches of single features of one type and size.
 *
 * @param {TreeNode[]} nodes
 */
function runsOf(nodes) {
  /** @type {TreeNode[][]} */
  const runs = [];
  let before = null;
  for (const node of nodes) {
    const feature = node.target.kind === 'feature' ? node.target.feature : null;
    const likeness =
      feature &&
      JSON.stringify([feature.type, feature.profile, feature.dimensions, feature.segments], (_, value) =>
        typeof value === 'number' ? value.toFixed(COMPARED_PLACES) : value,
      );
    if (likeness && likeness === before) {
      runs[runs.length - 1].push(node);
    } else {
      runs.push([node]);
    }
    before = likeness;
  }
  return runs;
}

/**
 * @param {TreeNode[]} children
 * @param {Setup | undefined} setup
 * @returns {TreeNode}
 */
function runNode(children, setup) {
  const features = children.flatMap(({ target }) => (target.kind === 'feature' ? target.feature : []));
  const label = `${features.length} × ${words(features[0].type)}`;
  const group = groupTarget(`like/${children[0].target.key}`, label, 'Alike, but in no pattern', features);
  const target = { ...group, direction: setup?.direction, dimensions: {} };
  return { ...children[0], target, label, flagged: children.some((child) => child.flagged), children };
}

/**
 * @param {BodyModel} model
 * @param {Units} units
 * @returns {TreeNode}
 */
function stockNode(model, units) {
  const { stock } = model.body;
  const children = stock.sides.map((side) => ({
    target: model.stockTarget(side),
    label: `Side ${side.name}`,
    detail: side.condition.toLowerCase(),
    children: side.faces.filter((face) => !model.owners.has(face)).map((face) => faceNode(model, face)),
  }));
  const label = `Stock ${stock.shape.toLowerCase()}`;
  return { target: model.stockTarget(null), label, detail: units.stock(stock), colour: COLOURS.stockFace, children };
}

/**
 * @param {BodyModel} model
 * @returns {TreeNode}
 */
function unexplainedNode(model) {
  return {
    target: unexplainedTarget(model),
    label: 'Unexplained faces',
    detail: String(model.unexplained.length),
    colour: UNEXPLAINED_SWATCH,
    flagged: true,
    children: model.unexplained.map((face) => faceNode(model, face)),
  };
}

/** @param {BodyModel} model */
export function unexplainedTarget(model) {
  return { ...facesTarget(model.unexplained), key: 'unexplained' };
}

/**
 * @param {BodyModel} model
 * @param {number} face
 * @returns {TreeNode}
 */
function faceNode(model, face) {
  const detail = model.faces.get(face)?.surface.toLowerCase() ?? '';
  return { target: facesTarget([face]), label: `Face #${face}`, detail, children: [] };
}
