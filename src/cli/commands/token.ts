import type { Command } from 'commander';
import { originOf, signInLink } from '../../api/server/address';
import { badInput } from '../../errors';
import { serverSettings } from '../environment';

async function issue(options: { user?: string; name: string; days?: string }): Promise<void> {
  const [{ asHostUser }, { cleanName }, { inDays, issueAudited }] = await Promise.all([
    import('../host-user.js'),
    import('../../catalog/text.js'),
    import('../../catalog/tokens.js'),
  ]);
  const { host, port } = serverSettings(process.env);
  const name = cleanName('--name', options.name);
  if (options.days !== undefined && !/^[1-9]\d{0,3}$/.test(options.days)) {
    throw badInput('--days', 'must be a whole number from 1 to 9999.');
  }
  const expiresAt = options.days === undefined ? null : inDays(Number(options.days));
  await asHostUser(options.user, async ({ prisma }, user) => {
    const { token } = await prisma.$transaction((transaction) =>
      issueAudited(transaction, null, user, name, expiresAt),
    );
    console.log(token);
    console.error(`Sign in as ${user.name}: ${signInLink(originOf(host, port), token)}`);
  });
}

export function register(program: Command): void {
  program
    .command('token')
    .description('issue a new token, as when one is lost; works whether or not the server runs')
    .option('--user <name>', 'whose token (default: the first administrator)')
    .option('--name <text>', 'what it is for', 'Issued on the host')
    .option('--days <number>', 'how long it lasts (default: until it is revoked)')
    .action(issue);
}
