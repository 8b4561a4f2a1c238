// The API key. Each tab keeps its own, and a new tab asks the open ones. So none outlives the last tab.

const STORED_KEY = 'earmark.key';
/** How long a new tab waits for the others before it shows the sign-in. */
const ASKING_MS = 300;

const tabs = new BroadcastChannel('earmark');
let activeAt = Date.now();
addEventListener('focus', () => (activeAt = Date.now()));
addEventListener('pointerdown', () => (activeAt = Date.now()));

/** @returns {string | null} */
export const storedKey = () => sessionStorage.getItem(STORED_KEY);

/** Signs in or, with null, out. @param {string | null} key */
export function storeKey(key) {
  if (key) sessionStorage.setItem(STORED_KEY, key);
  else sessionStorage.removeItem(STORED_KEY);
  dispatchEvent(new Event('keychange'));
}

/** In every tab that has this key. */
export function signOut() {
  tabs.postMessage({ signedOut: storedKey() });
  storeKey(null);
}

tabs.addEventListener('message', ({ data }) => {
  const key = storedKey();
  if (key && data.asks) tabs.postMessage({ answers: data.asks, key, activeAt });
  if (key && data.signedOut === key) storeKey(null);
});

/** Takes the key of the tab that was used last, even if that answers late. @returns {Promise<void>} */
export async function borrowKey() {
  if (storedKey()) return;
  const asks = Math.random();
  /** @type {{key: string, activeAt: number} | undefined} */
  let best;
  let waited = false;
  tabs.addEventListener('message', ({ data }) => {
    if (data.answers !== asks || (best && (waited || best.activeAt > data.activeAt))) return;
    best = data;
    if (waited && !storedKey()) storeKey(data.key);
  });
  tabs.postMessage({ asks });
  await new Promise((resolve) => setTimeout(resolve, ASKING_MS));
  waited = true;
  if (best) storeKey(best.key);
}
