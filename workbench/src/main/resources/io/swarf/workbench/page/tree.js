import { el, fill, swatch } from './dom.js';
import { symbolOf } from './symbols.js';

const ROW_HEIGHT = 24;
const INDENT = 12;
const SPARE_ROWS = 8;

/** @typedef {{node: TreeNode, depth: number, place: number, siblings: number}} Row */

/** An ARIA tree that makes elements only for the rows in sight, so that its cost does not grow with the part. */
export class Tree {
  #element;
  #onSelect;
  #sheet = el('div', { className: 'sheet', role: 'none' });
  /** @type {TreeNode[]} */ #roots = [];
  /** @type {Row[]} */ #rows = [];
  /** @type {Map<string, {node: TreeNode, parent: TreeNode | null}>} */ #index = new Map();
  /** @type {Map<string, boolean>} */ #opened = new Map();
  /** @type {string | null} */ #selected = null;

  /**
   * @param {HTMLElement} element
   * @param {(target: Target) => void} onSelect
   * @param {() => void} onActivate
   */
  constructor(element, onSelect, onActivate) {
    this.#element = element;
    this.#onSelect = onSelect;
    element.append(this.#sheet);
    element.addEventListener('scroll', () => this.#draw());
    element.addEventListener('click', (event) => event.detail === 2 && onActivate());
    element.addEventListener('keydown', (event) => (event.key === 'Enter' ? onActivate() : this.#navigate(event)));
    new ResizeObserver(() => this.#draw()).observe(element);
  }

  /**
   * @param {TreeNode[]} roots
   * @param {boolean} sameBody keeps what the user opened and closed
   */
  show(roots, sameBody) {
    if (!sameBody) {
      this.#opened.clear();
      this.#element.scrollTop = 0;
    }
    this.#roots = roots;
    this.#index.clear();
    /** @type {(node: TreeNode, parent: TreeNode | null) => void} */
    const enter = (node, parent) => {
      this.#index.set(node.target.key, { node, parent });
      node.children.forEach((child) => enter(child, node));
    };
    roots.forEach((root) => enter(root, null));
    this.#layOut();
  }

  /** @param {string} key */
  targetOf(key) {
    return this.#index.get(key)?.node.target;
  }

  /** @param {string | null} key */
  select(key) {
    this.#selected = key;
    for (let above = this.#parentOf(key); above; above = this.#parentOf(above.target.key)) {
      this.#opened.set(above.target.key, true);
    }
    this.#layOut();
    const top = this.#selectedRow() * ROW_HEIGHT;
    if (top >= 0) {
      const least = top + ROW_HEIGHT - this.#element.clientHeight;
      this.#element.scrollTop = Math.min(top, Math.max(least, this.#element.scrollTop));
      this.#draw();
    }
  }

  /** @param {string | null} key */
  #parentOf(key) {
    return this.#index.get(key ?? '')?.parent;
  }

  #selectedRow() {
    return this.#rows.findIndex((row) => row.node.target.key === this.#selected);
  }

  /** @param {TreeNode} node */
  #isOpen(node) {
    return node.children.length > 0 && (this.#opened.get(node.target.key) ?? node.open ?? false);
  }

  /** @param {TreeNode} node */
  #toggle(node) {
    this.#opened.set(node.target.key, !this.#isOpen(node));
    this.#layOut();
  }

  #layOut() {
    /** @type {(nodes: TreeNode[], depth: number) => Row[]} */
    const rowsOf = (nodes, depth) =>
      nodes.flatMap((node, place) => [
        { node, depth, place, siblings: nodes.length },
        ...(this.#isOpen(node) ? rowsOf(node.children, depth + 1) : []),
      ]);
    this.#rows = rowsOf(this.#roots, 0);
    this.#sheet.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
    this.#draw();
  }

  #draw() {
    const first = Math.max(0, Math.floor(this.#element.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(this.#element.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const inSight = this.#rows.slice(first, first + count);
    fill(
      this.#sheet,
      inSight.map((row, i) => this.#elementOf(row, first + i)),
    );
    this.#element.setAttribute('aria-activedescendant', this.#sheet.querySelector('[aria-selected=true]')?.id ?? '');
  }

  /**
   * @param {Row} row
   * @param {number} index
   */
  #elementOf({ node, depth, place, siblings }, index) {
    const twisty = el('span', { className: 'twisty' });
    twisty.onclick = (event) => {
      event.stopPropagation();
      this.#toggle(node);
    };
    const item = el(
      'div',
      {
        id: `row-${index}`,
        role: 'treeitem',
        title: `${node.label} ${node.detail}`,
        ariaLevel: String(depth + 1),
        ariaPosInSet: String(place + 1),
        ariaSetSize: String(siblings),
        ariaSelected: String(node.target.key === this.#selected),
        ariaExpanded: node.children.length ? String(this.#isOpen(node)) : null,
        onclick: () => this.#onSelect(node.target),
      },
      twisty,
      node.colour && swatch(node.colour),
      el('span', { className: 'label' }, node.label),
      node.toleranced &&
        el('span', { className: 'toleranced', role: 'img', ariaLabel: 'toleranced' }, symbolOf('POSITION')),
      node.flagged && el('span', { className: 'flag', role: 'img', ariaLabel: 'needs attention' }),
      el('span', { className: 'detail' }, node.detail),
    );
    item.style.top = `${index * ROW_HEIGHT}px`;
    item.style.paddingLeft = `${4 + depth * INDENT}px`;
    return item;
  }

  /** @param {KeyboardEvent} event */
  #navigate(event) {
    const at = this.#selectedRow();
    const node = this.#rows[at]?.node;
    const page = Math.floor(this.#element.clientHeight / ROW_HEIGHT);
    /** @param {number} row */
    const go = (row) => this.#onSelect(this.#rows[Math.max(0, Math.min(row, this.#rows.length - 1))].node.target);
    /** @type {Record<string, () => void>} */
    const moves = {
      ArrowDown: () => go(at + 1),
      ArrowUp: () => go(at - 1),
      PageDown: () => go(at + page),
      PageUp: () => go(at - page),
      Home: () => go(0),
      End: () => go(Infinity),
      ArrowRight: () => (node?.children.length && !this.#isOpen(node) ? this.#toggle(node) : go(at + 1)),
      ArrowLeft: () => {
        const parent = this.#parentOf(this.#selected);
        if (node && this.#isOpen(node)) {
          this.#toggle(node);
        } else if (parent) {
          this.#onSelect(parent.target);
        }
      },
    };
    if (moves[event.key] && this.#rows.length) {
      event.preventDefault();
      moves[event.key]();
    }
  }
}
