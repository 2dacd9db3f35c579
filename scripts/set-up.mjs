// Makes a fresh clone ready to run. It is plain JavaScript because it runs before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function lockedPackages(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

// npm writes its own record last, so an interrupted install counts as none.
const installed = lockedPackages('node_modules/.package-lock.json');
const wanted = lockedPackages('package-lock.json');
const direct = Object.keys({ ...wanted[''].dependencies, ...wanted[''].devDependencies });
const isCurrent = (name) => installed[`node_modules/${name}`]?.version === wanted[`node_modules/${name}`].version;

if (!direct.every(isCurrent)) {
  console.error('Installing packages…');
  // Nothing needs an install script, and Prisma's would download an engine from outside npm. npm would also warn
  // that two packages under the build tools ask for Node.js 22, though the build works on 20.
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
}
npm('run --silent build');
