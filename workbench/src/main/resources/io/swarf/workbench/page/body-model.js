import { directionName } from './units.js';
import { shapeOf, words } from './vocabulary.js';

/** One body's result, indexed for look-up, and the things in it that can be selected. */
export class BodyModel {
  /** @param {BodyResult} body */
  constructor(body) {
    this.body = body;
    this.faces = new Map(body.faces.map((face) => [face.id, face]));
    this.features = new Map(body.features.map((feature) => [feature.id, feature]));
    this.patterns = new Map(body.patterns.map((pattern) => [pattern.id, pattern]));
    this.flagged = new Set([...body.findings.map((finding) => finding.feature), ...body.unreachable]);
    this.unexplained = body.faces.filter((face) => face.role === 'UNEXPLAINED').map((face) => face.id);
    /** @type {Map<number, Feature>} A shared face counts for the earlier feature. */
    this.owners = new Map(body.features.toReversed().flatMap((owner) => owner.faces.map((face) => [face, owner])));
    /** @type {Map<string, Setup[]>} A feature that no one direction finishes is in several. */
    this.setups = new Map();
    for (const setup of body.setups) {
      setup.features.forEach((id) => this.setups.set(id, [...(this.setups.get(id) ?? []), setup]));
    }
    /** Whether the stock is what the body is cut from, rather than just the least block or bar round it. */
    this.isCutFromStock = !['SHEET', 'PROFILE', 'NEAR_NET', 'GIVEN'].includes(body.blank?.form ?? '');
    this.stockName = `${this.isCutFromStock ? 'Stock' : 'Enclosing'} ${body.stock.shape.toLowerCase()}`;
    this.toleranced = new Set([...body.requirements, ...body.datums].flatMap(({ faces }) => faces));
    /** @type {Move[]} */
    this.moves = body.route
      .flatMap((step, i) => step.operations.map((operation) => ({ step, stepNumber: i + 1, operation })))
      .map((move, i) => ({ ...move, done: i + 1 }));
    /** @type {Map<string, Move[]>} */
    this.movesOn = new Map();
    for (const move of this.moves) {
      move.operation.features.forEach((id) => this.movesOn.set(id, [...(this.movesOn.get(id) ?? []), move]));
    }
  }

  /**
   * The operation that opens a feature up: its first, but for spotting.
   *
   * @param {string} id
   */
  mainMove(id) {
    const moves = this.movesOn.get(id) ?? [];
    return moves.find(({ operation }) => operation.kind !== 'SPOT') ?? moves.at(0);
  }

  /**
   * @param {Move} move
   * @returns {Target & {kind: 'operation'}}
   */
  operationTarget(move) {
    const { features, faces } = groupTarget('', '', '', this.featuresOf(move.operation.features));
    const direction = this.body.setups.find(({ id }) => id === move.operation.setup)?.direction;
    return { kind: 'operation', key: `operation ${move.done}`, faces, features, direction, move, done: move.done };
  }

  /**
   * @param {RouteStep} step
   * @returns {Target & {kind: 'step'}}
   */
  stepTarget(step) {
    const number = this.body.route.indexOf(step) + 1;
    const done = this.moves.filter(({ stepNumber }) => stepNumber <= number).length;
    return { kind: 'step', key: `step ${number}`, faces: [], step, number, done };
  }

  /** @param {string[]} ids */
  featuresOf(ids) {
    return ids.flatMap((id) => this.features.get(id) ?? []);
  }

  /**
   * The approach that a set-up uses, else the first.
   *
   * @param {Feature} feature
   * @param {Setup | undefined} setup by default the feature's first
   */
  plannedApproach(feature, setup = this.setups.get(feature.id)?.[0]) {
    const planned = setup?.direction ?? [0, 0, 0];
    const fits = approachesOf(featureTarget(feature)).map(({ direction }) =>
      direction.reduce((sum, x, i) => sum + x * planned[i], 0),
    );
    return Math.max(0, fits.indexOf(Math.max(...fits)));
  }

