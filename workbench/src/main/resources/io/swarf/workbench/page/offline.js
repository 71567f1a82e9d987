import { byId, complain, el, fill } from './dom.js';
import { counted } from './vocabulary.js';
import { Workspace } from './workspace.js';

// The page that `swarf recognize --html` writes: its documents lie in the file itself, gzipped and in Base64.

/** @param {string} id */
async function embedded(id) {
  const { textContent, dataset } = byId(id);
  if (dataset.problem) {
    throw new Error(dataset.problem);
  }
  const text = atob(textContent);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

const workspace = new Workspace();
const parts = [...document.querySelectorAll('script[data-file]')];
const chooser = el(
  'select',
  { ariaLabel: 'File', onchange: () => open().catch(complain) },
  parts.map((part) => el('option', {}, part.getAttribute('data-file'))),
);

async function open() {
  const index = chooser.selectedIndex;
  const { id } = parts[index];
  /** @type {PartResult} */
  const result = await embedded(id);
  if (index === chooser.selectedIndex) {
    workspace.show(result.file, result, { shape: (body, name) => embedded(`${id}-${body}-${name}`), editor: null });
  }
}

document.body.classList.add('offline');
fill(byId('parts'), el('h2', {}, counted(parts.length, 'file')), chooser).hidden = parts.length < 2;
if (parts.length) {
  open().catch(complain);
} else {
  workspace.announce('', el('p', {}, 'This report holds no files.'));
}
