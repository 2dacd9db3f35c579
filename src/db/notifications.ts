import { Client, escapeIdentifier } from 'pg';
import { log } from '../log';
import { clientConfig, tolerateErrors } from './client-config';
import { watchForSilence } from './watchdog';

/** `undefined` means that listening has just begun, or begun again, so something may have been missed. */
type Listener = (payload: string | undefined) => void;

interface Channel {
  listeners: Set<Listener>;
  /** Whether the present connection has confirmed its LISTEN. */
  active: boolean;
}

const RECONNECT_DELAY_MS = 250;
const PROBE_INTERVAL_MS = 2000;

function call(listener: Listener, payload: string | undefined): void {
  try {
    listener(payload);
  } catch (err) {
    log.error({ err }, 'A notification listener failed.');
  }
}

/** LISTEN for the whole process, on one connection that opens at the first use and reconnects by itself. */
export class Notifications {
  private readonly channels = new Map<string, Channel>();
  private client?: Client;
  /** The client's commands, chained, since pg wants one at a time. */
  private commands: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly url: string) {}

  /** The listener's first call has `undefined`, and never comes before this returns. Returns the way to leave. */
  subscribe(name: string, listener: Listener): () => void {
    // A wrapper of its own lets one function subscribe twice.
    const entry: Listener = (payload) => listener(payload);
    const known = this.channels.get(name);
    const channel = known ?? { listeners: new Set(), active: false };
    channel.listeners.add(entry);
    this.channels.set(name, channel);

    if (channel.active) queueMicrotask(() => channel.listeners.has(entry) && call(entry, undefined));
    else if (!this.client && !this.timer) this.connect();
    else if (!known) this.listen(name, channel);

    return () => {
      if (!channel.listeners.delete(entry) || channel.listeners.size > 0) return;
      this.channels.delete(name);
      this.send(`UNLISTEN ${escapeIdentifier(name)}`);
    };
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    const { client } = this;
    this.client = undefined;
    await client?.end();
  }

  private connect(): void {
    if (this.closed) return;
    const client = new Client(clientConfig(this.url));
    this.client = client;
    tolerateErrors(client);
    client.on('end', () => this.replace(client));
    client.on('notification', ({ channel, payload }) => this.deliver(channel, payload ?? ''));
    this.commands = client
      .connect()
      .then(() => watchForSilence(this.url, client))
      .catch(() => this.replace(client));
    for (const [name, channel] of this.channels) this.listen(name, channel);
    // A connection that only listens would never notice that the network has dropped it.
    this.timer = setInterval(() => this.send('SELECT 1'), PROBE_INTERVAL_MS);
  }

  private replace(broken: Client): void {
    if (this.client !== broken) return;
    this.client = undefined;
    void broken.end();
    for (const channel of this.channels.values()) channel.active = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.connect(), RECONNECT_DELAY_MS);
  }

  private listen(name: string, channel: Channel): void {
    this.send(`LISTEN ${escapeIdentifier(name)}`, () => {
      channel.active = true;
      for (const listener of [...channel.listeners]) call(listener, undefined);
    });
  }

  private send(command: string, confirmed?: () => void): void {
    const { client } = this;
    if (!client) return;
    this.commands = this.commands
      .then(async () => {
        if (this.client === client) await client.query(command);
        if (this.client === client) confirmed?.();
      })
      .catch(() => this.replace(client));
  }

  private deliver(name: string, payload: string): void {
    for (const listener of [...(this.channels.get(name)?.listeners ?? [])]) call(listener, payload);
  }
}
