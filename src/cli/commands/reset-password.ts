import type { Command } from 'commander';
import { invitationLink, originOf } from '../../api/server/address';
import { serverSettings } from '../environment';

async function reset(options: { user?: string }): Promise<void> {
  const { host, port } = serverSettings(process.env);
  const [{ asHostUser }, { INVITATION_DAYS, resetPassword }] = await Promise.all([
    import('../host-user.js'),
    import('../../catalog/sign-in/invitations.js'),
  ]);
  await asHostUser(options.user, async (database, user) => {
    const { code } = await resetPassword(database, null, user.id);
    console.log(invitationLink(originOf(host, port), code));
    console.error(`Open it to choose a password for ${user.name}. It works once, within ${INVITATION_DAYS} days.`);
  });
}

export function register(program: Command): void {
  program
    .command('reset-password')
    .description("void a user's password and sessions, and print a link to choose a new one")
    .option('--user <name>', 'whose password (default: the first administrator)')
    .action(reset);
}
