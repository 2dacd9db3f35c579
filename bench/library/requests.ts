import { cursorOf, type DesignOrder } from '../../src/catalog/designs/orders';
import { encodeCursor } from '../../src/catalog/paging';
import type { Sample } from './library';

export interface Request {
  name: string;
  query: string;
  variables(sample: Sample): object;
}

const DESIGN = 'id massKg lossW outerDiameterMm heightMm feasible createdAt';
const SPECIFICATION = 'specification { name rating { powerKvar voltageV } project { name } }';

const DESIGNS = `query ($filter: DesignFilter, $orderBy: DesignOrder!, $after: String) {
  designs(filter: $filter, orderBy: $orderBy, after: $after) {
    nodes { ${DESIGN} ${SPECIFICATION} } pageInfo { hasNextPage endCursor } } }`;

const SIMILAR = `query ($rating: RatingInput!) {
  similarDesigns(rating: $rating) { distance design { ${DESIGN} ${SPECIFICATION} } } }`;

const CHOICES = `query ($after: String) {
  compareChoices(prices: { aluminumPerKg: 4, lossPerKw: 400 }, after: $after) {
    nodes { ${SPECIFICATION} materialSaving { id massKg lossW } lossSaving { id massKg lossW } breakEvenLossPerKw }
    pageInfo { hasNextPage endCursor } } }`;

/** A band runs from the sample's power divided by the factor to that power times the factor. */
const BANDS = { narrow: 1.05, wide: 5 };
const KEYS = { NEWEST: 'createdAt', LIGHTEST: 'massKg', LOWEST_LOSS: 'lossW' } as const;
const ORDERS = Object.keys(KEYS) as (keyof typeof KEYS)[];

/** A deep page is the one after the sample, which may lie anywhere in the result. */
function ratingQuery(band: string, factor: number, orderBy: keyof typeof KEYS, depth: string): Request {
  return {
    name: `${band} band, \`${orderBy}\`, ${depth} page`,
    query: DESIGNS,
    variables: (sample) => ({
      filter: {
        rating: { powerKvar: { min: sample.rating.powerKvar / factor, max: sample.rating.powerKvar * factor } },
      },
      orderBy,
      after:
        depth === 'deep' ? cursorOf(orderBy, false, { key: sample[KEYS[orderBy]], id: sample.id, stretch: 0 }) : null,
    }),
  };
}

export const REQUESTS: Request[] = [
  ...Object.entries(BANDS).flatMap(([band, factor]) =>
    ORDERS.flatMap((order) => ['first', 'deep'].map((depth) => ratingQuery(band, factor, order, depth))),
  ),
  {
    name: '`similarDesigns`',
    query: SIMILAR,
    variables: ({ rating }) => ({ rating: { powerKvar: 1.1 * rating.powerKvar, voltageV: rating.voltageV } }),
  },
  { name: '`compareChoices`, first page', query: CHOICES, variables: () => ({}) },
  {
    name: '`compareChoices`, deep page',
    query: CHOICES,
    variables: ({ specificationId }) => ({ after: encodeCursor('choices', specificationId) }),
  },
];

function filtered(name: string, filter: (sample: Sample) => object, orderBy: DesignOrder = 'LIGHTEST'): Request {
  return { name, query: DESIGNS, variables: (sample) => ({ filter: filter(sample), orderBy }) };
}

function counted(name: string, filter: object): Request {
  const query = 'query ($filter: DesignFilter) { designs(filter: $filter, first: 0) { totalCount } }';
  return { name, query, variables: () => ({ filter }) };
}

/** These have no target. Their work grows with the library. */
export const OTHER_REQUESTS: Request[] = [
  filtered('text that matches little', () => ({ text: 'reactor 777' })),
  filtered('selected designs', () => ({ selected: true })),
  filtered('what the library opens on', () => ({ notable: true }), 'NEWEST'),
  counted('`totalCount` of what the library opens on', { notable: true }),
  ...(['SMALLEST_BORE', 'LOWEST_WORKS_COST', 'STATE', 'CUSTOMER'] as const).map((order) =>
    filtered(`all designs by \`${order}\``, () => ({}), order),
  ),
  filtered('one customer’s designs', () => ({ customer: 'Customer 7' })),
  filtered('imported designs, of which there are none', () => ({ origin: 'IMPORTED' })),
  filtered('mass, loss and diameter at most those of a design', ({ massKg, lossW, outerDiameterMm }) => ({
    massKg: { max: massKg },
    lossW: { max: lossW },
    outerDiameterMm: { max: outerDiameterMm },
  })),
  {
    name: '`similarDesigns`, far from every rating',
    query: SIMILAR,
    variables: () => ({ rating: { powerKvar: 1, voltageV: 1000 } }),
  },
  counted('`totalCount` of all designs', {}),
  counted('`totalCount` with a range of mass', { massKg: { min: 100 } }),
  {
    name: '`totals` of all choices',
    query: '{ compareChoices(first: 0) { totals { savedLossW } } }',
    variables: () => ({}),
  },
];
