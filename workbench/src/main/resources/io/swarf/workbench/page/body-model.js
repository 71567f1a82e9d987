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
    this.setups = new Map(body.setups.flatMap((setup) => setup.features.map((id) => [id, setup])));
  }

  /** @param {string[]} ids */
  featuresOf(ids) {
    return ids.flatMap((id) => this.features.get(id) ?? []);
  }

  /**
   * The approach that the feature's set-up uses, else its first.
   *
   * @param {Feature} feature
   */
  plannedApproach(feature) {
    const planned = this.setups.get(feature.id)?.direction ?? [0, 0, 0];
    const fits = feature.approaches.map(({ direction }) => direction.reduce((sum, x, i) => sum + x * planned[i], 0));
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
    const members = this.featuresOf(features.filter((member) => this.setups.get(member) === setup));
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
 * @returns {Target}
 */
export function featureTarget(feature) {
  return { kind: 'feature', key: feature.id, faces: feature.faces, feature };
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
