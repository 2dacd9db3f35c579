// Which field stands where in the form. A field that is named nowhere here lands in the fold of its group.
import type { ReactorKind } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { fieldsUnder, formFields, isSetBy, type FormField } from './requirement-fields';

/** What a customer usually writes for each kind. */
const USUAL_TERMS: Record<ReactorKind, string[]> = {
  SERIES: ['bankPowerKvar', 'reactancePercent', 'capacitorVoltageKv'],
  FILTER: ['bankPowerKvar', 'tuningOrder', 'capacitorVoltageKv', 'harmonics'],
  CURRENT_LIMITING: ['currentA', 'reactanceOhm', 'reactancePercent'],
  SHUNT: ['bankPowerKvar', 'currentA', 'inductanceMh'],
};
const FAULT = ['faultCurrentKa', 'faultCurrentMultiple', 'faultDurationS'];
const SIZE = ['maxOuterDiameterMm', 'maxHeightMm', 'tolerance'];

export const SHOP_FLOOR = ['construction.conductor', 'construction.mandrelDiametersMm', 'limits.maxWireSizes'];

export function fieldsAt(paths: string[]): FormField[] {
  return paths.flatMap((path) => formFields().filter((field) => field.path === path));
}

export function kindOf(values: Texts): ReactorKind {
  const kind = values['order.kind'] ?? '';
  return Object.hasOwn(USUAL_TERMS, kind) ? (kind as ReactorKind) : 'SERIES';
}

export function isOrdered(values: Texts): boolean {
  return values.start !== 'rating';
}

export function orderFields(values: Texts): { usual: FormField[]; other: FormField[] } {
  const kind = kindOf(values);
  const names = [
    'kind',
    'systemVoltageKv',
    'frequencyHz',
    ...USUAL_TERMS[kind],
    ...FAULT,
    ...SIZE,
    'insulationClass',
    'layout',
  ];
  const usual = fieldsAt(names.map((name) => `order.${name}`));
  const other = fieldsUnder('order.').filter(
    (field) => !usual.includes(field) && (field.kinds?.includes(kind) ?? true),
  );
  return { usual, other };
}

export function purchaseFields(values: Texts): FormField[] {
  const counted = isOrdered(values) || values['arrangement.layout'] ? t('three-phase sets') : t('coils');
  return fieldsAt(['quantity', 'lossPerKw']).map((field) => ({ ...field, unit: field.unit ?? counted }));
}

/** The requirements besides the rating. One that the order has a term for is shown only while it holds a text. */
export function requirementFields(values: Texts): FormField[] {
  const doubled = (field: FormField): boolean =>
    isOrdered(values) && isSetBy('setByOrder', field) && !values[field.path];
  return formFields().filter((field) => /^(?!order|rating)\w+\./.test(field.path) && !doubled(field));
}

/** All that count. What is typed for another kind, or for the other start, is kept but not sent. */
export function fieldsInUse(values: Texts): FormField[] {
  const start = isOrdered(values) ? Object.values(orderFields(values)).flat() : fieldsUnder('rating.');
  return [...start, ...purchaseFields(values), ...requirementFields(values)];
}
