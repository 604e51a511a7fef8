/* global self, caches, RELEASE */
/* eslint-disable no-restricted-globals -- It fetches the site's own files, and never sees a cell. */
// Keeps the page's own files, and nothing else, for use offline. The build puts RELEASE above this line: its `id`, its
// `lasting` files, whose names change with their content, and its `changing` ones.

const PREFIX = `mdgp ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
/** After this, a network that neither answers nor fails counts as down. */
const PATIENCE_MILLISECONDS = 3_000;

const addressOf = (file) => new URL(file, self.registration.scope).href;
/** The worker's own address names the language in use, and the others are not fetched. */
const isWanted = (file) => !file.includes("/language-") || file.includes(`/language-${self.location.search.slice(1)}-`);
const lasting = new Set(RELEASE.lasting.filter(isWanted).map(addressOf));
const changing = new Set(RELEASE.changing.map(addressOf));

async function keepAll() {
  const cache = await caches.open(CACHE);
  const keep = async (address) => {
    const response = await fetch(address, { cache: lasting.has(address) ? "default" : "no-cache" });
    if (!response.ok) throw new Error(`${address} gave ${response.status}.`);
    // Some hosts redirect index.html, and a browser opens no page from a redirected response.
    await cache.put(address, new Response(response.body, response));
  };
  await Promise.all([...lasting, ...changing].map(keep));
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

const kept = (address) => caches.match(address, { cacheName: CACHE, ignoreVary: true });

/** So a new release shows at the next visit with a network. */
async function networkFirst(request, address) {
  const fresh = fetch(request);
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh, patience]).catch(() => undefined);
  return response && response.status < 500 ? response : ((await kept(address)) ?? fresh);
}

// A new worker takes over only when the last page of the old one is closed, since that page may still need its files.
self.addEventListener("install", (event) => event.waitUntil(keepAll()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases().then(() => self.clients.claim())));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (request.method !== "GET") return;
  if (lasting.has(address)) event.respondWith(kept(address).then((response) => response ?? fetch(request)));
  else if (changing.has(address)) event.respondWith(networkFirst(request, address));
});
