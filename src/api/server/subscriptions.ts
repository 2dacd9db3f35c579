import { createSourceEventStream, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { UserError } from '../../errors';
import { phrase } from '../../i18n';
import { log } from '../../log';
import type { Context, SubscriptionContext } from '../context';
import type { AccessWatch } from './access-watch';
import { openSubscriptions } from './request-metrics';

/** The subscriptions that one server is serving: it counts them, and ends those whose caller has lost access. */
export class Subscriptions {
  private readonly countByUser = new Map<string, number>();

  constructor(
    private readonly access: AccessWatch,
    private readonly maxPerUser: number,
  ) {}

  /**
   * Hands each event to `deliver`, and pulls the next only when that has resolved. It ends with the stream, or when
   * `controller` is aborted; it rejects when the subscription is refused, at once or later.
   */
  async serve(
    args: ExecutionArgs,
    controller: AbortController,
    deliver: (event: object) => Promise<void>,
  ): Promise<void> {
    const { signal } = controller;
    const context = args.contextValue as Context;
    this.count(context.actor.id, 1);
    const watch = this.access.watch(context, (refusal) => controller.abort(refusal));
    try {
      await watch.confirm();
      const contextValue: SubscriptionContext = { ...context, signal, whileAllowed: watch.add };
      const events = await createSourceEventStream({ ...args, contextValue });
      if (!(Symbol.asyncIterator in events)) throw (events as ExecutionResult).errors?.[0];
      await pump(events[Symbol.asyncIterator](), signal, deliver);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      watch.stop();
      this.count(context.actor.id, -1);
      controller.abort();
    }
    if (signal.reason instanceof UserError) throw signal.reason;
  }

  private count(userId: string, change: 1 | -1): void {
    const open = (this.countByUser.get(userId) ?? 0) + change;
    if (open > this.maxPerUser) {
      const message = phrase('A user may hold {{max}} subscriptions. End one first.', { max: this.maxPerUser });
      throw new UserError('LIMIT_EXCEEDED', message);
    }
    if (open > 0) this.countByUser.set(userId, open);
    else this.countByUser.delete(userId);
    openSubscriptions.inc(change);
  }
}

async function pump(
  events: AsyncIterator<unknown>,
  signal: AbortSignal,
  deliver: (event: object) => Promise<void>,
): Promise<void> {
  const stop = (): void => void events.return?.().catch((err) => log.error({ err }, 'A subscription failed to end'));
  if (signal.aborted) return stop();
  signal.addEventListener('abort', stop);
  for (let next = await events.next(); !next.done && !signal.aborted; next = await events.next()) {
    await deliver(next.value as object);
  }
}
