import { createSourceEventStream, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { ACCESS_CHANNEL } from '../../catalog/access';
import { requireValidToken } from '../../catalog/tokens';
import type { Database } from '../../db/database';
import { UserError } from '../../errors';
import { log } from '../../log';
import type { Context, SubscriptionContext } from '../context';
import { openSubscriptions } from './request-metrics';

const RECHECK_RETRY_MS = 1000;

interface OpenSubscription {
  controller: AbortController;
  checks: (() => Promise<unknown>)[];
}

/** The subscriptions that one server is serving: it counts them, and ends those whose caller has lost access. */
export class Subscriptions {
  private readonly byUser = new Map<string, Set<OpenSubscription>>();
  private readonly stopListening: () => void;

  constructor(
    private readonly database: Database,
    private readonly maxPerUser: number,
  ) {
    // With no id, notices may have been missed.
    this.stopListening = database.notifications.subscribe(ACCESS_CHANNEL, (userId) => {
      for (const id of userId === undefined ? this.byUser.keys() : [userId]) {
        for (const subscription of this.byUser.get(id) ?? []) void recheck(subscription);
      }
    });
  }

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
    const subscription: OpenSubscription = { controller, checks: [] };
    const whileAllowed: SubscriptionContext['whileAllowed'] = (check) => {
      // Listed before it runs, so that no change falls between the two.
      subscription.checks.push(check);
      return check();
    };

    const release = this.register(context.actor.id, subscription);
    try {
      await whileAllowed(() => requireValidToken(this.database, context.tokenId));
      const contextValue: SubscriptionContext = { ...context, signal, whileAllowed };
      const events = await createSourceEventStream({ ...args, contextValue });
      if (!(Symbol.asyncIterator in events)) throw (events as ExecutionResult).errors?.[0];
      await pump(events[Symbol.asyncIterator](), signal, deliver);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      release();
      controller.abort();
    }
    if (signal.reason instanceof UserError) throw signal.reason;
  }

  close(): void {
    this.stopListening();
  }

  private register(userId: string, subscription: OpenSubscription): () => void {
    const open = this.byUser.get(userId) ?? new Set();
    if (open.size >= this.maxPerUser) {
      throw new UserError('LIMIT_EXCEEDED', `A user may hold ${this.maxPerUser} subscriptions. End one first.`);
    }
    this.byUser.set(userId, open.add(subscription));
    openSubscriptions.inc();
    return () => {
      open.delete(subscription);
      if (open.size === 0) this.byUser.delete(userId);
      openSubscriptions.dec();
    };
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

async function recheck(subscription: OpenSubscription): Promise<void> {
  if (subscription.controller.signal.aborted) return;
  try {
    for (const check of subscription.checks) await check();
  } catch (error) {
    if (error instanceof UserError) subscription.controller.abort(error);
    else setTimeout(() => void recheck(subscription), RECHECK_RETRY_MS).unref();
  }
}
