// Checks an order, and turns it into the requirements that it states.
import { badInput } from '../../errors';
import { checkNumber } from '../checks';
import { resolveField } from '../requirements/field';
import { LIMITS } from '../requirements/limits';
import { checkAgreement, coilOf, given, type Terms } from './coil';
import { faultOf, harmonicsInAmperes, SERIES_OVERLOAD } from './duty';
import { note, type Note } from './notes';
import type { Problems } from './problems';
import { keptWhere, type Stated } from './stated';
import { ORDER, type Order, type OrderField, type OrderQuantity, type ReactorKind } from './terms';

const FIELDS = Object.entries<OrderField>(ORDER) as [keyof typeof ORDER, OrderField][];
const TOLERANCE_PATHS = ['limits.minInductanceErrorPercent', 'limits.maxInductanceErrorPercent'];
const OHMS = ['reactanceOhm', 'inductanceMh'] as const;

/** Of each list, an order needs one term. */
const NEEDED: Record<ReactorKind, (readonly OrderQuantity[])[]> = {
  SERIES: [
    ['systemVoltageKv', 'capacitorVoltageKv'],
    ['bankPowerKvar', 'currentA'],
    ['reactancePercent', 'tuningOrder', ...OHMS],
  ],
  FILTER: [
    ['systemVoltageKv', 'capacitorVoltageKv'],
    ['bankPowerKvar', 'currentA'],
    ['tuningOrder', 'reactancePercent', ...OHMS],
  ],
  CURRENT_LIMITING: [['systemVoltageKv'], ['currentA'], [...OHMS, 'reactancePercent']],
  SHUNT: [['systemVoltageKv'], ['bankPowerKvar', 'currentA', ...OHMS]],
};

export interface ReadOrder {
  /** Without a rating where the order has a problem. */
  stated: Stated;
  /** What follows for the terms that it leaves out. */
  implied: Partial<Terms>;
  notes: Note[];
}

/** The terms that are in range and belong to its kind. Each other one, and each that is missing, is a problem. */
function checkedTerms(order: Order, problems: Problems): Stated {
  const checked: Stated = {};
  for (const [name, field] of FIELDS) {
    if (order[name] == null && name !== 'kind') continue;
    if (field.kinds && order.kind in NEEDED && !field.kinds.includes(order.kind)) {
      problems.add(
        badInput(`order.${name}`, 'does not apply to this kind of reactor. Leave it out, or change the kind.'),
      );
    } else checked[name] = problems.attempt(() => resolveField(`order.${name}`, field, order[name]));
  }
  for (const [needed, ...others] of checked.kind ? NEEDED[order.kind] : []) {
    if ([needed, ...others].some((name) => order[name] != null || problems.has(`order.${name}`))) continue;
    problems.add(
      others.length === 0
        ? badInput(`order.${needed}`, 'is missing.')
        : badInput(`order.${needed}`, 'is missing. Give it, or one of these: {{others}}.', { others }),
    );
  }
  if (order.gapMm != null && !order.layout) problems.add(badInput('order.layout', 'is missing. A gap needs a layout.'));
  return checked;
}

function toleranceOf({ tolerance }: Order): Stated {
  if (!tolerance) return {};
  const [min, max] = (['minPercent', 'maxPercent'] as const).map((end) =>
    checkNumber(`order.tolerance.${end}`, tolerance[end], LIMITS.minInductanceErrorPercent),
  );
  if (min >= max) throw badInput('order.tolerance', 'leaves no room. Its upper end must lie above its lower end.');
  return { [TOLERANCE_PATHS[0]]: min, [TOLERANCE_PATHS[1]]: max };
}

function rate(order: Order, terms: Terms, problems: Problems): ReadOrder {
  const coil = coilOf(order.kind, terms);
  const fault = faultOf(order.kind, terms, coil);
  const implied: Partial<Terms> = {
    ...coil.implied,
    ...(fault && {
      faultCurrentKa: fault.currentA / 1e3,
      faultCurrentMultiple: fault.currentA / coil.currentA,
      faultDurationS: fault.durationS,
    }),
  };
  for (const [name, value] of Object.entries(implied) as [OrderQuantity, number][]) {
    problems.attempt(() => checkAgreement(name, terms[name], value));
  }
  const harmonics = harmonicsInAmperes('order.harmonics', order.harmonics ?? [], coil.currentA);
  const stated = {
    'rating.currentA': coil.currentA,
    'rating.voltageV': coil.voltageV,
    'rating.frequencyHz': terms.frequencyHz,
    'duty.harmonics': harmonics,
    ...(fault && { 'duty.shortCircuit.currentA': fault.currentA, 'duty.shortCircuit.durationS': fault.durationS }),
  };
  const bare = order.kind === 'FILTER' && harmonics.length === 0 ? [note('FILTER_WITHOUT_HARMONICS')] : [];
  return { stated, implied, notes: [...coil.notes, ...(fault?.notes ?? []), ...bare] };
}

export function readOrder(order: Order, problems: Problems): ReadOrder {
  const checked = checkedTerms(order, problems);
  const passed = FIELDS.flatMap(([name, { becomes }]) => (becomes ? [[becomes, checked[name]]] : []));
  const stated = {
    ...(order.kind === 'SERIES' && { 'duty.overloadFactor': SERIES_OVERLOAD }),
    ...keptWhere(
      Object.fromEntries(passed),
      (path, value) => value != null && (!!order.layout || path !== ORDER.gapMm.becomes),
    ),
    ...problems.attempt(() => toleranceOf(order)),
  };
  const terms = Object.fromEntries(FIELDS.map(([name]) => [name, checked[name] ?? NaN])) as Terms;
  if (!given(terms.frequencyHz)) terms.frequencyHz = ORDER.frequencyHz.default;
  const sound = !problems.list.some(({ field }) => field?.startsWith('order.'));
  const rated = sound ? problems.attempt(() => rate(order, terms, problems)) : undefined;
  return { implied: {}, notes: [], ...rated, stated: { ...stated, ...rated?.stated } };
}

/** What each term comes to if it is left out, given what the requirements come to. */
export function termsFilled(requirements: Stated, { implied }: ReadOrder): Stated {
  const [minPercent, maxPercent] = TOLERANCE_PATHS.map((path) => requirements[path]);
  const terms = FIELDS.map(([name, field]) => [
    `order.${name}`,
    implied[name as OrderQuantity] ?? (field.becomes ? requirements[field.becomes] : field.default),
  ]);
  return {
    ...Object.fromEntries(terms),
    'order.tolerance': minPercent === undefined ? undefined : { minPercent, maxPercent },
  };
}

/** The requirements that an order's own terms set, so that a form need not ask for them twice. */
export const SET_BY_ORDER = [
  ...FIELDS.flatMap(([, { becomes }]) => becomes ?? []),
  ...TOLERANCE_PATHS,
  ...['duty.harmonics', 'duty.shortCircuit.currentA', 'duty.shortCircuit.durationS'],
];
