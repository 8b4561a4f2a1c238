import { html, useEffect } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { Card, Page, showNotFound, showWaiting } from '../parts/layout.js';
import { showReservations } from './reservation.js';
import { showTransfers } from './transfer.js';

const SEARCH = `query($id: ID!, $text: String) {
  node(id: $id) { id } wallet(externalId: $text) { id }
  transfers(reference: $text, first: 1) { nodes { id } } reservations(reference: $text, first: 1) { nodes { id } }
}`;

/** An id or an external id opens its object, and a reference lists what has it.
 * @param {{filters: Record<string, string>}} props @returns {import('../parts/show.js').View} */
export function Search({ filters: { for: text = '' } }) {
  const { data, error } = useQuery(SEARCH, { id: text, text });
  const found = (data?.node ?? data?.wallet)?.id;
  useEffect(() => {
    if (found) location.replace(href(found));
  }, [found]);
  if (!data || found) return showWaiting(error);
  const [transfers, reservations] = [data.transfers, data.reservations].map(({ nodes }) => nodes.length > 0);
  if (!transfers && !reservations) return showNotFound(text);
  return html`<${Page} title="Reference “${text}”">
    ${reservations && html`<${Card} title="Reservations">${showReservations({ reference: text })}<//>`}
    ${transfers && html`<${Card} title="Transfers">${showTransfers({ reference: text })}<//>`}
  <//>`;
}
