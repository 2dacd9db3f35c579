import { registerEnumType } from 'type-graphql';
import type * as choices from '../../catalog/choices/compare-choices';
import type * as orders from '../../catalog/designs/orders';
import type * as standing from '../../catalog/designs/standing';
import { DesignOrigin, Intent, ReactorKind } from '../../db/generated/enums';

export { DesignOrigin, Intent, ReactorKind };

registerEnumType(ReactorKind, {
  name: 'ReactorKind',
  description: 'What a reactor is ordered for.',
  valuesConfig: {
    SERIES: { description: 'In series with a capacitor bank, at a percentage of its reactance.' },
    FILTER: { description: 'Tunes a capacitor bank to a harmonic.' },
    CURRENT_LIMITING: { description: 'In a feeder, to limit the current of a fault.' },
    SHUNT: { description: 'From line to neutral, to take reactive power.' },
  },
});

export const DesignState: { [State in standing.DesignState]: State } = {
  CANDIDATE: 'CANDIDATE',
  SELECTED: 'SELECTED',
  RELEASED: 'RELEASED',
  SUPERSEDED: 'SUPERSEDED',
};
export type DesignState = standing.DesignState;

registerEnumType(DesignState, {
  name: 'DesignState',
  description: 'How far a design has come on its way to the shop.',
  valuesConfig: {
    CANDIDATE: { description: 'Neither selected nor released.' },
    SELECTED: { description: 'It has a selection that is not withdrawn, and is not released.' },
    RELEASED: { description: 'The shop may wind it.' },
    SUPERSEDED: { description: 'It was released, and is not to be wound again.' },
  },
});

registerEnumType(DesignOrigin, {
  name: 'DesignOrigin',
  description: 'How a design came into the library.',
  valuesConfig: {
    RUN: { description: 'A run ended with it on its front.' },
    ADDED: { description: 'Someone stored it with `addDesign`.' },
    IMPORTED: { description: 'It was read from a file.' },
  },
});

registerEnumType(Intent, {
  name: 'Intent',
  description: 'What a design is selected or recommended for.',
  valuesConfig: {
    MATERIAL_SAVING: {
      description: 'The end of a front with the least conductor, or under WORKS_COST the lowest cost.',
    },
    LOSS_SAVING: { description: 'The lowest loss: the heavy end of a front.' },
    COMPROMISE: { description: 'The knee of a front, with both objectives scaled to the front’s range.' },
    LOWEST_COST: { description: 'The lowest `lifetimeCost`. A recommendation needs prices.' },
    OTHER: { description: 'A reason that the note gives. For selections only.' },
  },
});

export const DesignOrder: { [Order in orders.DesignOrder]: Order } = {
  NEWEST: 'NEWEST',
  LIGHTEST: 'LIGHTEST',
  LOWEST_LOSS: 'LOWEST_LOSS',
  SMALLEST_BORE: 'SMALLEST_BORE',
  LOWEST_WORKS_COST: 'LOWEST_WORKS_COST',
  STATE: 'STATE',
  CUSTOMER: 'CUSTOMER',
  KIND: 'KIND',
  SYSTEM_VOLTAGE: 'SYSTEM_VOLTAGE',
};
export type DesignOrder = orders.DesignOrder;

registerEnumType(DesignOrder, {
  name: 'DesignOrder',
  description:
    'The order of a search. Designs that lack its value come last. A cursor belongs to the order that gave it.',
  valuesConfig: {
    NEWEST: { description: 'The latest stored first.' },
    LIGHTEST: { description: 'The least mass first.' },
    LOWEST_LOSS: { description: 'The least loss first.' },
    SMALLEST_BORE: { description: 'The least inner diameter first.' },
    LOWEST_WORKS_COST: { description: 'The cheapest to make first.' },
    STATE: { description: 'Released, selected, superseded, and then candidates; in each, the latest stored first.' },
    CUSTOMER: { description: 'By the name of the customer.' },
    KIND: { description: 'By the name of the order’s `ReactorKind`.' },
    SYSTEM_VOLTAGE: { description: 'The lowest system voltage first.' },
  },
});

export const ChoiceSource: { [Source in choices.ChoiceSource]: Source } = {
  SELECTION: 'SELECTION',
  FRONT_END: 'FRONT_END',
};

registerEnumType(ChoiceSource, {
  name: 'ChoiceSource',
  description: 'Where one side of a comparison comes from.',
  valuesConfig: {
    SELECTION: { description: 'A person selected it with that intent.' },
    FRONT_END: { description: 'Nobody did, so it is that end of the best front.' },
  },
});
