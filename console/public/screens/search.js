import { html, useEffect, useState } from '../vendor/standalone.module.js';
import { isolated } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { go } from '../lib/route.js';
import { describe, findAnything, FOUND } from '../lib/search.js';
import { Finder } from '../parts/finder.js';
import { Card, Page, showEmpty, showNotFound, showWaiting } from '../parts/layout.js';
import { showLink, showShortTime, showText } from '../parts/show.js';
import { showTable } from '../parts/table.js';
import { Redirect } from './transfer.js';

/** @import { View } from '../parts/show.js' */

const LABEL = 'Search names, references and ids';
const MOST_SHOWN = 50;

/** @param {KeyboardEvent} event */
function focusOnSlash(event) {
  if (event.key !== '/' || (event.target instanceof Element && event.target.closest('input, select, dialog'))) return;
  event.preventDefault();
  document.getElementById('search')?.focus();
}

/** @returns {View} */
export function SearchBox() {
  const [text, setText] = useState('');
  useEffect(() => {
    addEventListener('keydown', focusOnSlash);
    return () => removeEventListener('keydown', focusOnSlash);
  }, []);
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = (event) => {
    event.preventDefault();
    const wanted = event.currentTarget.querySelector('input')?.value.trim();
    setText('');
    if (wanted) go('search', { for: wanted });
  };
  /** @param {import('../lib/search.js').Found} found */
  const open = (found) => {
    setText('');
    go(found.id);
  };
  const attributes = { id: 'search', 'aria-label': LABEL, placeholder: `${LABEL}  /`, maxLength: 500 };
  return html`<form role="search" onSubmit=${submit}>
    <${Finder} attributes=${attributes} text=${text} onText=${setText} find=${findAnything} onPick=${open} />
  </form>`;
}

/** A text with one match opens it. @param {{filters: Record<string, string>}} props @returns {View} */
export function Search({ filters: { for: text = '' } }) {
  const { data, error } = useQuery(`query($text: String!) { search(text: $text, first: ${MOST_SHOWN}) { ${FOUND} } }`, {
    text,
  });
  if (!data) return showWaiting(error);
  const found = data.search.map((node) => ({ ...node, ...describe(node, text) }));
  if (!found[0]) return showNotFound(text);
  if (found.length === 1) return html`<${Redirect} to=${found[0].id} />`;
  return html`<${Page} title="Results for “${isolated(text)}”">
    <${Card}>
      ${showTable(
        found,
        [
          ['Match', (it) => showLink(it, it.title)],
          ['Kind', (it) => it.kind, 'long'],
          ['Date', (it) => 'createdAt' in it && showShortTime(String(it.createdAt))],
          ['Detail', (it) => showText(it.detail), 'figure'],
        ],
        null,
      )}
      ${found.length === MOST_SHOWN && showEmpty('There may be more. Type more of it.')}
    <//>
  <//>`;
}
