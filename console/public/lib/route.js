// The address: `#/wallets?status=ACTIVE` for a list, and `#/<id>` for any object.

/** @typedef {{path: string, filters: Record<string, string>}} Route */

/** @returns {Route} */
export function currentRoute() {
  const [path = '', query = ''] = location.hash.replace(/^#\/?/, '').split('?');
  return { path, filters: Object.fromEntries(new URLSearchParams(query)) };
}

/** @param {string} path @param {Record<string, string>} [filters] @returns {string} */
export function href(path, filters = {}) {
  const query = String(new URLSearchParams(Object.entries(filters).filter(([, value]) => value)));
  return `#/${path}${query && `?${query}`}`;
}

/** @param {string} path @param {Record<string, string>} [filters] */
export function go(path, filters) {
  location.hash = href(path, filters);
}

/** This address with other filters. Its lists start from their first page. @param {Record<string, string>} changes @returns {string} */
export function filtered(changes) {
  const { path, filters } = currentRoute();
  const kept = Object.entries(filters).filter(([name]) => !name.endsWith('page'));
  return href(path, { ...Object.fromEntries(kept), ...changes });
}
