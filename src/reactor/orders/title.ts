import { english, msg, type Translate } from '../../i18n';
import type { Rating } from '../types';
import type { Order, ReactorKind } from './terms';

export const KIND_NAMES: Record<ReactorKind, string> = {
  SERIES: msg('Series reactor'),
  FILTER: msg('Filter reactor'),
  CURRENT_LIMITING: msg('Current-limiting reactor'),
  SHUNT: msg('Shunt reactor'),
};

function amount(value: number | null | undefined, unit: string, digits = 5): string | undefined {
  return value == null ? undefined : `${Number(value.toPrecision(digits))} ${unit}`;
}

/** What a reactor is called until somebody names it: "Series reactor, 10 kV, 3000 kvar, 6 %". */
export function titleOf(order: Order | null | undefined, rating: Rating, t: Translate = english): string {
  if (!order) return `${amount(rating.powerKvar, 'kvar', 4)}, ${amount(rating.voltageV, 'V')}`;
  const parts = [
    t(KIND_NAMES[order.kind]),
    amount(order.systemVoltageKv ?? order.capacitorVoltageKv, 'kV'),
    amount(order.bankPowerKvar, 'kvar') ?? amount(order.currentA, 'A'),
    amount(order.reactancePercent, '%') ?? amount(order.reactanceOhm, 'Ω') ?? amount(order.inductanceMh, 'mH'),
    order.tuningOrder && t('tuned to {{order}}', { order: order.tuningOrder }),
  ];
  return parts.filter(Boolean).join(', ');
}
