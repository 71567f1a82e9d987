import { button, byId, el, fill, shortcuts } from './dom.js';
import { words } from './vocabulary.js';

/** @import { BodyModel } from './body-model.js' */

/** A whole route plays in about this many milliseconds, within the limits for one operation. */
const PLAYING = { whole: 12_000, least: 150, most: 700 };

/** The slider through the route, from the blank to the part, and a bent sheet's switch between bent and flat. */
export class Timeline {
  #slider = el('input', { type: 'range', min: '0', ariaLabel: 'Operations done' });
  #play = button('', () => this.#toggle(), {
    id: 'play',
    ariaLabel: 'Play the cutting',
    title: 'Play the cutting (C)',
  });
  #steps = el('div', { className: 'steps' });
  #caption = el('output', { className: 'label' });
  #bent = button('Bent', () => this.#go(this.#end()), { title: 'The finished part (B)' });
  #flat = button('Flat', () => this.#go(this.#flatAt() ?? 0, true), { title: 'The flat pattern (B)' });
  /** @type {BodyModel | null} */ #model = null;
  #timer = 0;
  #onMove;

  /** @param {(done: number, quietly: boolean) => void} onMove quietly, the operation is not to be selected */
  constructor(onMove) {
    this.#onMove = onMove;
    this.#slider.oninput = () => this.#go(this.#slider.valueAsNumber);
    fill(byId('timeline'), this.#play, el('div', { className: 'track' }, this.#steps, this.#slider), this.#caption);
    fill(byId('forms'), this.#bent, this.#flat);
    shortcuts({
      c: () => this.#toggle(),
      b: () => this.#flatAt() != null && (this.isFinished() ? this.#flat : this.#bent).click(),
      '[': () => this.#go(this.done - 1),
      ']': () => this.#go(this.done + 1),
    });
  }

  /** How many operations are done. */
  get done() {
    return this.#slider.valueAsNumber;
  }

  isFinished() {
    return this.done === this.#end();
  }

  /** @param {BodyModel | null} model starts at its finished part */
  show(model) {
    this.stop();
    this.#model = model?.moves.length ? model : null;
    this.#slider.max = String(this.#end());
    const steps = this.#model?.body.route.map(({ machine, operations }, i) => {
      const name = ` ${words(machine)}`;
      const step = el('div', { className: 'label', title: `Step ${i + 1}${name}` }, `${i + 1}`, el('span', {}, name));
      step.style.flexGrow = String(operations.length);
      return step;
    });
    fill(this.#steps, steps);
    byId('timeline').hidden = !this.#model;
    byId('forms').hidden = this.#flatAt() == null;
    this.set(Infinity);
  }

  /** @param {number} done */
  set(done) {
    this.#slider.value = String(Math.min(done, this.#end()));
    const move = this.#model?.moves[this.done - 1];
    const [stage, note] = this.isFinished()
      ? ['Finished part', 'Drag to watch it being cut']
      : move
        ? [`${this.done} of ${this.#end()} · ${words(move.operation.kind)}`, move.operation.tool.designation]
        : ['Blank', this.#model?.body.blank?.designation ?? ''];
    const title = this.done === this.#flatAt() ? 'Flat pattern' : stage;
    fill(this.#caption, el('b', {}, title), el('small', { className: 'label' }, note));
    this.#slider.ariaValueText = `${title}, ${note}`;
    this.#bent.ariaPressed = String(this.isFinished());
    this.#flat.ariaPressed = String(this.done === this.#flatAt());
  }

  stop() {
    clearTimeout(this.#timer);
    this.#play.ariaPressed = 'false';
  }

  #end() {
    return this.#model?.moves.length ?? 0;
  }

  /** How many operations come before the press brake, for a sheet that has a pattern. */
  #flatAt() {
    const first = this.#model?.moves.find(({ step }) => step.machine === 'PRESS_BRAKE');
    return first && this.#model?.body.sheet?.loops.length ? first.done - 1 : null;
  }

  /**
   * @param {number} done
   * @param {boolean} quietly
   */
  #go(done, quietly = false) {
    this.stop();
    if (this.#model && done >= 0 && done <= this.#end()) {
      this.#onMove(done, quietly);
    }
  }

  #toggle() {
    if (this.#play.ariaPressed === 'true') {
      this.stop();
    } else {
      this.#playFrom(this.isFinished() ? 0 : this.done + 1);
    }
  }

  /** @param {number} done */
  #playFrom(done) {
    this.#go(done);
    if (done < this.#end()) {
      const pause = Math.min(PLAYING.most, Math.max(PLAYING.least, PLAYING.whole / this.#end()));
      this.#play.ariaPressed = 'true';
      this.#timer = setTimeout(() => this.#playFrom(done + 1), pause);
    }
  }
}
