import { useEffect, useState } from '../vendor/standalone.module.js';
import { messageOf, request } from './api.js';
import { onChange } from './live.js';

/** @import { Query } from '../../schema.js' */

/**
 * A query's data, read again whenever the ledger changes. The last good data stays beside an error.
 * @param {string} query
 * @param {object} [variables]
 * @param {number} [pollMs] for what changes with no event: the clock, and webhook attempts
 * @returns {{data?: Query, error?: string}}
 */
export function useQuery(query, variables = {}, pollMs = 30_000) {
  const asked = JSON.stringify([query, variables]);
  const [state, setState] = useState(/** @type {{asked: string, data?: Query, error?: string}} */ ({ asked }));
  useEffect(() => {
    let [loading, stale, ended] = [false, false, false];
    const load = async () => {
      stale = true;
      if (loading) return;
      loading = true;
      while (stale && !ended) {
        stale = false;
        const news = await request(query, variables).then(
          (data) => ({ data, error: undefined }),
          (error) => ({ error: messageOf(error) }),
        );
        if (!ended) setState((last) => ({ ...(last.asked === asked && last), asked, ...news }));
      }
      loading = false;
    };
    load();
    const [stopListening, timer] = [onChange(load), setInterval(load, pollMs)];
    return () => {
      ended = true;
      stopListening();
      clearInterval(timer);
    };
  }, [asked]);
  return state.asked === asked ? state : {};
}
