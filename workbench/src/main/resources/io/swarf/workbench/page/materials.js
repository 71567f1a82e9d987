import * as THREE from 'three';
import { COLOURS } from './vocabulary.js';

// Materials live as long as the page, so that selecting and hovering compile no shader.

/** Further than any part reaches, and still a 32-bit float. */
export const OUT_OF_THE_WAY = 1e20;

/** What lies behind this plane is not drawn. It is moved, never removed, which would also compile shaders. */
export const CUT = new THREE.Plane(new THREE.Vector3(0, 0, 1), OUT_OF_THE_WAY);

const CUT_AWAY = { clippingPlanes: [CUT] };
const HIDDEN = { depthFunc: THREE.GreaterDepth };
const STRIPES = 'diffuseColor.rgb *= 0.3 + 0.7 * step(3.0, mod(gl_FragCoord.x + gl_FragCoord.y, 10.0));';
const HATCHING = 'diffuseColor.rgb *= 0.4 + 0.6 * step(1.0, mod(gl_FragCoord.x - gl_FragCoord.y, 9.0));';
const DOTS = 'if (length(mod(gl_FragCoord.xy, 8.0) - 4.0) > 1.0) diffuseColor.a = 0.13;';

/**
 * Surfaces are pushed back from the edges that lie on them; a surface of a higher rank wins over a lower one.
 *
 * @param {number} rank from -1 to 3
 */
function layered(rank) {
  return { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 * (4 - rank), ...CUT_AWAY };
}

/**
 * @param {number} rank
 * @param {THREE.MeshPhongMaterialParameters} parameters
 */
function paint(rank, parameters) {
  return new THREE.MeshPhongMaterial({ specular: '#303030', shininess: 28, ...layered(rank), ...parameters });
}

/** @param {THREE.LineBasicMaterialParameters} parameters */
function ink(parameters) {
  return new THREE.LineBasicMaterial({ ...CUT_AWAY, ...parameters });
}

/** @param {number} opacity */
function glass(opacity) {
  return { transparent: true, opacity, depthWrite: false };
}

/**
 * A pattern on the screen tells a mark from the feature colours, also for the colour-blind.
 *
 * @param {string} pattern GLSL that changes diffuseColor
 * @param {THREE.Material} material
 */
function patterned(pattern, material) {
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace('#include <color_fragment>', pattern);
  };
  material.customProgramCacheKey = () => pattern;
  return material;
}

/**
 * Counts one side's surfaces behind each pixel. Where exits outnumber entries, the cut lies in material.
 *
 * @param {THREE.Side} side
 * @param {THREE.StencilOp} step
 */
function counting(side, step) {
  const unseen = { colorWrite: false, depthWrite: false, depthTest: false };
  return new THREE.MeshBasicMaterial({ side, stencilWrite: true, stencilZPass: step, ...unseen, ...CUT_AWAY });
}

/** Which moment of the route the staged materials show, and how far their surfaces give way to the part's own. */
export const STAGE = { done: { value: 0 }, since: { value: 0 }, sink: { value: 0 } };

const RAW = new THREE.Color(COLOURS.blank).toArray().map((part) => part.toFixed(4));

/**
 * Draws only what exists after so many operations. The attribute `life` holds the counts from which a corner is there,
 * from which it is gone, and from which it has its colour.
 *
 * @param {THREE.Material} material
 * @param {number} shrink in sinks, how far a surface is also moved inward
 */
function staged(material, shrink = 0) {
  const [patch, key] = [material.onBeforeCompile, material.customProgramCacheKey()];
  material.onBeforeCompile = (shader, renderer) => {
    patch.call(material, shader, renderer);
    Object.assign(shader.uniforms, STAGE);
    shader.vertexShader = `attribute vec3 life; uniform float done, since, sink;\n${shader.vertexShader}`.replace(
      '#include <project_vertex>',
      `transformed -= normal * sink * ${shrink.toFixed(2)};
      #include <project_vertex>
      gl_Position.z -= projectionMatrix[2][2] * sink * length(normal) / max(abs((normalMatrix * normal).z), 0.15);
      if (done < life.x || done >= life.y) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
      #ifdef USE_COLOR
        if (done < life.z || life.z <= since) vColor.rgb = vec3(${RAW.join()});
      #endif`,
    );
  };
  material.customProgramCacheKey = () => `${key} staged ${shrink}`;
  return material;
}

