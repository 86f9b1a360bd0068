// The service worker keeps one whole version of the site, for use offline.
// go-app fills in the version and the list of files.
"use strict";

// Other sites may share this origin, and with it the caches.
const cachePrefix = `${registration.scope} `;
const cacheName = `${cachePrefix}{{.Version}}`;
const files = {{.ResourcesToCache}};
const page = new URL(registration.scope).pathname;

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));

addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.mode !== "navigate") {
    event.respondWith(fromCache(event.request, event.request));
  } else if (pathname === page || pathname === `${page}index.html`) {
    // One page serves every link, whatever query a mail or a forum added to it.
    event.respondWith(fromCache(page, event.request));
    event.waitUntil(retireIfGone());
  }
});

// If any file fails, so does the installation, and the last version stays.
async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map((file) => new Request(file, { cache: "no-cache" })));
  await skipWaiting();
}

// An open page has all of its files already, so the old ones can go.
async function activate() {
  await deleteCachesBut(cacheName);
  await clients.claim();
}

async function fromCache(key, request) {
  return (await caches.match(key, { cacheName, ignoreVary: true })) ?? fetch(request);
}

// A worker outlives its site, and would hide whatever is served here next.
async function retireIfGone() {
  const response = await fetch(location.href, { method: "HEAD", cache: "no-store" }).catch(() => null);
  if (response?.status === 404) {
    await registration.unregister();
    await deleteCachesBut(null);
  }
}

async function deleteCachesBut(kept) {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== kept) await caches.delete(name);
  }
}
