// Servers from Debian's packages, started by the test itself on a free port of this machine.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { until } from './process';

/** `describe` for tests that need these programs. Without one they are skipped, except in CI. */
export function describeWithPrograms(programs, name, body) {
  const missing = programs.filter((program) => !existsSync(program));
  if (missing.length === 0 || process.env.CI) return describe(name, body);
  process.stderr.write(`Skipped "${name}": ${missing.join(' and ')} is not installed.\n`);
  describe.skip(name, body);
}

const isOpen = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy())).on('error', () => resolve(false));
  });

/** Resolves, with the way to stop it, once it takes connections on `port`. */
export async function startDaemon(program, args, port, options = {}) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'exit');
  await until(() => {
    if (child.exitCode !== null) throw new Error(`${program} did not start: ${errors}`);
    return isOpen(port);
  }, `${program} to start`);
  return () => (child.kill('SIGTERM'), exited);
}

/** A self-signed certificate for "localhost". */
export function makeCertificate(folder) {
  const [certificate, key] = ['server.crt', 'server.key'].map((name) => path.join(folder, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost';
  const rest = ['-addext', 'subjectAltName=DNS:localhost', '-out', certificate, '-keyout', key];
  execFileSync('openssl', [...request.split(' '), ...rest], { stdio: 'ignore' });
  return { certificate, key };
}
