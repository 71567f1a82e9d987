import { call, get } from './api.js';
import { button, byId, complain, el, fill, reasonOf } from './dom.js';
import { ReleaseList, stages, titleOf } from './release-list.js';
import { Workspace } from './workspace.js';

// The page that the workbench serves. The address's fragment names the open release.

const BUSY_POLL_MS = 250;
const IDLE_POLL_MS = 2500;

const workspace = new Workspace();
const list = new ReleaseList(upload, refresh);

/** @type {{id: string, state: string, source: PartSource} | null} */
let shown = null;
let timer = 0;
let queue = Promise.resolve();
let outage = '';

/** Brings the page up to date, one refresh after another. */
function refresh() {
  queue = queue.then(async () => {
    clearTimeout(timer);
    let busy = false;
    try {
      busy = document.hidden && shown ? false : await update();
      if (outage && byId('message').textContent === outage) {
        complain(null);
      }
    } catch (problem) {
      outage = reasonOf(problem);
      complain(outage);
    }
    timer = setTimeout(refresh, busy ? BUSY_POLL_MS : IDLE_POLL_MS);
  });
  return queue;
}

/** @returns {Promise<boolean>} whether something in sight is still on its way */
async function update() {
  const id = encodeURIComponent(location.hash.slice(1));
  const releases = await list.refresh(id);
  if (id !== encodeURIComponent(location.hash.slice(1))) {
    // An upload or a click has moved on meanwhile, and its refresh is next.
    return true;
  }
  if (!id && releases.length) {
    location.replace(`#${releases[0].id}`);
  } else if (!id) {
    invite('');
  } else {
    const release = releases.find((other) => other.id === id) ?? (await find(id));
    if (release) {
      await present(release);
      releases.push(release);
    } else {
      invite('There is no release at this address.');
    }
  }
  return releases.some((release) => release.status === 'PENDING');
}

/**
 * @param {string} id
 * @returns {Promise<ReleaseSummary | null>}
 */
function find(id) {
  return get(`releases/${id}`).catch((problem) => (problem.status === 404 ? null : Promise.reject(problem)));
}

/** @param {string} note */
function invite(note) {
  if (shown?.id !== '' || shown.state !== note) {
    shown = { id: '', state: note, source: sourceOf('') };
    byId('release-actions').hidden = true;
    workspace.announce('', [
      el('h2', {}, 'Drop STEP files here'),
      el('p', {}, note || 'Each becomes a release, passes the stages and opens in 3D.'),
      button('Open…', () => list.chooser.click(), { className: 'primary' }),
    ]);
  }
}

/** @param {ReleaseSummary} release */
async function present(release) {
  const { id, status, failures, supersededBy } = release;
  const state = JSON.stringify(release);
  if (shown?.id === id && shown.state === state) {
    return;
  }
  const kept = shown?.id === id && Boolean(shown.source.editor) === !supersededBy ? shown.source : null;
  // Annotations go to a revision's latest release, so an earlier one is read-only.
  const source = kept ?? (supersededBy ? { ...sourceOf(id), editor: null } : sourceOf(id));
  const later = supersededBy && button('Open the later release', () => (location.hash = supersededBy));
  const title = titleOf(release);
  const replay = failures.length > 0 && button('Replay', () => replayAll(release).catch(complain));
  const done = status === 'RECOGNIZED' || status === 'REJECTED';
  if (done) {
    workspace.show(title, await get(`releases/${id}/result`), source, [stages(release), replay]);
  } else if (status === 'PENDING') {
    workspace.announce(title, [el('h2', {}, 'On its way'), stages(release)]);
  } else {
    workspace.announce(title, [el('h2', {}, 'Superseded'), el('p', {}, 'A later release replaced this one.'), later]);
  }
  const revisions =
    status === 'RECOGNIZED' &&
    button('Revisions', () => location.assign(`revisions#${id}`), {
      title: 'Compare with another release of this part',
    });
  fill(byId('release-actions'), revisions, later, status === 'RECOGNIZED' && replay).hidden = !done;
  shown = { id, state, source };
}

/** @param {ReleaseSummary} release */
async function replayAll({ failures }) {
  for (const failure of failures) {
    await call(`failures/${encodeURIComponent(failure.id)}/replay`, { method: 'POST' });
  }
  await refresh();
}

/**
 * @param {string} id
 * @returns {PartSource}
 */
function sourceOf(id) {
  /** @type {(bodyId: number, change: {add?: Annotation[], remove?: string[]}) => Promise<void>} */
  const annotate = async (bodyId, change) => {
    const response = await call(`releases/${id}/bodies/${bodyId}/annotations`, json('PATCH', change));
    if (response.status === 202) {
      throw new Error('Sent, but the pipeline has not answered yet. It will show here if it is accepted.');
    }
    await refresh();
  };
  return {
    shape: (bodyId, name) => get(`releases/${id}/bodies/${bodyId}/${name}`),
    files: () => get(`releases/${id}/files`),
    file: async (name) => (await call(`releases/${id}/files/${name}`)).blob(),
    editor: {
      planning: () => get(`releases/${id}/planning`),
      replan: async (planning) => {
        const response = await call(`releases/${id}/planning`, json('POST', planning));
        location.hash = (await response.json()).id;
      },
      attach: (bodyId, annotation) => annotate(bodyId, { add: [annotation] }),
      remove: (bodyId, annotationId) => annotate(bodyId, { remove: [annotationId] }),
    },
  };
}

/**
 * @param {string} method
 * @param {object} content
 */
function json(method, content) {
  return { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(content) };
}

/**
 * Releases files one after another and opens the first. One that is refused does not stop the rest.
 *
 * @param {File[]} files
 */
async function upload(files) {
  const refusals = [];
  let opened = false;
  list.reset();
  complain(null);
  for (const file of files) {
    try {
      const response = await call(`releases?${new URLSearchParams({ fileName: file.name })}`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/octet-stream' },
        body: file,
      });
      if (!opened) {
        location.hash = (await response.json()).id;
        opened = true;
      }
      await refresh();
    } catch (problem) {
      refusals.push(`${file.name}: ${reasonOf(problem)}`);
      complain(refusals.join(' '));
    }
  }
}

addEventListener('hashchange', refresh);
document.addEventListener('visibilitychange', refresh);
addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', (event) => event.relatedTarget ?? document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dropping');
  upload([...(event.dataTransfer?.files ?? [])]);
});
refresh();
