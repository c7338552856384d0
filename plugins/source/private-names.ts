// The names that give a file away as not meant for readers.
import { MARKDOWN } from './naming.ts';

const matchesAny = (patterns: RegExp[]): ((name: string) => boolean) => {
  const any = new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
  // A page may well be about such a file: `id_rsa.md`.
  return (name) => any.test(name) && !MARKDOWN.test(name);
};

const WELL_KNOWN = '.well-known';

/** Other programs ask for what is in this folder by its exact name. */
export const isWellKnown = (path: string): boolean => path.split('/').includes(WELL_KNOWN);

export const isHidden = (name: string): boolean =>
  (name.startsWith('.') && name !== WELL_KNOWN) || name === 'node_modules';

/** What editors, merges and operating systems leave behind. */
export const isLeaving = matchesAny([
  /~$|^~\$|^#.*#$|___jb_\w+___$|^4913$/,
  /\.(?:bak|backup|old|orig|rej|save|autosave|te?mp|sw[nopx]|crswap|kate-swp|part|crdownload)(?:[.-]?\d[\da-f.-]*)?$/,
  /^(?:thumbs\.db|ehthumbs\.db|desktop\.ini|__MACOSX|__pycache__|Icon\r)$|:Zone\.Identifier$/,
]);

/** Keys, passwords, and the state of tools that holds them. */
export const isSecret = matchesAny([
  /(?:^|[_-])(?:rsa|dsa|ecdsa|ed25519)(?:[_-][\w-]+)?$|^(?:deploy|private|ssh)[_-]?key$/,
  /\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|ovpn)$/,
  /\.env(?:\.(?:local|dev|development|staging|prod|production))?$|\.tf(?:state|vars)(?:\.json)?$/,
  /^(?:credentials|secrets?|htpasswd|_?netrc|kubeconfig)(?:\.(?:json|ya?ml|toml|ini|csv|txt))?$/,
  /^(?:client_secret|service[_-]?account)[\w.-]*\.json$/,
]);

export const PACKAGE_FILES = [
  'package.json',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
];

/** Near misses of `.composer.yml`. `composer.json` is PHP's. */
export const isMisnamedSettings = (name: string): boolean =>
  /^[._]?composer(?:\.config)?\.(?:ya?ml(?:\.txt)?|toml)$|^\.composer\.json$/i.test(name) &&
  !/^\.composer\.ya?ml$/.test(name);
