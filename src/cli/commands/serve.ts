import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the API and the workbench, and execute runs')
    .option('--example', 'optimize the paper’s 50 kvar reactor into an "Example" project, if there is no project yet')
    .option('--no-worker', 'leave runs to "aircore worker" processes')
    .addHelpText(
      'after',
      `
Environment:
  PORT                     default 4000
  HOST                     default 127.0.0.1
  AIRCORE_DATA_DIR         folder of the embedded PostgreSQL, default .aircore
  DATABASE_URL             use this PostgreSQL (15 or later) instead
  AIRCORE_ADMIN_TOKEN      the administrator's token; without it, the first start prints one
  AIRCORE_TRUSTED_PROXIES  addresses of proxies whose X-Forwarded-For is believed`,
    )
    .action(async (options: { example?: boolean; worker: boolean }) => {
      const { serve } = await import('../serve.js');
      await serve(options);
    });
}
