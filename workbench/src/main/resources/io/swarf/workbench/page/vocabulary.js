import { byId } from './dom.js';

export const COLOURS = {
  stockFace: '#b4bcc6',
  unexplained: '#ff2d55',
  selected: '#ffd83d',
  startingFrom: '#1fb868',
  openingTo: '#a552f5',
  stock: '#7fc4ff',
  delta: '#ff8a2b',
  blank: '#8f99a6',
  measured: '#35e0ff',
};

export const UNEXPLAINED_SWATCH = `repeating-linear-gradient(135deg, ${COLOURS.unexplained} 0 3px, #400 3px 5px)`;

/** @type {Record<string, string>} */
export const CONVEXITY_COLOURS = {
  CONVEX: '#6788a8',
  CONCAVE: '#ff6b57',
  TANGENT_CONVEX: '#57e0c0',
  TANGENT_CONCAVE: '#ffc04d',
  SMOOTH: '#c9cfd6',
};

/** @type {Record<string, string[]>} Each feature type's traits, as the server defines them. */
const TRAITS = JSON.parse(byId('feature-types').textContent);

/**
 * A type belongs to the first family whose traits it has, and a family's types take its hues in turn. Red and yellow
 * are kept for what is unexplained and for the selection.
 *
 * @type {[string[], number[], number, number][]} traits, hues, saturation, lightness
 */
const FAMILIES = [
  [['CATCH_ALL'], [295, 310], 45, 60],
  [['LETTERING'], [250], 30, 45],
  [['HELICAL'], [330], 42, 72],
  [['SEATS_HEAD'], [190, 243], 74, 58],
  [['TAPERED'], [289], 50, 55],
  [['STEPPED'], [272], 50, 58],
  [['CROSSWISE'], [176], 70, 46],
  [['HOLE'], [210, 210, 190, 243], 88, 57],
  [['BEVEL'], [30, 18], 80, 72],
  [['EDGE_FINISH'], [84, 108], 45, 62],
  [['PROTRUSION'], [262, 278], 55, 74],
  [['TURNED_OUTSIDE'], [204, 228, 250, 186], 46, 67],
  [['FORM_TOOL', 'CHANNEL'], [14, 14, 34, 34], 60, 55],
  [['FORM_TOOL'], [312, 300, 286], 48, 66],
  [['CHANNEL'], [142, 27, 27, 16, 16, 36, 36], 62, 52],
  [['MILLED_INSIDE'], [334, 308, 322], 52, 62],
  [['FACING'], [40], 26, 72],
  [['CONTOURED_OUTSIDE'], [322, 186], 34, 60],
  [['UNCUT'], [200], 70, 58],
  [[], [168, 184], 48, 52],
];

/** How much darker a blind type is than its open form. */
const BLIND_SHADE = 15;

const TYPE_COLOURS = new Map(
  FAMILIES.flatMap((family) => {
    const [, hues, saturation, lightness] = family;
    return Object.keys(TRAITS)
      .filter((type) => family === FAMILIES.find(([traits]) => traits.every((trait) => hasTrait(type, trait))))
      .map((type, i) => {
        const shade = hasTrait(type, 'BLIND') ? BLIND_SHADE : 0;
        return [type, `hsl(${hues[i % hues.length]}, ${saturation}%, ${lightness - shade}%)`];
      });
  }),
);

/**
 * @param {string} type one that only a later version knows has no traits
 * @param {string} trait
 */
export function hasTrait(type, trait) {
  return Object.hasOwn(TRAITS, type) && TRAITS[type].includes(trait);
}

/** @param {string} type */
export function colourOf(type) {
  return TYPE_COLOURS.get(type) ?? 'hsl(120, 25%, 60%)';
}

/** @type {Record<string, string>} */
const SURFACES = { PLANE: 'Flat', CYLINDER: 'Cylindrical', CONE: 'Conical', SPHERE: 'Spherical', TORUS: 'Rounded' };

/** @param {FaceResult | undefined} face */
export function shapeOf(face) {
  return SURFACES[face?.surface ?? ''] ?? 'Freeform';
}

/** @type {Record<string, string>} */
export const PROCESSES = {
  MILLED: 'Milled',
  TURNED: 'Turned',
  TURNED_MILLED: 'Turned and milled',
  FLAT: 'Flat plate',
  BENT_SHEET: 'Bent sheet',
  PROFILE: 'Profile',
  MOULDED: 'Cast or moulded',
};

/** @param {string} process */
export function processName(process) {
  return PROCESSES[process] ?? words(process);
}

/**
 * BLIND_HOLE and boreDiameter as "Blind hole" and "Bore diameter".
 *
 * @param {string} name
 */
export function words(name) {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\b([tv]) slot/, (_, letter) => `${letter.toUpperCase()}-slot`);
  return sentence(spaced);
}

/** @param {string} text */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
