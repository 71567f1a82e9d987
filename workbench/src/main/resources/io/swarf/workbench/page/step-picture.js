import * as THREE from 'three';
import { el } from './dom.js';
import { CUT, OUT_OF_THE_WAY, STAGE } from './materials.js';
import { seenBox } from './viewport.js';

/** @import { ModelView } from './model-view.js' */
/** @import { Workpiece } from './workpiece.js' */

/** Pixels; about 250 to the inch on paper. */
const SIZE = { width: 1000, height: 700 };
const MARGIN = 1.3;
const ARROW = 120;
const AXIS_COLOURS = ['#d1242f', '#1a7f37', '#0550ae'];
/** With more holes than this, their names would hide them. */
const MOST_NAMES = 24;

/** @type {Record<string, {eye: number[], up: number[]}>} In the work zero's coordinates. A lathe's chuck is at the left. */
const POSES = { LATHE: { eye: [0.45, 1, 0.55], up: [1, 0, 0] } };
const UPRIGHT = { eye: [0.55, -1.1, 1.15], up: [0, 0, 1] };

/**
 * The work as a step leaves it and as it lies on the machine: what the step cuts is coloured, and its work zero and
 * holes are marked.
 *
 * @param {ModelView} view
 * @param {Workpiece} workpiece
 * @param {Target & {kind: 'step'}} target
 */
export function stepPicture({ viewport, shape }, workpiece, { step, done }) {
  const { origin, axis, xAxis } = step.workZero;
  const [z, x] = [axis, xAxis].map((vector) => new THREE.Vector3().fromArray(vector));
  const zero = new THREE.Matrix4().makeBasis(x, z.clone().cross(x), z).setPosition(shape?.point(origin) ?? z);
  const before = { cut: CUT.constant, done: STAGE.done.value };
  const paper = el('canvas', SIZE).getContext('2d');
  if (!paper) {
    return null;
  }
  CUT.constant = OUT_OF_THE_WAY;
  workpiece.moveTo(done, done - step.operations.length);
  const camera = cameraFor(workpiece.extent(), zero, POSES[step.machine] ?? UPRIGHT);
  viewport.photograph(workpiece.objects(), camera, paper);
  CUT.constant = before.cut;
  workpiece.moveTo(before.done);
  /** @param {number[]} point in the step's coordinates */
  const pixelOf = (point) => {
    const seen = new THREE.Vector3().fromArray(point).applyMatrix4(zero).project(camera);
    return new THREE.Vector2(((seen.x + 1) * SIZE.width) / 2, ((1 - seen.y) * SIZE.height) / 2);
  };
  if (step.holes.length <= MOST_NAMES) {
    step.holes.forEach(({ feature, position }) => label(paper, feature, pixelOf(position), '#111', 22));
  }
  const perPixel = (camera.top - camera.bottom) / SIZE.height;
  AXIS_COLOURS.forEach((colour, i) => {
    const tip = pixelOf(new THREE.Vector3().setComponent(i, ARROW * perPixel).toArray());
    arrow(paper, pixelOf([0, 0, 0]), tip, colour, 'XYZ'[i]);
  });
  return paper.canvas.toDataURL();
}

/** @type {(extent: THREE.BufferGeometry, zero: THREE.Matrix4, pose: typeof UPRIGHT) => THREE.OrthographicCamera} */
const cameraFor = (extent, zero, { eye, up }) => {
  const camera = new THREE.OrthographicCamera();
  camera.up.fromArray(up).transformDirection(zero);
  camera.position.fromArray(eye).transformDirection(zero);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  const origin = new THREE.Vector3().setFromMatrixPosition(zero).applyMatrix4(camera.matrixWorldInverse);
  const box = seenBox(extent, camera).expandByPoint(origin);
  const [size, centre] = [box.getSize(new THREE.Vector3()), box.getCenter(new THREE.Vector3())];
  const perPixel = MARGIN * Math.max(size.x / SIZE.width, size.y / SIZE.height);
  // Room for the arrows of a work zero that lies at the rim.
  box.expandByPoint(origin.clone().addScalar(ARROW * perPixel)).getCenter(centre);
  const [across, upward] = [(perPixel * SIZE.width) / 2, (perPixel * SIZE.height) / 2];
  Object.assign(camera, {
    left: centre.x - across,
    right: centre.x + across,
    top: centre.y + upward,
    bottom: centre.y - upward,
  });
  Object.assign(camera, { near: -box.max.z - size.length(), far: -box.min.z + size.length() });
  camera.updateProjectionMatrix();
  return camera;
};

/** @type {(paper: CanvasRenderingContext2D, from: THREE.Vector2, to: THREE.Vector2, colour: string, name: string) => void} */
const arrow = (paper, from, to, colour, name) => {
  const back = from.clone().sub(to).setLength(20);
  const [left, right] = [-0.4, 0.4].map((turn) => to.clone().add(back).rotateAround(to, turn));
  const path = new Path2D(
    `M${from.x} ${from.y}L${to.x} ${to.y}M${left.x} ${left.y}L${to.x} ${to.y}L${right.x} ${right.y}`,
  );
  for (const [strokeStyle, lineWidth] of [
    ['white', 9],
    [colour, 5],
  ]) {
    Object.assign(paper, { strokeStyle, lineWidth, lineCap: 'round', lineJoin: 'round' }).stroke(path);
  }
  label(paper, name, to.clone().sub(back), colour, 30);
};

/** @type {(paper: CanvasRenderingContext2D, text: string, at: THREE.Vector2, colour: string, size: number) => void} */
const label = (paper, text, { x, y }, fillStyle, size) => {
  const font = `bold ${size}px sans-serif`;
  Object.assign(paper, { font, fillStyle, strokeStyle: 'white', lineWidth: 5, lineJoin: 'round' });
  Object.assign(paper, { textAlign: 'center', textBaseline: 'middle' });
  paper.strokeText(text, x, y);
  paper.fillText(text, x, y);
};
