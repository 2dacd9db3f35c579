import { msg } from '../../i18n';
import type { WorksPrices } from '../types';
import type { Table } from './field';

const PRICE = { min: 0, max: 1e12 };

export const PRICES: Table<WorksPrices> = {
  conductorPerKg: { label: msg('Conductor price per kg'), ...PRICE, description: msg('For a kilogram of bare wire.') },
  resinPerKg: { label: msg('Resin price per kg'), ...PRICE, description: msg('For a kilogram of resin and glass.') },
  spiderPerKg: { label: msg('Spider price per kg'), ...PRICE, description: msg('For a kilogram of spider.') },
  perEncapsulation: {
    label: msg('Price per encapsulation'),
    ...PRICE,
    description: msg('For the work on each encapsulation.'),
  },
  perKmWound: {
    label: msg('Price per km wound'),
    ...PRICE,
    description: msg('For winding a kilometer. The strands of a turn go on together.'),
  },
  perWireSize: {
    label: msg('Price per wire size'),
    ...PRICE,
    description: msg('For setting up each distinct wire size.'),
  },
};
