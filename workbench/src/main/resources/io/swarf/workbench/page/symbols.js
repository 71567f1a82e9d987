import { svg } from './dom.js';

/** @param {number} radius */
const ring = (radius) =>
  `M${8 - radius} 8a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
/** @param {number} x */
const arrow = (x) => `M${x} 14l6-12m-3.5 3l3.5-3l-.3 4.6`;

/** @type {Record<string, string>} The geometric characteristics of ISO 1101, drawn because few fonts have them all. */
const PATHS = {
  STRAIGHTNESS: 'M1 8h14',
  FLATNESS: 'M1 12l4-8h10l-4 8z',
  ROUNDNESS: ring(5.5),
  CYLINDRICITY: `${ring(4)}M1.5 14l4.5-12M10 14l4.5-12`,
  LINE_PROFILE: 'M1.5 11a6.5 6.5 0 0 1 13 0',
  SURFACE_PROFILE: 'M1.5 11a6.5 6.5 0 0 1 13 0z',
  PARALLELISM: 'M2.5 14l6-12M7.5 14l6-12',
  PERPENDICULARITY: 'M1.5 13.5h13M8 2v11.5',
  ANGULARITY: 'M14.5 13h-13l12-9',
  POSITION: `${ring(4.5)}M8 1v14M1 8h14`,
  CONCENTRICITY: ring(6.5) + ring(3.5),
  COAXIALITY: ring(6.5) + ring(3.5),
  SYMMETRY: 'M1 8h14M4 4.5h8M4 11.5h8',
  CIRCULAR_RUNOUT: arrow(5),
  TOTAL_RUNOUT: `${arrow(1.5)}${arrow(8.5)}M1.5 14h7`,
};

/** @param {string} kind */
export function symbolOf(kind) {
  return Object.hasOwn(PATHS, kind) ? svg('svg', { viewBox: '0 0 16 16' }, svg('path', { d: PATHS[kind] })) : null;
}
