// npm runs this after installing in a checkout, before packing, and when installing from a git URL.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const isGitInstall = env._PACOTE_NO_PREPARE_ !== undefined;

function hasBuildTools() {
  return existsSync('node_modules/tsx');
}

function npm(command) {
  const local = { ...env, npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: 'false' };
  // Standard output stays clean for `npm pack --json`.
  execSync(`npm ${command}`, { env: local, stdio: ['ignore', process.stderr, process.stderr] });
}

// npm means to install the build tools in its temporary clone, but passes --global on, and so links the clone that it
// is about to delete (https://github.com/npm/cli/issues/8440). It would report success and leave a broken command.
if (isGlobal && isGitInstall && env.npm_config_install_links !== 'true') {
  console.error('A global install from git needs one more flag: npm install --global --install-links <git URL>');
  process.exit(1);
}

if (!hasBuildTools() && (isGlobal || env.npm_command === 'pack')) npm('ci --include=dev --ignore-scripts');
// An install with --omit=dev has no tools, and keeps the build that is there.
if (hasBuildTools()) npm('run --silent build');
