// A text box that lists what matches as one types: the combobox of the ARIA practices.

import { html, useEffect, useState } from '../vendor/standalone.module.js';
import { messageOf } from '../lib/api.js';
import { href } from '../lib/route.js';
import { showText } from './show.js';

/** @import { Found } from '../lib/search.js' */

const TYPING_PAUSE_MS = 120;

/**
 * @param {object} props
 * @param {{id: string} & Record<string, unknown>} props.attributes of the input
 * @param {string} props.text
 * @param {(text: string) => void} props.onText
 * @param {(text: string) => Promise<Found[]>} props.find
 * @param {(found: Found) => void} props.onPick
 * @returns {import('./show.js').View}
 */
export function Finder({ attributes, text, onText, find, onPick }) {
  const [isOpen, setOpen] = useState(false);
  const [answer, setAnswer] = useState(/** @type {{text?: string, found?: Found[], error?: string}} */ ({}));
  const [active, setActive] = useState(-1);
  const wanted = isOpen ? text.trim() : '';
  useEffect(() => {
    let isCurrent = true;
    const ask = async () => {
      const news = await find(wanted).then(
        (found) => ({ found }),
        (error) => ({ error: messageOf(error) }),
      );
      if (isCurrent) setAnswer({ text: wanted, ...news });
    };
    const timer = setTimeout(() => (wanted ? ask() : setAnswer({})), TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [wanted]);
  // Matches of an earlier text stay in view until the new ones come, but the keyboard cannot pick one.
  const [found, isFresh] = [(wanted && answer.found) || [], answer.text === wanted];

  /** @param {Found} option */
  const pick = (option) => {
    setOpen(false);
    setActive(-1);
    onPick(option);
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    const [step, option] = [{ ArrowDown: 1, ArrowUp: -1 }[event.key], isFresh && found[active]];
    if (step) {
      setOpen(true);
      if (isFresh) setActive(((active + 1 + step + found.length + 1) % (found.length + 1)) - 1);
    } else if (event.key === 'Enter' && option) pick(option);
    else if (event.key === 'Escape' && wanted) setOpen(false);
    else return event.key === 'Enter' && setOpen(false);
    event.preventDefault();
  };
  /** @param {Event & {currentTarget: HTMLInputElement}} event */
  const onInput = (event) => {
    setOpen(true);
    setActive(-1);
    onText(event.currentTarget.value);
  };
  const list = `${attributes.id}-matches`;
  /** It is a link too, so that it can be opened in a new tab. @param {Found} option @param {number} index */
  const showOption = (option, index) =>
    html`<a
      role="option"
      tabindex="-1"
      id="${list}-${index}"
      href=${href(option.id)}
      aria-selected=${String(index === active)}
      onClick=${(/** @type {MouseEvent} */ event) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        pick(option);
      }}
      ><span>${showText(option.title)} <span class="muted">${showText(option.detail)}</span></span>
      <small class="muted">${option.kind}</small></a
    >`;
  return html`<div class="finder">
    <input
      ...${attributes}
      type="text"
      role="combobox"
      autocomplete="off"
      aria-autocomplete="list"
      aria-controls=${list}
      aria-expanded=${String(found.length > 0)}
      aria-activedescendant=${found[active] && `${list}-${active}`}
      value=${text}
      onInput=${onInput}
      onKeyDown=${onKeyDown}
      onBlur=${() => setOpen(false)}
    />
    <div class="matches" onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()}>
      <div id=${list} role="listbox" aria-label="Matches" aria-busy=${String(!isFresh)} hidden=${found.length === 0}>
        ${found.map(showOption)}
      </div>
      <p role="status">${wanted && isFresh && found.length === 0 ? (answer.error ?? 'Nothing matches.') : ''}</p>
    </div>
  </div>`;
}
