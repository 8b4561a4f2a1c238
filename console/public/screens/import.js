// A file is checked as soon as it is chosen, and imported only once that check is confirmed.

import { html } from '../vendor/standalone.module.js';
import { messageOf } from '../lib/api.js';
import { upload } from '../lib/files.js';
import { counted, grouped, isolated } from '../lib/format.js';
import { refresh } from '../lib/live.js';
import { useWindowEvents } from '../lib/query.js';
import { go } from '../lib/route.js';
import { may } from '../lib/session.js';
import { showField } from '../parts/field.js';
import { Card, Page, showEmpty } from '../parts/layout.js';
import { showAmount, showFacts, showText } from '../parts/show.js';
import { showTable } from '../parts/table.js';

/** @import { Report } from '../lib/files.js' */
/** @import { Field } from '../parts/field.js' */
/** @import { View } from '../parts/show.js' */

const MOST_PROBLEMS = 200;
const AGAIN = 'Import the same file again to go on: no row is imported twice.';

/** Each is offered once a problem names its flag. @type {Field[]} */
const SPELLINGS = [
  {
    name: 'decimal',
    label: 'Amounts',
    options: [
      ['', 'Choose…'],
      ['point', 'Decimal point: 1,250.00'],
      ['comma', 'Decimal comma: 1.250,00'],
    ],
  },
  {
    name: 'date-order',
    label: 'Dates',
    options: [
      ['', 'Choose…'],
      ['dmy', 'Day first: 31/03/2030'],
      ['mdy', 'Month first: 03/31/2030'],
      ['ymd', 'Year first: 30/03/31'],
    ],
  },
  {
    name: 'hidden-rows',
    label: 'Hidden rows',
    options: [
      ['', 'Choose…'],
      ['skip', 'Leave them out'],
      ['import', 'Import them too'],
    ],
  },
  { name: 'encoding', label: 'Encoding', hint: 'Such as utf-8, windows-1252 or shift_jis.' },
  { name: 'sheet', label: 'Sheet', hint: 'Its name.' },
];

/** @typedef {{kind?: string, report?: Report, error?: string, progress?: [number, number]}} State */
/** The bytes are a copy, so that what is imported is what was checked.
 * @typedef {{name: string, bytes: Blob, options: Record<string, string>, state: State}} Chosen */

/** The file in hand, which may have been dropped on any screen, and outlasts a visit to another. @type {Chosen | undefined} */
let chosen;
let isImporting = false;

/** @param {File | undefined} file */
async function choose(file) {
  if (!file || isImporting || !may('fund')) return;
  // Past the server's limit it is refused unread.
  const bytes =
    file.size > 250e6
      ? file
      : await file.arrayBuffer().then(
          (bytes) => new Blob([bytes]),
          () => file,
        );
  checkAnew({ name: file.name, bytes, options: {} });
  go('import');
}

/** @param {Chosen} file @param {State} state */
function update(file, state) {
  file.state = state;
  dispatchEvent(new Event('filechange'));
}

/** @param {Omit<Chosen, 'state'>} given */
async function checkAnew(given) {
  const file = (chosen = { ...given, state: {} });
  update(file, {});
  update(file, await check(file.bytes, file.options).catch((error) => ({ error: messageOf(error) })));
}

/** @param {AbortSignal} signal */
export function takeDrops(signal) {
  /** @param {DragEvent} event */
  const take = (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') choose(event.dataTransfer.files[0]);
  };
  addEventListener('dragover', take, { signal });
  addEventListener('drop', take, { signal });
  signal.addEventListener('abort', () => (chosen = undefined));
}

/** @returns {View} */
export function Import() {
  useWindowEvents('filechange');
  /** @param {Event & {currentTarget: HTMLInputElement}} event */
  const onChange = ({ currentTarget: input }) => choose(input.files?.[0]).then(() => (input.value = ''));
  return html`<${Page} title="Import">
    <label class="drop">
      <strong>Drop a CSV or xlsx file here, or choose one</strong>
      <span class="muted">Nothing is imported until you confirm.</span>
      <input class="unseen" type="file" onChange=${onChange} />
    </label>
    ${chosen && showCheck(chosen)}
    <${Card} title="Columns">
      ${showFacts({
        Wallets: showColumns('external_id', 'name, email, asset, opening_balance, opening_date, metadata.KEY'),
        Transfers:
          may('operate') && showColumns('id, date, from, to, amount, asset', 'reference, description, metadata.KEY'),
      })}
    <//>
  <//>`;
}

/** @param {string} needed @param {string} optional @returns {View} */
const showColumns = (needed, optional) => [
  html`<code>${needed}</code>`,
  ', and if you like ',
  html`<code>${optional}</code>`,
];

/** The header tells what a file is. @param {Blob} bytes @param {Record<string, string>} options @returns {Promise<{kind: string, report: Report}>} */
async function check(bytes, options) {
  const tried = [];
  for (const kind of may('operate') ? ['transfers', 'wallets'] : ['wallets']) {
    const report = await upload(kind, bytes, { ...options, 'dry-run': 'true' });
    if (report.rows > 0 || report.outcome === 'CHECKED') return { kind, report };
    tried.push({ kind, report });
  }
  const problems = tried.flatMap(({ kind, report }) =>
    report.problems.map((it) => ({ ...it, message: `As ${kind}: ${it.message}` })),
  );
  return { kind: '', report: { .../** @type {Report} */ (tried[0]?.report), problems } };
}

