// The month's end: statements, the other files, and closing a period.

import { html, useState } from '../vendor/standalone.module.js';
import { messageOf } from '../lib/api.js';
import { bounds, monthsAgo, periodIn, typedTime } from '../lib/calendar.js';
import { download } from '../lib/files.js';
import { accountName, dateTime, isolated } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { may, session } from '../lib/session.js';
import { LINE, lineColumns } from '../parts/balances.js';
import { showAction } from '../parts/dialog.js';
import { ObjectFilter, showPeriodFilter } from '../parts/filters.js';
import { Card, Page, showEmpty, showWaiting } from '../parts/layout.js';
import { showFigures, WALLET } from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';

/** @import { Account, StatementLine } from '../../schema.js' */
/** @import { Period } from '../lib/calendar.js' */
/** @import { View } from '../parts/show.js' */

/** @type {[kind: string, label: string, about: string][]} */
const FILES = [
  ['trial-balance', 'Trial balance', "Each account's opening balance, debits, credits and closing balance."],
  ['transfers', 'Transfers', 'All that posted in the period.'],
  ['journal', 'Journal', 'The same for hledger, with a check of each balance.'],
  ['wallets', 'Wallets', 'All wallets, whatever the period.'],
];

/** @param {{kind: string, label: string, period?: Period, account?: Account}} props @returns {View} */
function Download({ kind, label, period, account }) {
  const [state, setState] = useState(/** @type {{busy?: boolean, error?: string}} */ ({}));
  const start = () => {
    if (state.busy) return;
    setState({ busy: true });
    const name = [kind, account && accountName(account), account?.asset.code, period?.from, period?.to]
      .filter(Boolean)
      .join('_');
    download(
      kind,
      { ...bounds(period), account: account?.id },
      `${name}.${kind === 'journal' ? 'journal' : 'csv'}`,
    ).then(
      () => setState({}),
      (error) => setState({ error: `Nothing was saved. ${messageOf(error)}` }),
    );
  };
  return html`${state.error && html`<span class="refusal" role="alert">${state.error}</span>`}
    <button
      class=${account ? 'primary' : ''}
      aria-label="Download ${label.toLowerCase()}"
      aria-disabled=${state.busy}
      onClick=${start}
    >
      ${state.busy ? 'Downloading…' : 'Download'}
    </button>`;
}

/** @param {{account: Account, period: Period}} props @returns {View} */
function Statement({ account, period }) {
  const variables = { id: account.id, ...bounds(period) };
  /** @param {string} fields @param {string} [more] */
  const query = (fields, more = '') =>
    `query($id: ID!, $from: DateTime, $before: DateTime ${more}) { account(id: $id) { statement(from: $from, before: $before) { ${fields} } } }`;
  const { data, error } = useQuery(query('opening debits credits closing'), variables);
  const sums = data?.account?.statement;
  const label = `${account.asset.code} statement`;
  return html`<${Card}
    title="${label} of ${isolated(accountName(account))}"
    actions=${html`<${Download} kind="statement" label=${label} period=${period} account=${account} />`}
  >
    ${
      sums
        ? showFigures([
            ['Opening', sums.opening, 'plain'],
            ['In', sums.credits, 'plain'],
            ['Out', sums.debits, 'plain'],
            ['Closing', sums.closing, 'plain'],
          ])
        : showWaiting(error)
    }
    ${showList({
      name: `lines-${account.asset.ledger}`,
      query: query(
        `lines(first: 10, after: $after) { nodes { ${LINE} balance effectiveAt } ${PAGE_INFO} }`,
        '$after: String',
      ),
      variables,
      page: (data) => data.account?.statement.lines,
      columns: lineColumns(
        (/** @type {StatementLine} */ it) => it.effectiveAt,
        (it) => it.balance,
      ),
      empty: 'Nothing posted in this period.',
    })}
  <//>`;
}

/** @param {{holder: string, period: Period}} props @returns {View} */
function Statements({ holder, period }) {
  const fields = `id name asset { code ledger } wallet ${WALLET}`;
  const { data, error } = useQuery(
    `query($id: ID!) { account(id: $id) { ${fields} } wallet(id: $id) { accounts { ${fields} } } }`,
    { id: holder },
  );
  if (!data) return showWaiting(error);
  const accounts = data.account ? [data.account] : (data.wallet?.accounts ?? []);
  if (accounts.length === 0) return html`<${Card}>${showEmpty('It has no account, and so no statement.')}<//>`;
  return accounts.map((account) => html`<${Statement} key=${account.id} account=${account} period=${period} />`);
}

/** @param {string | null | undefined} closedBefore @returns {import('../parts/form.js').Form} */
const closingForm = (closedBefore) => ({
  title: 'Close the books',
  intro: 'Nothing can then be dated earlier, so those statements never change.',
  verb: 'Save',
  mutation: 'updateTenant',
  done: 'The closed period is saved.',
  fields: [
    {
      name: 'closedBefore',
      label: 'Closed before',
      kind: 'past time',
      optional: true,
      initial:
        closedBefore && Date.parse(closedBefore) > Date.parse(monthsAgo(0).from)
          ? typedTime(Date.parse(closedBefore))
          : monthsAgo(0).from,
      hint: 'Without a date, all periods are open again.',
    },
  ],
  input: ({ closedBefore = null }) => ({ closedBefore }),
});

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Reports({ filters }) {
  const [period, { holder }, { closedBefore }] = [periodIn(filters) ?? monthsAgo(1), filters, session.viewer.tenant];
  return html`<${Page} title="Reports">
    <div class="filters">
      ${showPeriodFilter(period, 'Period')}<${ObjectFilter} name="holder" label="Statement of" id=${holder} />
    </div>
    ${holder && html`<${Statements} holder=${holder} period=${period} />`}
    <${Card} title="Files">
      <ul class="files">
        ${FILES.map(
          ([kind, label, about]) =>
            html`<li>
              <span><strong>${label}</strong><br /><span class="muted">${about}</span></span>
              <${Download} kind=${kind} label=${label} period=${kind === 'wallets' ? undefined : period} />
            </li>`,
        )}
      </ul>
    <//>
    <${Card}
      title="Closed periods"
      actions=${may('administer') && showAction('Close the books', closingForm(closedBefore))}
    >
      <p>
        ${closedBefore ? `Nothing can be dated before ${dateTime(closedBefore)}.` : 'No period is closed, so a back-dated transfer can still change any statement.'}
      </p>
    <//>
  <//>`;
}
