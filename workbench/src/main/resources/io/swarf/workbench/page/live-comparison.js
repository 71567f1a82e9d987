import { call, get } from './api.js';
import { ComparisonView } from './comparison-view.js';
import { byId, complain, el, fill, reasonOf } from './dom.js';
import { counted } from './vocabulary.js';

// The workbench's page of a part's revisions. The address's fragment is NEW or NEW/OLD, as ids of releases.

const view = new ComparisonView();
let requests = 0;

/**
 * @param {string} label
 * @param {ReleaseSummary[]} releases
 * @param {string | undefined} chosen
 * @param {(id: string) => string} fragmentFor
 */
function chooser(label, releases, chosen, fragmentFor) {
  const options = releases.map(({ id, revision, releasedAt, status }) => {
    const text = `${revision || '(none)'} · ${new Date(releasedAt).toLocaleString()}`;
    const usable = status === 'RECOGNIZED';
    return el(
      'option',
      { value: id, selected: id === chosen, disabled: !usable },
      usable ? text : `${text} · ${status.toLowerCase()}`,
    );
  });
  const select = el('select', { onchange: () => (location.hash = fragmentFor(select.value)) }, options);
  return el('label', {}, label, select);
}

async function open() {
  const request = ++requests;
  const [newId, named] = location.hash.slice(1).split('/').map(encodeURIComponent);
  fill(byId('links'), el('a', { href: `./#${newId}` }, 'Back to the part'));
  /** @type {ReleaseSummary[]} */
  const releases = (await get(`releases/${newId}/revisions?limit=500`)).items;
  const earlier = releases.slice(releases.findIndex(({ id }) => id === newId) + 1);
  const oldId =
    named ?? [...earlier, ...releases].find(({ id, status }) => id !== newId && status === 'RECOGNIZED')?.id;
  fill(
    byId('revisions'),
    el('h2', {}, counted(releases.length, 'release')),
    oldId && chooser('Old', releases, oldId, (id) => `${newId}/${id}`),
    chooser('New', releases, newId, (id) => (oldId ? `${id}/${oldId}` : id)),
  ).hidden = false;
  view.announce(oldId ? 'Comparing…' : 'This part has no other revision yet. Release a file under the same name.');
  if (!oldId) {
    return;
  }
  const ids = { old: oldId, new: newId };
  const [comparison, old, now] = await Promise.all(
    [`${newId}/comparison?from=${oldId}`, `${oldId}/result`, `${newId}/result`].map((path) => get(`releases/${path}`)),
  );
  // Annotations go to a revision's latest release, so an earlier one is read-only.
  const editable = !releases.find(({ id }) => id === newId)?.supersededBy;
  if (request === requests) {
    await view.show({
      comparison,
      old,
      new: now,
      mesh: (side, bodyId) => get(`releases/${ids[side]}/bodies/${bodyId}/mesh`),
      attach: editable ? (bodyId, add) => attach(newId, bodyId, add).catch(complain) : null,
    });
  }
}

/**
 * @param {string} releaseId
 * @param {number} bodyId
 * @param {Annotation[]} add
 */
async function attach(releaseId, bodyId, add) {
  const response = await call(`releases/${releaseId}/bodies/${bodyId}/annotations`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ add }),
  });
  complain(response.status === 202 ? 'Sent, but the pipeline has not answered yet.' : null);
  await open();
}

function reopen() {
  open().catch((problem) => view.announce(reasonOf(problem)));
}

addEventListener('hashchange', reopen);
reopen();
