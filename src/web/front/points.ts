import type { Axis, Point } from '../charts/series';
import { t } from '../i18n';
import { figure, massAndLoss } from '../ui/format';

export interface Placed {
  massKg: number;
  lossW: number;
  worksCost?: number | null;
}

export function axesOf(byCost: boolean): { x: Axis; y: Axis } {
  return {
    x: byCost ? { label: t('Works cost') } : { label: t('Mass'), unit: 'kg' },
    y: { label: t('Loss'), unit: 'W' },
  };
}

export function pointOf(design: Placed, byCost: boolean, ...lines: string[]): Point {
  const cost = design.worksCost == null ? [] : [t('Works cost {{cost}}', { cost: figure(design.worksCost) })];
  return {
    x: byCost ? (design.worksCost ?? NaN) : design.massKg,
    y: design.lossW,
    tip: [massAndLoss(design), ...cost, ...lines],
  };
}
