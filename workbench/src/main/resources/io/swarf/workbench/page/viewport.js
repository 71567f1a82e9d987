import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** In radii of the part. */
const CAMERA_DISTANCE = 20;
/** Pixels kept clear on each side: for the buttons of the views, and for air. */
const FIT_MARGIN = { x: 70, y: 24 };
const TURN_STEP = Math.PI / 12;
const PAN_STEP = 0.1;
const ZOOM_STEP = 1.25;
/** Keeps a view along Z off the pole, where the picture's up would be undefined. */
const OFF_POLE = 1e-4;

/** An orthographic view with Z up, as in CAM tools. It draws only when something has changed. */
export class Viewport {
  scene = new THREE.Scene();
  camera = new THREE.OrthographicCamera();
  #renderer;
  #controls;
  #beforeDraw;
  #radius = 1;
  #due = false;
  /** @type {(() => void) | null} Fits the same thing again, until the user moves the view. */
  #refit = null;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} beforeDraw
   */
  constructor(canvas, beforeDraw) {
    this.canvas = canvas;
    this.#beforeDraw = beforeDraw;
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true, stencil: true });
    this.#renderer.localClippingEnabled = true;
    this.camera.up.set(0, 0, 1);
    illuminate(this.scene, this.camera);
    this.#controls = new OrbitControls(this.camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.mouseButtons.MIDDLE = THREE.MOUSE.PAN;
    this.#controls.addEventListener('change', () => this.redraw());
    canvas.addEventListener('wheel', () => (this.#refit = null), { passive: true });
    canvas.addEventListener('pointermove', ({ buttons }) => buttons && (this.#refit = null));
    canvas.addEventListener('keydown', (event) => this.#steer(event));
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    new ResizeObserver(() => this.#resize()).observe(canvas);
  }

  redraw() {
    if (!this.#due) {
      this.#due = true;
      requestAnimationFrame(() => {
        this.#due = false;
        this.camera.updateMatrixWorld();
        this.#beforeDraw();
        this.#renderer.render(this.scene, this.camera);
      });
    }
  }

  /** @param {number} radius of a sphere round the origin that holds all there is to see */
  setExtent(radius) {
    this.#radius = radius;
    this.camera.near = 0;
    this.camera.far = 2 * CAMERA_DISTANCE * radius;
    this.#controls.target.set(0, 0, 0);
    this.#refit = null;
    this.#resize();
  }

  /** @param {THREE.Vector3} direction from the part towards the eye */
  lookFrom(direction) {
    this.#turnTo(direction);
    this.#refit?.();
  }

  /** Whether the view is still as it was last fitted. */
  isFitted() {
    return this.#refit != null;
  }

  /** @param {THREE.Vector3} direction */
  #turnTo(direction) {
    const eye = direction.clone().normalize();
    if (Math.hypot(eye.x, eye.y) < OFF_POLE) {
      eye.set(0, -OFF_POLE, eye.z);
    }
    this.camera.position.copy(this.#controls.target).addScaledVector(eye, CAMERA_DISTANCE * this.#radius);
    this.#controls.update();
    this.camera.updateMatrixWorld();
    this.redraw();
  }

  /**
   * @param {THREE.BufferGeometry} geometry
   * @param {number} context how many times its size to show
   */
  fit(geometry, context) {
    const eye = this.eye();
    const seen = seenBox(geometry, this.camera);
    this.#refit = () => this.fit(geometry, context);
    seen.getCenter(this.#controls.target).applyMatrix4(this.camera.matrixWorld);
    this.#turnTo(eye);
    const { x, y, z } = seen.getSize(new THREE.Vector3());
    const [width, height] = [this.canvas.clientWidth || 1, this.canvas.clientHeight || 1];
    const across = Math.max(width / 2, width - 2 * FIT_MARGIN.x);
    const upward = Math.max(height / 2, height - 2 * FIT_MARGIN.y);
    // A face seen edge-on, or a slot seen end-on, is still shown with some of its surroundings.
    const span = height * Math.max(x / across, y / upward, z / 4 / height);
    this.#zoomTo((2 * this.camera.top) / (span * context));
  }

  /**
   * Draws other things through another camera, and leaves the view as it was.
   *
   * @param {THREE.Object3D[]} objects
   * @param {THREE.Camera} camera
   * @param {CanvasRenderingContext2D} paper
   */
  photograph(objects, camera, paper) {
    const scene = new THREE.Scene().add(...objects);
    illuminate(scene, camera);
    this.#renderer.setPixelRatio(1);
    this.#renderer.setSize(paper.canvas.width, paper.canvas.height, false);
    this.#renderer.render(scene, camera);
    paper.drawImage(this.canvas, 0, 0);
    this.#resize();
  }

  /** The view's height in the part's units. */
  span() {
    return (2 * this.camera.top) / this.camera.zoom;
  }

  /** @param {Pixel} pixel */
  rayAt({ x, y }) {
    const { clientWidth, clientHeight } = this.canvas;
    const caster = new THREE.Raycaster();
    const pointer = new THREE.Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight);
    caster.setFromCamera(pointer, this.camera);
    return caster.ray;
  }

  /** @param {THREE.Vector3} point */
  pixelOf(point) {
    const { x, y } = point.clone().project(this.camera);
    return { x: ((x + 1) * this.canvas.clientWidth) / 2, y: ((1 - y) * this.canvas.clientHeight) / 2 };
  }

  /** A unit vector from the part towards the eye. */
  eye() {
    return this.camera.position.clone().sub(this.#controls.target).normalize();
  }

  /** @param {number} zoom */
  #zoomTo(zoom) {
    this.camera.zoom = THREE.MathUtils.clamp(zoom, 0.05, 1e4);
    this.camera.updateProjectionMatrix();
    this.redraw();
  }

  #resize() {
    const width = Math.max(1, this.canvas.clientWidth);
    const height = Math.max(1, this.canvas.clientHeight);
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(width, height, false);
    const side = (this.#radius * width) / height;
    Object.assign(this.camera, { left: -side, right: side, top: this.#radius, bottom: -this.#radius });
    this.#zoomTo(this.camera.zoom);
    this.#refit?.();
  }

  /** @param {KeyboardEvent} event */
  #steer(event) {
    const arrow = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const zoom = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (zoom || arrow) {
      this.#refit = null;
    }
    if (zoom) {
      this.#zoomTo(this.camera.zoom * zoom);
    } else if (arrow) {
      event.preventDefault();
      const eye = this.eye();
      if (event.shiftKey) {
        const shift = new THREE.Vector3(arrow[0], arrow[1], 0).applyQuaternion(this.camera.quaternion);
        this.#controls.target.addScaledVector(shift, (-PAN_STEP * this.#radius) / this.camera.zoom);
      } else {
        const around = Math.atan2(eye.y, eye.x) - arrow[0] * TURN_STEP;
        const down = THREE.MathUtils.clamp(Math.acos(eye.z) + arrow[1] * TURN_STEP, 0.01, Math.PI - 0.01);
        eye.set(Math.sin(down) * Math.cos(around), Math.sin(down) * Math.sin(around), Math.cos(down));
      }
      this.lookFrom(eye);
    }
  }
}

/**
 * @param {THREE.Scene} scene
 * @param {THREE.Camera} camera
 */
function illuminate(scene, camera) {
  camera.add(headlamp(2.3, -0.65, 0.8), headlamp(0.7, 1.3, -0.15));
  scene.add(camera, new THREE.AmbientLight('#ffffff', 0.8));
}

/**
 * The box round some points, in a camera's coordinates.
 *
 * @param {THREE.BufferGeometry} geometry
 * @param {THREE.Camera} camera
 */
export function seenBox(geometry, camera) {
  const corners = geometry.getAttribute('position');
  const seen = new THREE.Box3();
  const corner = new THREE.Vector3();
  for (let i = 0; i < corners.count; i++) {
    seen.expandByPoint(corner.fromBufferAttribute(corners, i).applyMatrix4(camera.matrixWorldInverse));
  }
  return seen;
}

/**
 * A light that moves with the camera.
 *
 * @param {number} intensity
 * @param {number} right
 * @param {number} up
 */
function headlamp(intensity, right, up) {
  const light = new THREE.DirectionalLight('#ffffff', intensity);
  light.position.set(right, up, 1);
  return new THREE.Group().add(light, light.target);
}
