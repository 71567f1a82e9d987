import { byId, complain, el, fill } from './dom.js';
import { counted } from './vocabulary.js';
import { Workspace } from './workspace.js';

// The page that `swarf recognize --html` writes: its documents lie in the file itself, gzipped and in Base64.

/**
 * @param {HTMLTemplateElement} part
 * @param {string} name
 */
async function embedded(part, name) {
  const holder = part.content.querySelector(`[data-name="${name}"]`);
  if (!holder?.textContent) {
    throw new Error(holder?.getAttribute('data-problem') ?? 'The report is incomplete.');
  }
  const text = atob(holder.textContent);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

/**
 * @param {string} one
 * @param {string} other
 */
function commonFolder(one, other) {
  const folders = [...one.matchAll(/[/\\]/g)].map(({ index }) => one.slice(0, index + 1));
  return folders.findLast((candidate) => other.startsWith(candidate)) ?? '';
}

const workspace = new Workspace();
const parts = [...document.querySelectorAll('template')];
const files = parts.map((part) => part.dataset.file ?? '');
const folder = files.reduce(commonFolder, files[0]);
const chooser = el(
  'select',
  { ariaLabel: 'File', onchange: () => open().catch(complain) },
  files.map((file) => el('option', {}, file.slice(folder.length))),
);

async function open() {
  const index = chooser.selectedIndex;
  const part = parts[index];
  /** @type {PartResult} */
  const result = await embedded(part, 'result');
  if (index === chooser.selectedIndex) {
    workspace.show(chooser.value, result, { shape: (body, name) => embedded(part, `${name}-${body}`), editor: null });
  }
}

document.body.classList.add('offline');
fill(byId('parts'), el('h2', {}, counted(parts.length, 'file')), chooser).hidden = parts.length < 2;
if (parts.length) {
  open().catch(complain);
} else {
  workspace.announce('', el('p', {}, 'This report holds no files.'));
}
