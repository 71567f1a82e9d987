import { get } from './api.js';
import { button, byId, el, fill, shortcuts } from './dom.js';
import { counted, words } from './vocabulary.js';

const PAGE_SIZE = 20;

/** @type {Record<string, string>} */
const STAGE_NAMES = { parser: 'Reading', aag: 'Faces', rule: 'Rules', graph: 'Graph', analysis: 'Planning' };

/** The releases, newest first, with search, paging and each one's way through the stages. */
export class ReleaseList {
  #search = el('input', { type: 'search', placeholder: 'Search parts', ariaLabel: 'Search parts' });
  #list = el('div', { id: 'releases' });
  #pager = el('div', { className: 'pager' });
  #offset = 0;
  #drawn = '';
  #onChange;

  /**
   * @param {(files: File[]) => void} onFiles
   * @param {() => void} onChange asks for a refresh
   */
  constructor(onFiles, onChange) {
    this.#onChange = onChange;
    this.chooser = el('input', { type: 'file', multiple: true, hidden: true });
    this.chooser.onchange = () => {
      onFiles([...(this.chooser.files ?? [])]);
      this.chooser.value = '';
    };
    this.#search.oninput = () => this.#turnTo(0);
    const open = button('Open…', () => this.chooser.click(), { className: 'primary', title: 'Release STEP files (O)' });
    const tools = el('div', { className: 'line' }, this.#search, open, this.chooser);
    fill(byId('parts'), el('h2', {}, 'Releases'), tools, this.#list, this.#pager);
    shortcuts({ o: () => this.chooser.click(), '/': () => this.#startSearch() });
  }

  /** Goes back to the newest releases. */
  reset() {
    this.#search.value = '';
    this.#offset = 0;
  }

  /** @param {string} openId */
  async refresh(openId) {
    const query = new URLSearchParams({ q: this.#search.value, offset: `${this.#offset}`, limit: `${PAGE_SIZE}` });
    /** @type {ReleasePage} */
    const page = await get(`releases?${query}`);
    const state = JSON.stringify([page, openId, this.#offset]);
    if (state !== this.#drawn) {
      this.#drawn = state;
      this.#draw(page, openId);
    }
    return page.items;
  }

  #startSearch() {
    byId('parts-button').ariaExpanded = 'true';
    this.#search.focus();
  }

  /** @param {number} offset */
  #turnTo(offset) {
    this.#offset = offset;
    this.#list.scrollTop = 0;
    this.#onChange();
  }

  /**
   * @param {ReleasePage} page
   * @param {string} openId
   */
  #draw({ items, total }, openId) {
    const focused = byId('parts').contains(document.activeElement) ? document.activeElement?.id : '';
    const none = el('p', { className: 'aside' }, this.#search.value ? 'Nothing matches.' : 'No releases yet.');
    const end = this.#offset + items.length;
    fill(this.#list, items.length ? items.map((release) => row(release, release.id === openId)) : none);
    fill(
      this.#pager,
      total > items.length && [
        button('Newer', () => this.#turnTo(this.#offset - PAGE_SIZE), { id: 'newer', disabled: !this.#offset }),
        `${this.#offset + 1}–${end} of ${total}`,
        button('Older', () => this.#turnTo(end), { id: 'older', disabled: end >= total }),
      ],
    );
    if (focused) {
      document.getElementById(focused)?.focus({ preventScroll: true });
    }
  }
}

/**
 * @param {ReleaseSummary} release
 * @param {boolean} open
 */
function row(release, open) {
  const { id, partId, revision, status, features, releasedAt } = release;
  const settled = status === 'RECOGNIZED' ? counted(features, 'feature') : words(status);
  const outcome = release.supersededBy ? 'Superseded' : settled;
  return el(
    'a',
    {
      id: `release-${id}`,
      href: `#${id}`,
      className: status.toLowerCase(),
      ariaCurrent: String(open),
      title: `${titleOf(release)}, released ${new Date(releasedAt).toLocaleString()}`,
    },
    el('span', { className: 'label' }, partId, ' ', el('small', {}, revision)),
    status === 'PENDING' ? stages(release) : el('span', { className: 'detail' }, outcome),
  );
}

/** @param {ReleaseSummary} release */
export function titleOf({ partId, revision }) {
  return revision ? `${partId} · rev. ${revision}` : partId;
}

/** @param {ReleaseSummary} release */
export function stages(release) {
  const steps = release.stages.map(({ name, state }) => {
    const label = STAGE_NAMES[name] ?? name;
    return el('li', { className: state.toLowerCase(), ariaLabel: `${label}: ${state.toLowerCase()}` }, label);
  });
  return el('ol', { className: 'stages' }, steps);
}
