// A host shows the 404 page at any URL. The page requests this script at several depths, and the one that loads reveals
// the site's root.
const up = document.currentScript?.dataset.up;
// Near the root of a host several copies load, and the first is the right one.
if (up !== undefined && !document.querySelector('base'))
  document.head.append(Object.assign(document.createElement('base'), { href: `${up}404.html` }));
