import { el, fill, reasonOf } from './dom.js';
import { decimal } from './units.js';
import { words } from './vocabulary.js';

/** @import { Units } from './units.js' */

/** @typedef {'value' | 'lower' | 'upper' | 'fit' | 'datums' | 'modifier' | 'zone' | 'text' | 'condition'} Field */
/** @typedef {Partial<Record<Field, string>>} Fields the label of each field that a kind has */

const FORM = { value: 'Tolerance' };
const RELATED = { value: 'Tolerance', datums: 'Datums' };
const ZONED = { ...RELATED, zone: 'Zone', modifier: 'Modifier' };
const LIMITS = { value: 'Nominal', upper: 'Upper', lower: 'Lower' };

/** @type {Record<string, Record<string, Fields>>} */
const FOR_FACES = {
  Location: { POSITION: ZONED, COAXIALITY: ZONED, SYMMETRY: RELATED },
  Profile: { LINE_PROFILE: RELATED, SURFACE_PROFILE: RELATED },
  Size: {
    DIAMETER: { ...LIMITS, fit: 'Fit' },
    RADIUS: LIMITS,
    SIZE: { ...LIMITS, fit: 'Fit' },
    DISTANCE: LIMITS,
    ANGLE: LIMITS,
  },
  Form: { FLATNESS: FORM, STRAIGHTNESS: FORM, ROUNDNESS: FORM, CYLINDRICITY: FORM },
  Orientation: { PERPENDICULARITY: ZONED, PARALLELISM: ZONED, ANGULARITY: ZONED },
  Runout: { CIRCULAR_RUNOUT: RELATED, TOTAL_RUNOUT: RELATED },
  Other: { DATUM: { text: 'Label' }, ROUGHNESS: { value: 'Ra' }, NOTE: { text: 'Text' } },
};
const FOR_STOCK = { Stock: { STOCK_CONDITION: { condition: 'Condition' } } };
const FOR_BODY = { Part: { MATERIAL: { text: 'Name' }, ROUGHNESS: { value: 'Ra' }, NOTE: { text: 'Text' } } };

/** @type {Partial<Record<Field, Record<string, string>>>} */
const CHOICES = {
  condition: { SAWN: 'Sawn', ROLLED: 'Rolled', MACHINED: 'Machined' },
  zone: { '': 'Width', CYLINDRICAL: 'Ø diameter' },
  modifier: { '': 'None', MAXIMUM_MATERIAL_REQUIREMENT: 'MMC', LEAST_MATERIAL_REQUIREMENT: 'LMC' },
};

/** @type {Partial<Record<Field, string>>} */
const EXAMPLES = { datums: 'e.g. A B C', fit: 'e.g. H7' };

/**
 * The form that attaches something to the selection, or to the body when nothing is selected. The pipeline decides
 * what is valid; its refusal is shown here.
 *
 * @param {Target | null} target
 * @param {string | undefined} side the stock's side that the selected faces lie on
 * @param {Units} units
 * @param {(annotation: Annotation) => Promise<void>} attach
 */
export function annotationForm(target, side, units, attach) {
  /** @type {Record<string, Record<string, Fields>>} */
  const groups = target?.kind === 'stock' ? FOR_STOCK : target ? { ...FOR_FACES, ...(side && FOR_STOCK) } : FOR_BODY;
  /** @type {Record<string, Fields>} */
  const kinds = Object.assign({}, ...Object.values(groups));
  const options = Object.entries(groups).map(([label, members]) =>
    el(
      'optgroup',
      { label },
      Object.keys(members).map((value) => el('option', { value }, words(value))),
    ),
  );
  const kind = el('select', { name: 'kind', ariaLabel: 'Kind' }, options);
  const fields = el('div', { className: 'fields' });
  const submit = el('button', { className: 'primary' }, 'Attach');
  const answer = el('p', { role: 'status' });
  const offer = target?.kind === 'stock' ? 'a condition' : target ? 'a tolerance, datum or note' : 'a material or note';
  const form = el('form', { autocomplete: 'off' }, kind, fields, submit, answer);
  const showFields = () => {
    const labels = /** @type {[Field, string][]} */ (Object.entries(kinds[kind.value]));
    fill(
      fields,
      labels.map(([name, label]) => field(name, label, kind.value, target, units)),
    );
  };
  kind.onchange = showFields;
  showFields();
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (submit.ariaDisabled) {
      return;
    }
    submit.ariaDisabled = 'true';
    Object.assign(answer, { className: '', textContent: 'Sending…' });
    try {
      await attach(annotationOf(new FormData(form), target, side, units));
      answer.textContent = 'Attached and published.';
    } catch (problem) {
      Object.assign(answer, { className: 'refusal', textContent: reasonOf(problem) });
    }
    submit.ariaDisabled = null;
  };
  return [el('summary', {}, `Attach ${offer}`), form];
}

/**
 * @param {string} kind
 * @param {Units} units
 */
function unitOf(kind, units) {
  if (kind === 'ROUGHNESS') {
    return { name: units.roughnessName, scale: units.roughnessScale };
  }
  return kind === 'ANGLE' ? { name: '°', scale: 1 } : units;
}

/** @type {(name: Field, label: string, kind: string, target: Target | null, units: Units) => Content} */
const field = (name, label, kind, target, units) => {
  const choices = CHOICES[name];
  if (choices) {
    const options = Object.entries(choices).map(([value, text]) => el('option', { value }, text));
    return el('label', {}, label, el('select', { name }, options));
  }
  const input = el('input', { name, placeholder: EXAMPLES[name] ?? '', required: name === 'value' || name === 'text' });
  if (name !== 'value' && name !== 'lower' && name !== 'upper') {
    return el('label', {}, label, input);
  }
  const unit = unitOf(kind, units);
  const like = target?.kind === 'group' && target.dimensions ? target.features[0] : null;
  const feature = target?.kind === 'feature' ? target.feature : like;
  const nominal = name === 'value' && feature?.dimensions[kind.toLowerCase()];
  Object.assign(input, {
    inputMode: 'decimal',
    value: nominal ? String(Number((nominal / unit.scale).toFixed(6))) : '',
  });
  return el('label', {}, `${label}, ${unit.name}`, input);
};

/**
 * @param {FormData} data
 * @param {Target | null} target
 * @param {string | undefined} side
 * @param {Units} units
 * @returns {Annotation}
 */
function annotationOf(data, target, side, units) {
  /** @param {Field | 'kind'} name */
  const text = (name) => String(data.get(name) ?? '').trim();
  const kind = text('kind');
  /** @param {Field} name */
  const amount = (name) =>
    text(name) ? Number((decimal(text(name)) * unitOf(kind, units).scale).toPrecision(12)) : null;
  if (kind === 'STOCK_CONDITION') {
    return { kind, stockSide: side, text: text('condition') };
  }
  const faces = target?.faces ?? [];
  return {
    // A counterbore has two diameters, and the second must not replace the first.
    id: kind in FOR_FACES.Size && faces.length > 1 ? `${kind}=${amount('value')}:${faces.join(':')}` : undefined,
    kind,
    faces,
    value: amount('value'),
    lower: amount('lower'),
    upper: amount('upper'),
    fit: text('fit') || null,
    zone: text('zone') || null,
    modifiers: text('modifier') ? [text('modifier')] : [],
    datums: text('datums')
      .toUpperCase()
      .split(/[\s,|]+/)
      .filter(Boolean),
    text: (kind === 'DATUM' ? text('text').toUpperCase() : text('text')) || null,
  };
}
