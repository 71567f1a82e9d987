import { button, el, fill, reasonOf, typed } from './dom.js';
import { decimal } from './units.js';
import { PROCESSES } from './vocabulary.js';

/** @import { Units } from './units.js' */

/** @type {Record<string, [string, string[]]>} Each kind of stock's name and sizes. */
const STOCKS = {
  '': ['The smallest that holds the part', []],
  BLOCK: ['A block that I have', ['Length', 'Width', 'Height']],
  BAR: ['A bar that I have', ['Diameter', 'Length']],
};

const MATERIALS = [
  'Aluminium 6061',
  'Aluminium 7075',
  'Mild steel',
  'Stainless steel 304',
  'Brass',
  'Cast iron',
  'POM',
];

/**
 * Asks for stock, allowance, process and material, and has the part planned again. Where that cannot be done from the
 * page, it gives the command that does it.
 *
 * @param {PartSource} source
 * @param {PartResult} result
 * @param {BodyResult | null} body the one whose material is set
 * @param {Units} units
 */
export async function changePlan(source, result, body, units) {
  const { editor } = source;
  const before = (await editor?.planning()) ?? { allowance: 0, stock: null, process: null };
  const dialog = typed('plan', HTMLDialogElement);
  /** @type {(name: string, choices: string[][], chosen: string) => HTMLSelectElement} */
  const choice = (name, choices, chosen) =>
    el(
      'select',
      { name },
      choices.map(([value, text]) => el('option', { value, selected: value === chosen }, text)),
    );
  /** @type {(name: string, label: string, value: number | undefined) => Content} */
  const length = (name, label, value) => {
    const shown = value == null ? '' : String(Number((value / units.scale).toFixed(5)));
    return el(
      'label',
      {},
      `${label}, ${units.name}`,
      el('input', { name, value: shown, inputMode: 'decimal', required: true }),
    );
  };
  const kinds = Object.entries(STOCKS).map(([value, [text]]) => [value, text]);
  const shape = choice('shape', kinds, before.stock?.shape ?? '');
  const sizes = el('div', { className: 'sizes' });
  const showSizes = () => {
    const known = [before.stock, body?.stock].find((stock) => stock?.shape === shape.value)?.size ?? [];
    fill(
      sizes,
      STOCKS[shape.value][1].map((label, i) => length('size', label, known[i])),
    );
  };
  const material = el('input', { name: 'material', value: body?.material ?? '', placeholder: 'A name or a grade' });
  const names = el(
    'datalist',
    { id: 'materials' },
    MATERIALS.map((value) => el('option', { value })),
  );
  material.setAttribute('list', names.id);
  const answer = el('p', { role: 'status' });
  const submit = el('button', { className: 'primary' }, editor ? 'Plan again' : 'Show the command');
  const form = el(
    'form',
    { autocomplete: 'off' },
    el('h2', {}, 'Stock, process and material'),
    el('label', {}, 'Stock', shape),
    sizes,
    length('allowance', 'Allowance on every side', before.allowance),
    el(
      'label',
      {},
      'Process',
      choice('process', [['', 'As the shape tells'], ...Object.entries(PROCESSES)], before.process ?? ''),
    ),
    body && el('label', {}, 'Material', material),
    names,
    result.bodies.length > 1 && el('p', { className: 'aside' }, 'Stock and process apply to every body of the file.'),
    !editor && el('p', { className: 'aside' }, 'This result is read-only, so it takes a command to plan it again.'),
    answer,
    el(
      'div',
      { className: 'line' },
      el('span'),
      button('Close', () => dialog.close()),
      submit,
    ),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      const planning = planningOf(new FormData(form), units);
      if (editor) {
        Object.assign(answer, { className: '', textContent: 'Planning…' });
        await setMaterial(editor, body, material.value.trim());
        if (!result.bodies.length || !isSame(planning, before)) {
          await editor.replan({ ...before, ...planning });
        }
        dialog.close();
      } else {
        answer.className = '';
        fill(answer, el('code', {}, commandFor(planning, material.value.trim(), result.file)));
      }
    } catch (problem) {
      Object.assign(answer, { className: 'refusal', textContent: reasonOf(problem) });
    }
    submit.disabled = false;
  };
  shape.onchange = showSizes;
  showSizes();
  fill(dialog, form).showModal();
}

/**
 * @param {FormData} data
 * @param {Units} units
 * @returns {Planning}
 */
function planningOf(data, units) {
  /** @param {FormDataEntryValue | null} text */
  const millimetres = (text) => Number((decimal(String(text).trim()) * units.scale).toPrecision(12));
  const [allowance, size] = [millimetres(data.get('allowance')), data.getAll('size').map(millimetres)];
  if (allowance < 0 || size.some((side) => side <= 0)) {
    throw new Error('The allowance cannot be negative, and the stock’s sizes must be above 0.');
  }
  const stock = size.length ? { shape: String(data.get('shape')), size } : null;
  return { allowance, stock, process: String(data.get('process')) || null };
}

/** @type {(one: Planning, other: Planning) => boolean} */
const isSame = (one, other) =>
  one.allowance === other.allowance &&
  one.process === other.process &&
  String(one.stock?.size) === String(other.stock?.size);

/** @type {(editor: Editor, body: BodyResult | null, text: string) => Promise<void>} */
const setMaterial = async (editor, body, text) => {
  const attached = body?.annotations.findLast(({ kind }) => kind === 'MATERIAL')?.id;
  if (body && text && text !== body.material) {
    await editor.attach(body.id, { id: attached, kind: 'MATERIAL', text });
  } else if (body && !text && attached) {
    await editor.remove(body.id, attached);
  }
};

/** @type {(planning: Planning, material: string, file: string) => string} */
const commandFor = ({ allowance, stock, process }, material, file) => {
  /** @param {string} text from a file or a user, which must stay one word in a shell */
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    'swarf recognize --html part.html',
    stock && `--stock ${stock.shape.toLowerCase()}:${stock.size.join('x')}`,
    allowance > 0 && `--allowance ${allowance}`,
    process && `--process ${process.toLowerCase()}`,
    material && `--material ${quoted(material)}`,
    `-- ${quoted(file)}`,
  ]
    .filter(Boolean)
    .join(' ');
};
