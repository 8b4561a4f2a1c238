import { useEffect, useState } from '../vendor/standalone.module.js';
import { messageOf, request } from './api.js';
import { onChange } from './live.js';

/** @import { Query } from '../../schema.js' */

/** A slow query rests this many times as long as it took, so that a busy tenant's tabs add little load. */
const REST_FACTOR = 3;
const LONGEST_REST_MS = 5000;

/** The queries on the screen whose data is older than their last attempt. @type {Set<object>} */
const outdated = new Set();

/** @param {object} query @param {boolean} isOutdated */
function note(query, isOutdated) {
  if (outdated.has(query) === isOutdated) return;
  if (isOutdated) outdated.add(query);
  else outdated.delete(query);
  dispatchEvent(new Event('outdatedchange'));
}

/** @returns {boolean} */
export const showsOldData = () => outdated.size > 0;

/** Renders again on each of these events of the window. @param {...string} types */
export function useWindowEvents(...types) {
  const [, setCount] = useState(0);
  useEffect(() => {
    const count = () => setCount((count) => count + 1);
    types.forEach((type) => addEventListener(type, count));
    return () => types.forEach((type) => removeEventListener(type, count));
  }, []);
}

/**
 * A query's data, read again whenever the ledger changes. The last good data stays beside an error.
 * @param {string} query
 * @param {object} [variables]
 * @param {number} [pollMs] for what changes with no event: the clock, and webhook attempts. `Infinity` reads it once
 * @returns {{data?: Query, error?: string}}
 */
export function useQuery(query, variables = {}, pollMs = 30_000) {
  const asked = JSON.stringify([query, variables]);
  const [state, setState] = useState(/** @type {{asked: string, data?: Query, error?: string}} */ ({ asked }));
  useEffect(() => {
    let [loading, stale, ended, hasData] = [false, false, false, false];
    const load = async () => {
      stale = true;
      if (loading) return;
      loading = true;
      while (stale && !ended) {
        stale = false;
        const started = performance.now();
        const news = await request(query, variables).then(
          (data) => ({ data, error: undefined }),
          (error) => ({ error: messageOf(error) }),
        );
        if (ended) return;
        setState((last) => ({ ...(last.asked === asked && last), asked, ...news }));
        hasData ||= !news.error;
        note(load, hasData && Boolean(news.error));
        const restMs = Math.min((performance.now() - started) * REST_FACTOR, LONGEST_REST_MS);
        await new Promise((resolve) => setTimeout(resolve, restMs));
      }
      loading = false;
    };
    load();
    if (pollMs === Infinity) return () => void (ended = true);
    const [stopListening, timer] = [onChange(load), setInterval(() => document.hidden || load(), pollMs)];
    return () => {
      ended = true;
      note(load, false);
      stopListening();
      clearInterval(timer);
    };
  }, [asked]);
  return state.asked === asked ? state : {};
}