/** @param {Chosen} file @returns {View} */
function showCheck(file) {
  const { name, bytes, options, state } = file;
  const { kind = '', report, error, progress } = state;
  /** @param {MouseEvent} event */
  const confirm = async (event) => {
    if (isImporting || event.detail > 1) return;
    isImporting = true;
    update(file, { ...state, error: undefined, progress: [0, 0] });
    await upload(kind, bytes, options, (done, total) => update(file, { kind, report, progress: [done, total] })).then(
      (report) => update(file, { kind, report }),
      (error) => update(file, { kind, report, error: `${messageOf(error)} Some rows may be in. ${AGAIN}` }),
    );
    isImporting = false;
    refresh();
  };
  const asked = SPELLINGS.filter(
    ({ name }) => name in options || report?.problems.some(({ message }) => message.includes(`\`--${name}`)),
  );
  /** @param {Field} field */
  const showSpelling = (field) => {
    const set = (/** @type {unknown} */ value) =>
      checkAnew({ ...file, options: { ...options, [field.name]: String(value) } });
    return showField(field, options[field.name] ?? '', set, undefined, progress && { disabled: true });
  };
  const mayConfirm = report && report.rows > 0 && !progress && ['CHECKED', 'STOPPED'].includes(report.outcome);
  return html`<${Card} title=${isolated(name)}>
    <div role="status">
      ${report && !progress && showVerdict(report)} ${!report && !error && showEmpty('Checking…')}
    </div>
    ${error && html`<p class="notice bad" role="alert">${error}</p>`}
    <div class="filters">${asked.map(showSpelling)}</div>
    ${report && showReport(kind, report)}
    ${
      progress &&
      html`<p class="muted">Importing. Keep this tab open.</p>
        <progress aria-label="Rows imported" ...${progress[1] ? { value: progress[0], max: progress[1] } : {}} />`
    }
    ${mayConfirm && html`<footer class="actions"><button class="primary" onClick=${confirm}>Import ${counted(report.rows, 'row')}</button></footer>`}
  <//>`;
}

/** @param {Report} report @returns {View} */
function showVerdict({ outcome, problems, moreProblems, wallets, transfers, untried }) {
  const counts = Object.entries({ wallet: wallets, transfer: transfers }).filter(
    ([, { made, alreadyThere }]) => made + alreadyThere > 0,
  );
  const done = counts.map(
    ([noun, { made, alreadyThere }]) =>
      `${counted(made, noun)} ${outcome === 'CHECKED' ? 'to make' : 'made'}${alreadyThere ? `, and ${grouped(String(alreadyThere))} there already` : ''}.`,
  );
  const rest = untried ? [`The last ${counted(untried, 'row')} were too many to try, and may be refused.`] : [];
  const [tone, text] = {
    INVALID: ['bad', `${counted(problems.length + moreProblems, 'problem')}. Nothing was imported.`],
    CHECKED: ['', ['The file can be read. Nothing is imported yet.', ...done, ...rest].join(' ')],
    IMPORTED: ['good', ['The file is imported.', ...done].join(' ')],
    STOPPED: [
      'bad',
      ['The ledger refused the row below, and the import stopped there.', ...done, 'Fix the cause.', AGAIN].join(' '),
    ],
  }[outcome];
  return html`<p class="notice ${tone}">${text}</p>`;
}

/** The command line's flags are fields here. @param {string} message @returns {string} */
const withoutFlags = (message) =>
  message
    .replace(/([Gg])ive `--[^`]*`( or `--[^`]*`)?/, (_, letter) => `${letter === 'G' ? 'C' : 'c'}hoose above`)
    .replace(/with `--sheet`/, 'above')
    .replace(/`--[^`]*`/, 'the choice above');

/** @param {string} kind @param {Report} report @returns {View} */
function showReport(kind, { readAs, rows, totals, problems, moreProblems }) {
  const effect = kind === 'wallets' ? 'comes into the books as opening balances, in' : 'moves, in';
  const unlisted = Math.max(problems.length - MOST_PROBLEMS, 0) + moreProblems;
  return html`${showFacts({
    Contents: kind && `${counted(rows, 'row')} of ${kind}`,
    'Read as': readAs.length > 0 && readAs.map((line) => html`<div>${showText(line)}</div>`),
    Money:
      totals.length > 0 &&
      totals.map(
        (it) =>
          html`<div>
            <strong>${showAmount(it.amount, it.asset)}</strong> ${` ${effect} ${counted(it.rows, 'row')}.`}
            ${it.newAmount && it.newRows !== it.rows && [' Of that, ', showAmount(it.newAmount, it.asset), ' is new.']}
          </div>`,
      ),
  })}
  ${
    problems.length > 0 &&
    html`<div class="problems">
      ${showTable(
        problems.slice(0, MOST_PROBLEMS),
        [
          ['Row', (it) => (it.line ? `Row ${it.line}` : 'The file')],
          ['Column', (it) => showText(it.column)],
          ['Problem', (it) => withoutFlags(it.message), 'long'],
        ],
        null,
      )}
      ${unlisted > 0 && showEmpty(`And ${grouped(String(unlisted))} more.`)}
    </div>`
  }`;
}
