// Redirects by script, ahead of the meta refresh, which would lose the query and the fragment.
const { to = '', seconds = '0' } = document.currentScript?.dataset ?? {};
const target = new URL(to, location.href);

// Netlify serves `a.html`, this very page, at `a/`. On disk, a folder's URL serves no page at all.
const isShadowed = target.host === location.host && target.pathname === location.pathname.replace(/\/?$/, '/');
if (isShadowed || (target.protocol === 'file:' && target.pathname.endsWith('/'))) target.pathname += 'index.html';

const own = new Set(target.searchParams.keys());
if (own.size === 0) target.search = location.search;
else
  for (const [key, value] of new URLSearchParams(location.search))
    if (!own.has(key)) target.searchParams.append(key, value);
target.hash = location.hash || target.hash;

const leave = (): void => location.replace(target);
const isSentBack = document.referrer === location.href.replace(/#.*/, '');
if (!isSentBack) {
  if (seconds === '0') leave();
  else setTimeout(leave, Number(seconds) * 1000 - 100);
}
