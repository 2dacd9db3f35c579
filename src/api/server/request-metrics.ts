import { Counter, Gauge, Histogram } from 'prom-client';
import { metrics } from '../../metrics';

export const requestSeconds = new Histogram({
  name: 'aircore_http_request_seconds',
  help: 'Time to answer a GraphQL request over HTTP.',
  labelNames: ['status'],
  registers: [metrics],
});

export const clientErrors = new Counter({
  name: 'aircore_errors_total',
  help: 'Errors sent to clients, by code.',
  labelNames: ['code'],
  registers: [metrics],
});

export const openSubscriptions = new Gauge({
  name: 'aircore_subscriptions_open',
  help: 'Subscriptions that this server is serving.',
  registers: [metrics],
});