  /**
   * What a click on a face selects: its feature, and at a second click the face alone.
   *
   * @param {number} face
   * @param {Target | null} current
   * @param {boolean} adding
   * @returns {Target | null}
   */
  picked(face, current, adding) {
    if (adding) {
      const before = current?.faces ?? [];
      const faces = before.includes(face) ? before.filter((other) => other !== face) : [...before, face];
      return faces.length ? facesTarget(faces) : null;
    }
    const owner = this.owners.get(face);
    const again = current?.kind === 'feature' && current.feature.id === owner?.id;
    return owner && !again ? featureTarget(owner) : facesTarget([face]);
  }

  /** @param {number} id */
  describeFace(id) {
    const face = this.faces.get(id);
    const owner = this.owners.get(id);
    const role = owner ? `${owner.id} ${words(owner.type)}` : words(face?.role ?? '');
    return `${role} · ${shapeOf(face).toLowerCase()} face · #${id} in the STEP file`;
  }

  /**
   * The name of the stock's side that is selected, or that holds all the selected faces.
   *
   * @param {Target | null} target
   */
  sideOf(target) {
    if (target?.kind === 'stock') {
      return target.side?.name;
    }
    return target
      ? this.body.stock.sides.find((side) => target.faces.every((f) => side.faces.includes(f)))?.name
      : undefined;
  }

  /** @param {Setup} setup */
  setupTarget({ id, direction, features }) {
    const title = `Set-up ${id.replace(/^S/, '')}`;
    return { ...groupTarget(id, title, `From ${directionName(direction)}`, this.featuresOf(features)), direction };
  }

  /**
   * @param {FeaturePattern} pattern
   * @param {Feature[]} members those of its features that are meant
   * @param {string} scope the key of the row above
   */
  patternTarget({ id, kind, features, dimensions }, members = this.featuresOf(features), scope = '') {
    const share = members.length < features.length ? `, ${members.length} of its ${features.length} members` : '';
    return { ...groupTarget(`${scope}/${id}`, `${words(kind)} pattern`, id + share, members), dimensions };
  }

  /**
   * @param {StockSide | null} side
   * @returns {Target}
   */
  stockTarget(side) {
    return { kind: 'stock', key: `stock${side?.name ?? ''}`, faces: side?.faces ?? [], side };
  }
}

/**
 * Whether cuts alone could give a body. They cannot where it is bent, or drawn or cast to a shape that is not known.
 *
 * @param {BodyResult} body
 */
export function isProvable({ process, blank, verified }) {
  return verified || blank?.form === 'GIVEN' || !['BENT_SHEET', 'PROFILE', 'MOULDED'].includes(process ?? '');
}

/**
 * @param {Feature} feature
 * @param {Setup} [setup] the one that it is seen in
 * @param {string} [scope] the key of the row above, where this is not its main row in the tree
 * @returns {Target}
 */
export function featureTarget(feature, setup, scope) {
  return { kind: 'feature', key: scope ? `${scope}/${feature.id}` : feature.id, faces: feature.faces, feature, setup };
}

/**
 * What gets an arrow: a feature's approaches, or the directions that each reach a part of it, or a group's direction.
 *
 * @param {Target | null} target
 * @returns {Approach[]}
 */
export function approachesOf(target) {
  if (target?.kind === 'feature' && target.feature.approaches.length) {
    return target.feature.approaches;
  }
  const shared = target && 'direction' in target && target.direction ? [target.direction] : [];
  const directions = target?.kind === 'feature' ? target.feature.partialDirections : shared;
  return directions.map((direction) => ({ direction, startingFrom: [], openingTo: [] }));
}

/**
 * @param {number[]} faces
 * @returns {Target}
 */
export function facesTarget(faces) {
  return { kind: 'faces', key: `#${faces.join()}`, faces };
}

/**
 * @param {string} key
 * @param {string} title
 * @param {string} note
 * @param {Feature[]} features
 * @returns {Target & {kind: 'group'}}
 */
export function groupTarget(key, title, note, features) {
  const faces = [...new Set(features.flatMap((feature) => feature.faces))];
  return { kind: 'group', key, title, note, features, faces };
}
