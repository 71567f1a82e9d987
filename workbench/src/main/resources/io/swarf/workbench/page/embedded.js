/**
 * A document that lies in the page itself, gzipped and in Base64.
 *
 * @param {HTMLTemplateElement} part
 * @param {string} name
 */
export function unpacked(part, name) {
  const holder = part.content.querySelector(`[data-name="${name}"]`);
  if (!holder?.textContent) {
    throw new Error(holder?.getAttribute('data-problem') ?? 'The report is incomplete.');
  }
  const text = atob(holder.textContent);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}

/**
 * The same, read as JSON.
 *
 * @param {HTMLTemplateElement} part
 * @param {string} name
 */
export async function embedded(part, name) {
  return unpacked(part, name).json();
}
