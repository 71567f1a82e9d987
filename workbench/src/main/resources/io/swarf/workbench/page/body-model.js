import { directionName } from './units.js';
import { words } from './vocabulary.js';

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
    return `${role} · face #${id}, ${words(face?.surface ?? '').toLowerCase()}`;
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
   * @param {Setup | undefined} setup keeps only the members that it cuts
   */
  patternTarget({ id, kind, features, dimensions }, setup) {
    const isCut = (/** @type {string} */ member) => this.setups.get(member)?.some((its) => its === setup) ?? !setup;
    const members = this.featuresOf(features.filter(isCut));
    const share = members.length < features.length ? `, ${members.length} of its ${features.length} members` : '';
    const target = groupTarget(`${setup?.id}/${id}`, `${words(kind)} pattern`, id + share, members);
    return { ...target, dimensions, direction: setup?.direction };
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
 * @param {Feature} feature
 * @param {Setup} [setup] a set-up other than its first, where it has a further row in the tree
 * @returns {Target}
 */
export function featureTarget(feature, setup) {
  return {
    kind: 'feature',
    key: setup ? `${setup.id}/${feature.id}` : feature.id,
    faces: feature.faces,
    feature,
    setup,
  };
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
  const shared = target?.kind === 'group' && target.direction ? [target.direction] : [];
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
