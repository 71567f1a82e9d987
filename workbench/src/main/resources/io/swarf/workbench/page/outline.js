import { facesTarget, featureTarget, groupTarget } from './body-model.js';
import { directionName, duration } from './units.js';
import { COLOURS, UNEXPLAINED_SWATCH, colourOf, shapeOf, words } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

const SHORTEST_RUN = 3;
const COMPARED_PLACES = 4;

/**
 * The tree's content: unexplained faces, the stock, then the route's steps with their operations and features. A result
 * that was stored without a route has its set-ups instead.
 *
 * @param {BodyModel} model
 * @param {Units} units
 * @returns {TreeNode[]}
 */
export function outline(model, units) {
  const { route, setups, features, unreachable } = model.body;
  const left = features.filter(({ id }) => !(route.length ? model.movesOn : model.setups).has(id));
  /** @type {(key: string, title: string, note: string, members: Feature[]) => TreeNode[]} */
  const rest = (key, title, note, members) => {
    const children = featureNodes(model, units, members, key, undefined, () => true);
    const target = groupTarget(key, title, note, members);
    return members.length ? [{ target, label: title, detail: String(members.length), open: true, children }] : [];
  };
  const lost = left.filter(({ id }) => unreachable.includes(id));
  const standing = left.filter(({ id }) => !unreachable.includes(id));
  return [
    ...(model.unexplained.length ? [unexplainedNode(model)] : []),
    stockNode(model, units),
    ...route.map((step) => stepNode(model, units, step)),
    ...(route.length ? [] : setups.map((setup) => setupNode(model, units, setup))),
    ...rest('unreachable', 'Out of reach', 'No tool gets to these', lost),
    ...rest('standing', 'No operation of their own', 'Other cuts leave these, or the blank has them', standing),
  ];
}

/** @type {(model: BodyModel, units: Units, step: RouteStep) => TreeNode} */
const stepNode = (model, units, step) => {
  const target = model.stepTarget(step);
  const children = model.moves.filter((move) => move.step === step).map((move) => operationNode(model, units, move));
  const label = `Step ${target.number} · ${words(step.machine)}`;
  return { target, label, detail: duration(step.seconds), open: true, children };
};

/** @type {(model: BodyModel, units: Units, move: Move) => TreeNode} */
const operationNode = (model, units, move) => {
  const target = model.operationTarget(move);
  const { kind, tool, setup } = move.operation;
  const isMain = (/** @type {Feature} */ { id }) => model.mainMove(id) === move;
  const within = model.body.setups.find(({ id }) => id === setup);
  const children = featureNodes(model, units, target.features, target.key, within, isMain);
  const open = target.features.some(isMain);
  const toleranced = !open && children.some((child) => child.toleranced);
  return { target, label: words(kind), detail: `T${tool.number} ${tool.designation}`, open, toleranced, children };
};

/** @type {(model: BodyModel, units: Units, setup: Setup) => TreeNode} */
const setupNode = (model, units, setup) => {
  const target = model.setupTarget(setup);
  const isMain = (/** @type {Feature} */ { id }) => model.setups.get(id)?.[0] === setup;
  const children = featureNodes(model, units, target.features, target.key, setup, isMain);
  return { target, label: target.title, detail: `from ${directionName(setup.direction)}`, open: true, children };
};

/**
 * Features in their order, a pattern standing where its first member does. A run of like features that form no pattern
 * is folded into one row too.
 *
 * @param {BodyModel} model
 * @param {Units} units
 * @param {Feature[]} features
 * @param {string} scope the key of the row above
 * @param {Setup | undefined} setup
 * @param {(feature: Feature) => boolean} isMain whether this is the row that a click on the feature selects
 */
function featureNodes(model, units, features, scope, setup, isMain) {
  /** @type {TreeNode[]} */
  const nodes = [];
  /** @type {Map<FeaturePattern, TreeNode>} */
  const groups = new Map();
  for (const feature of features) {
    const name = words(feature.type);
    const node = {
      target: featureTarget(feature, setup, isMain(feature) ? undefined : scope),
      label: `${feature.id} ${name}`,
      detail: units.brief(feature),
      colour: colourOf(feature.type),
      flagged: model.flagged.has(feature.id),
      toleranced: feature.faces.some((face) => model.toleranced.has(face)),
      children: [],
    };
    const pattern = model.patterns.get(feature.pattern ?? '');
    if (!pattern) {
      nodes.push(node);
      continue;
    }
    let group = groups.get(pattern);
    if (!group) {
      const members = features.filter((other) => other.pattern === pattern.id);
      const target = { ...model.patternTarget(pattern, members, scope), direction: setup?.direction };
      group = { ...node, target, label: `${target.features.length} × ${name}`, children: [] };
      groups.set(pattern, group);
      nodes.push(group);
    }
    group.flagged ||= node.flagged;
    group.toleranced ||= node.toleranced;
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
  const [flagged, toleranced] = [children.some((one) => one.flagged), children.some((one) => one.toleranced)];
  return { ...children[0], target, label, flagged, toleranced, children };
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
  const label = model.stockName;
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
  const label = `${shapeOf(model.faces.get(face))} face`;
  return {
    target: facesTarget([face]),
    label,
    detail: `#${face}`,
    toleranced: model.toleranced.has(face),
    children: [],
  };
}
