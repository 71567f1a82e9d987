import { hasTrait } from './vocabulary.js';

const MILLIMETRES_PER_INCH = 25.4;
const KILOGRAMS_PER_POUND = 0.45359237;
const COUNTS = new Set(['sides', 'count', 'rows', 'columns', 'teeth', 'starts', 'characters']);
const AXIS_ALIGNED = 1 - 1e-9;

/** Shows millimetres in the unit that the user chose, and takes typed values back. */
export class Units {
  /** @param {boolean} inch */
  constructor(inch) {
    this.inch = inch;
    this.name = inch ? 'in' : 'mm';
    this.scale = inch ? MILLIMETRES_PER_INCH : 1;
    this.roughnessName = inch ? 'µin' : 'µm';
    this.roughnessScale = inch ? MILLIMETRES_PER_INCH / 1000 : 1;
  }

  /** @param {number} millimetres */
  number(millimetres) {
    return rounded(millimetres / this.scale, this.inch ? 4 : 3);
  }

  /**
   * With two more places, so that a fine tolerance is never rounded to another.
   *
   * @param {number} millimetres
   */
  tolerance(millimetres) {
    return rounded(millimetres / this.scale, this.inch ? 6 : 5);
  }

  /** @param {number} millimetres */
  length(millimetres) {
    return `${this.number(millimetres)} ${this.name}`;
  }

  /** @param {number} square */
  area(square) {
    return `${grouped(square / this.scale ** 2)} ${this.name}²`;
  }

  /** @param {number} cubic */
  volume(cubic) {
    return `${grouped(cubic / this.scale ** 3)} ${this.name}³`;
  }

  /** @param {number} kilograms */
  mass(kilograms) {
    const [amount, unit] = this.inch
      ? [kilograms / KILOGRAMS_PER_POUND, 'lb']
      : kilograms < 1
        ? [1000 * kilograms, 'g']
        : [kilograms, 'kg'];
    return `${amount.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
  }

  /** @param {number[]} coordinates */
  point(coordinates) {
    return coordinates.map((part) => this.number(part)).join(', ');
  }

  /** @param {number} micrometres */
  roughness(micrometres) {
    return `${rounded(micrometres / this.roughnessScale, this.inch ? 1 : 3)} ${this.roughnessName}`;
  }

  /**
   * A dimension's name says what it measures.
   *
   * @param {string} name
   * @param {number} value
   */
  dimension(name, value) {
    if (COUNTS.has(name)) {
      return String(value);
    }
    if (name === 'leftHanded') {
      return value ? 'Yes' : 'No';
    }
    if (/angle$/i.test(name)) {
      return degrees(value);
    }
    return /area$/i.test(name) ? this.area(value) : this.length(value);
  }

  /**
   * A feature's main sizes in a few characters.
   *
   * @param {{type: string, dimensions: Dimensions}} feature
   */
  brief({ type, dimensions: { diameter, radius, length, width, depth, height, angle, area } }) {
    if (hasTrait(type, 'BEVEL') && width != null && depth != null) {
      const even = angle != null && this.number(width) === this.number(depth);
      return `${this.number(width)} × ${even ? degrees(angle) : this.number(depth)}`;
    }
    if (radius != null && angle != null && width == null && depth == null) {
      return `${degrees(angle)} R${this.number(radius)}`;
    }
    const along = depth ?? height;
    const sizes = diameter != null ? [diameter, along ?? length ?? width] : [length, width, along];
    const text = sizes.flatMap((size) => (size == null ? [] : [this.number(size)])).join(' × ');
    if (diameter != null) {
      return `Ø${text}`;
    }
    if (radius != null && width == null) {
      return `R${this.number(radius)}`;
    }
    return text || (area == null ? '' : this.area(area));
  }

  /** @param {StockResult} stock */
  stock({ shape, size }) {
    return (shape === 'BAR' ? 'Ø' : '') + size.map((side) => this.number(side)).join(' × ');
  }
}

/** @param {number} value */
export function degrees(value) {
  return `${rounded(value, 3)}°`;
}

/**
 * An estimate, so no finer than it deserves.
 *
 * @param {number} seconds
 */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (minutes >= 60) {
    return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  }
  return seconds < 59.5
    ? `${Math.max(1, Math.round(seconds))} s`
    : `${rounded(seconds / 60, minutes < 10 ? 1 : 0)} min`;
}

/**
 * Takes a decimal point or comma whatever the browser's locale, which a number input does not: it would read "0,05"
 * as 5. "1,250" could be either, and is refused.
 *
 * @param {string} typed
 */
export function decimal(typed) {
  const plain = typed.replace('−', '-').replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    throw new Error(`“${typed}” is not a clear number. Write it with a decimal point, such as 0.05.`);
  }
  return Number(plain);
}

/** @param {number[]} direction */
export function directionName(direction) {
  const axis = direction.findIndex((part) => Math.abs(part) > AXIS_ALIGNED);
  if (axis < 0) {
    return `(${direction.map((part) => rounded(part, 3)).join(', ')})`;
  }
  return (direction[axis] > 0 ? '+' : '−') + 'XYZ'[axis];
}

/**
 * @param {number} value
 * @param {number} places
 */
function rounded(value, places) {
  return String(Number(value.toFixed(places)));
}

/** @param {number} value */
function grouped(value) {
  const digits = Math.abs(value) < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 };
  return value.toLocaleString('en', digits);
}
