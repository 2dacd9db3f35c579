import type { Command } from 'commander';
import { originOf, signInLink } from '../../api/server/address';
import { serverSettings } from '../environment';

async function issue(options: { user?: string; name: string }): Promise<void> {
  const [{ hostUser }, { cleanName }, { issueToken }, { attach }, { databaseLocation, requireExisting }] =
    await Promise.all([
      import('../../catalog/administrator.js'),
      import('../../catalog/text.js'),
      import('../../catalog/tokens.js'),
      import('../../db/connect.js'),
      import('../../db/location.js'),
    ]);
  const { host, port } = serverSettings(process.env);
  const name = cleanName('--name', options.name);
  const database = await attach(requireExisting(databaseLocation(process.env)));
  try {
    const user = await hostUser(database, options.user);
    const { token } = await issueToken(database.prisma, user.id, name);
    console.log(token);
    console.error(`Sign in as ${user.name}: ${signInLink(originOf(host, port), token)}`);
  } finally {
    await database.close();
  }
}

export function register(program: Command): void {
  program
    .command('token')
    .description('issue a new token, as when one is lost; works whether or not the server runs')
    .option('--user <name>', 'whose token (default: the first administrator)')
    .option('--name <text>', 'what it is for', 'Issued on the host')
    .action(issue);
}
