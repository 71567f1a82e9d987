import { byId, complain, el, fill } from './dom.js';
import { embedded, unpacked } from './embedded.js';
import { counted } from './vocabulary.js';
import { Workspace } from './workspace.js';

// The page that `swarf recognize --html` writes.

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
    workspace.show(chooser.value, result, {
      shape: (body, name) => embedded(part, `${name}-${body}`),
      files: () => embedded(part, 'files'),
      file: async (name) => unpacked(part, `file-${name}`).blob(),
      editor: null,
    });
  }
}

document.body.classList.add('offline');
fill(byId('parts'), el('h2', {}, counted(parts.length, 'file')), chooser);
byId('parts').hidden = byId('parts-button').hidden = parts.length < 2;
if (parts.length) {
  open().catch(complain);
} else {
  workspace.announce('', el('p', {}, 'This report holds no files.'));
}
