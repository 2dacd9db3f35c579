import { Registry } from 'prom-client';

/** Every Prometheus metric of this process. Each module registers its own, named `aircore_…`. */
export const metrics = new Registry();
