export const COLOURS = {
  stockFace: '#b4bcc6',
  unexplained: '#ff2d55',
  selected: '#ffd83d',
  startingFrom: '#1fb868',
  openingTo: '#a552f5',
  stock: '#7fc4ff',
  delta: '#ff8a2b',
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

/**
 * A type takes the first hue whose pattern it matches, so a new type needs no entry. Red and yellow are kept for
 * unexplained faces and the selection.
 *
 * @type {[RegExp, number, number, number][]} pattern, hue, saturation, lightness
 */
const FAMILIES = [
  [/COUNTERBORE/, 243, 72, 68],
  [/COUNTERSUNK/, 190, 75, 48],
  [/STEPPED_HOLE|TAPERED/, 275, 50, 58],
  [/CROSS_HOLE/, 176, 70, 40],
  [/CUTOUT|FACET|TRIANGULAR/, 322, 52, 62],
  [/HOLE/, 210, 88, 57],
  [/VIRTUAL|FREEFORM/, 295, 45, 60],
  [/POCKET/, 142, 48, 47],
  [/^(BLIND_)?SLOT/, 27, 88, 57],
  [/SLOT/, 14, 66, 60],
  [/DOVETAIL/, 34, 50, 45],
  [/STEP/, 168, 48, 52],
  [/GROOVE|UNDERCUT/, 300, 48, 66],
  [/CHAMFER/, 30, 80, 72],
  [/ROUND/, 84, 48, 60],
  [/FILLET/, 104, 42, 66],
  [/BOSS|ISLAND/, 262, 55, 74],
  [/EXTERNAL_CYLINDER/, 204, 52, 68],
  [/EXTERNAL|SPHERE|TURNED/, 228, 38, 66],
  [/PLANAR/, 40, 26, 72],
  [/THREAD|GEAR/, 330, 42, 72],
  [/TEXT/, 250, 30, 45],
  [/OUTLINE/, 186, 28, 58],
];

/** @param {string} type */
export function colourOf(type) {
  const hash = [...type].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 0);
  const [, hue, saturation, lightness] = FAMILIES.find(([pattern]) => pattern.test(type)) ?? [
    /./,
    75 + (hash % 250),
    45,
    55,
  ];
  const blind = type.startsWith('BLIND_') ? 15 : 0;
  const variant = /^(BLIND_)?(V_|CURVED_|INVERTED_|SLANT_|OBTUSE_|TAPERED|TRIANGULAR|ISLAND|UNDERCUT)/.test(type);
  return `hsl(${hue + (variant ? 14 : 0)}, ${saturation}%, ${lightness - blind - (variant ? 7 : 0)}%)`;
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
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
