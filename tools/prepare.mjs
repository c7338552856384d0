// Builds the package when npm packs it or installs it from git. Plain JavaScript: there may be no tools yet.
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// To prepare a git dependency npm runs "npm install" in a temporary clone, and hands --global on to it by mistake.
const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
const run = (command, cwd = '.') => execSync(command, { cwd, env, stdio: ['ignore', 2, 2] });
const install = (flag, cwd) => run(`npm ci ${flag} --ignore-scripts --no-audit --prefix .`, cwd);

/** That inner install puts a link to the clone in place of the global package's folder, and of its dependencies. */
function fixGlobalFolder() {
  const prefix = process.env.npm_config_global_prefix ?? '';
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'composer-site');
  if (!existsSync(folder) || !lstatSync(folder).isSymbolicLink() || realpathSync(folder) !== realpathSync('.')) return;
  unlinkSync(folder);
  mkdirSync(folder);
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(file, join(folder, file));
  install('--omit=dev', folder);
  rmSync(join(folder, 'package-lock.json'));
}

if (!existsSync('node_modules/tsx')) install('--include=dev');
run('npm run build');

// In such a clone this script runs twice: within the inner install, which sets this variable, and after it.
if (basename(process.cwd()).startsWith('git-clone') && !process.env._PACOTE_NO_PREPARE_) fixGlobalFolder();
