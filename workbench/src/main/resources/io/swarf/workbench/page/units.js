const MILLIMETRES_PER_INCH = 25.4;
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
    if (type.endsWith('CHAMFER') && width != null && depth != null) {
      const even = angle != null && this.number(width) === this.number(depth);
      return `${this.number(width)} × ${even ? degrees(angle) : this.number(depth)}`;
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