const SELECTED = { color: COLOURS.selected, emissive: '#4a3800' };
const ARROW = { color: '#ff7a1a', emissive: '#6a2a00', clippingPlanes: [] };

export const MATERIALS = {
  part: paint(0, { vertexColors: true }),
  plainPart: paint(0, { color: COLOURS.stockFace }),
  faintPart: paint(0, { color: COLOURS.stockFace, ...glass(0.1) }),
  unexplained: patterned(STRIPES, paint(1, { color: COLOURS.unexplained, emissive: '#400010' })),
  startingFrom: patterned(DOTS, new THREE.MeshBasicMaterial({ color: '#004d26', ...layered(2), ...glass(0.9) })),
  openingTo: patterned(DOTS, new THREE.MeshBasicMaterial({ color: '#4a0890', ...layered(2), ...glass(0.9) })),
  selected: paint(3, SELECTED),
  hiddenSelected: paint(3, { ...SELECTED, ...HIDDEN, side: THREE.DoubleSide, ...glass(0.22) }),
  hiddenSelectedEdge: ink({ color: '#ffe98c', ...HIDDEN, ...glass(0.8) }),
  hovered: new THREE.MeshBasicMaterial({ color: '#ffffff', ...layered(3), ...glass(0.25) }),
  edge: ink({ color: '#10151b' }),
  cutEdge: ink({ color: '#10151b', clippingPlanes: [] }),
  cutFrame: ink({ color: '#ff8a2b', clippingPlanes: [] }),
  faintEdge: ink({ color: '#aab6c4', ...glass(0.22) }),
  stock: paint(-1, { color: COLOURS.stock, ...glass(0.13) }),
  stockSide: paint(-1, { color: COLOURS.selected, side: THREE.DoubleSide, ...glass(0.35) }),
  stockEdge: ink({ color: COLOURS.stock }),
  delta: paint(1, { color: COLOURS.delta, flatShading: true, ...glass(0.66) }),
  deltaEdge: ink({ color: '#ffc79c' }),
  cut: paint(1, { color: COLOURS.selected, flatShading: true, ...glass(0.3) }),
  cutContour: ink({ color: '#fff3b8', depthTest: false, ...glass(0.95) }),
  workpiece: staged(paint(0, { vertexColors: true })),
  workpieceEdge: staged(ink({ color: '#10151b' })),
  workpieceExits: staged(counting(THREE.BackSide, THREE.IncrementWrapStencilOp)),
  workpieceEntries: staged(counting(THREE.FrontSide, THREE.DecrementWrapStencilOp)),
  residue: staged(paint(0, { color: COLOURS.unexplained, emissive: '#400010', ...glass(0.55) }), 0.5),
  measured: new THREE.MeshBasicMaterial({ color: COLOURS.measured, ...layered(3), ...glass(0.55) }),
  measuredLine: ink({ color: COLOURS.measured, depthTest: false, clippingPlanes: [], ...glass(1) }),
  measuredPoint: new THREE.PointsMaterial({ color: COLOURS.measured, size: 7, depthTest: false, ...glass(1) }),
  axes: ['#ff7b72', '#7ee787', '#79c0ff'].map(
    (color) => new THREE.MeshBasicMaterial({ color, depthTest: false, ...glass(1) }),
  ),
  member: paint(0, {}),
  arc: ink({ vertexColors: true }),
  node: new THREE.MeshBasicMaterial(CUT_AWAY),
  arrow: paint(0, ARROW),
  otherArrow: paint(0, { color: '#e8edf3', clippingPlanes: [], ...glass(0.6) }),
  hiddenArrow: paint(3, { ...ARROW, ...HIDDEN, ...glass(0.3) }),
  hiddenOtherArrow: paint(3, { color: '#e8edf3', clippingPlanes: [], ...HIDDEN, ...glass(0.25) }),
  exits: counting(THREE.BackSide, THREE.IncrementWrapStencilOp),
  entries: counting(THREE.FrontSide, THREE.DecrementWrapStencilOp),
  cutFace: patterned(
    HATCHING,
    new THREE.MeshBasicMaterial({
      ...layered(3),
      color: '#d9dee5',
      clippingPlanes: [],
      stencilWrite: true,
      stencilFunc: THREE.NotEqualStencilFunc,
    }),
  ),
};
