import { el } from './dom.js';

const TOKEN_KEY = 'swarf.token';

/** @type {Promise<void> | null} */
let signingIn = null;

/**
 * Calls the HTTP API, asking the user for the token where one is needed.
 *
 * @param {string} path
 * @param {RequestInit} request
 * @returns {Promise<Response>}
 * @throws {Error} with the problem's detail
 */
export async function call(path, request = {}) {
  const token = sessionStorage.getItem(TOKEN_KEY);
  const headers = new Headers(request.headers);
  if (token) {
    headers.set('Authorization', `Bearer ${token}`);
  }
  const response = await fetch(`api/${path}`, { ...request, headers }).catch(() => {
    throw new Error('The workbench does not answer.');
  });
  if (response.status === 401) {
    await (signingIn ??= signIn(token != null).finally(() => (signingIn = null)));
    return call(path, request);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw Object.assign(new Error(problem.detail ?? `The workbench answered ${response.status}.`), {
      status: response.status,
    });
  }
  return response;
}

/** @param {string} path */
export async function get(path) {
  return (await call(path)).json();
}

/**
 * @param {boolean} again
 * @returns {Promise<void>}
 */
function signIn(again) {
  const token = el('input', { type: 'password', name: 'token', required: true, pattern: '\\s*[!-~]+\\s*' });
  const form = el(
    'form',
    { method: 'dialog' },
    el('h2', {}, 'Sign in'),
    again && el('p', { className: 'refusal' }, 'That token is wrong.'),
    el('label', {}, 'Access token', token),
    el('button', { className: 'primary' }, 'Continue'),
  );
  const dialog = el('dialog', { ariaLabel: 'Sign in' }, form);
  form.onsubmit = () => sessionStorage.setItem(TOKEN_KEY, token.value.trim());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.remove())));
}
