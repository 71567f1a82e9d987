/**
 * Makes an element. Strings become text nodes, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {Content[]} content
 * @returns {HTMLElementTagNameMap[K]}
 */
export function el(tag, properties = {}, ...content) {
  return fill(Object.assign(document.createElement(tag), properties), content);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Content[]} content
 */
export function fill(element, ...content) {
  element.replaceChildren(...flatten(content));
  return element;
}

/**
 * @param {Content} content
 * @returns {(Node | string)[]}
 */
function flatten(content) {
  if (Array.isArray(content)) {
    return content.flatMap(flatten);
  }
  return content ? [content] : [];
}

/**
 * @template {Element} E
 * @param {string} id
 * @param {new () => E} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no #${id}`);
  }
  return element;
}

/** @param {string} id */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * @param {Content} label
 * @param {() => void} action
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(label, action, properties = {}) {
  return el('button', { type: 'button', onclick: action, ...properties }, label);
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Content[]} content
 */
export function svg(tag, attributes = {}, ...content) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  return fill(element, content);
}

/**
 * @param {HTMLElement} element
 * @param {{x: number, y: number}} pixel
 */
export function place(element, { x, y }) {
  element.style.left = `${x}px`;
  element.style.top = `${y}px`;
}

/**
 * @param {Blob} content
 * @param {string} fileName
 */
export function save(content, fileName) {
  const href = URL.createObjectURL(content);
  el('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} colour */
export function swatch(colour) {
  const chip = el('i', { className: 'swatch' });
  chip.style.background = colour;
  return chip;
}

/**
 * Shows a line in the status bar, or clears it.
 *
 * @param {unknown} problem
 */
export function complain(problem) {
  byId('message').textContent = problem ? reasonOf(problem) : '';
}

/** @param {unknown} problem */
export function reasonOf(problem) {
  return problem instanceof Error ? problem.message : String(problem);
}

/**
 * Binds single keys, except while the user types or a dialog is open. Escape leaves a field.
 *
 * @param {Partial<Record<string, () => void>>} actions by lower-case key
 */
export function shortcuts(actions) {
  document.addEventListener('keydown', (event) => {
    const action = actions[event.key.toLowerCase()];
    const typing = event.target instanceof Element && event.target.closest('input:not([type=range]), select, dialog');
    if (action && event.key === 'Escape' && typing && !typing.closest('dialog')) {
      byId('tree').focus();
    } else if (action && !typing && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}
