import { registerEnumType } from 'type-graphql';
import type * as choices from '../../catalog/choices/compare-choices';
import type * as orders from '../../catalog/designs/orders';
import { DesignOrigin, Intent } from '../../db/generated/enums';

export { DesignOrigin, Intent };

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
    MATERIAL_SAVING: { description: 'The least aluminum: the light end of a front.' },
    LOSS_SAVING: { description: 'The lowest loss: the heavy end of a front.' },
    COMPROMISE: { description: 'The knee of a front, with mass and loss each scaled to the front’s range.' },
    LOWEST_COST: { description: 'The lowest cost of aluminum plus capitalized loss. A recommendation needs prices.' },
    OTHER: { description: 'A reason that the note gives. For selections only.' },
  },
});

export const DesignOrder: { [Order in orders.DesignOrder]: Order } = {
  NEWEST: 'NEWEST',
  LIGHTEST: 'LIGHTEST',
  LOWEST_LOSS: 'LOWEST_LOSS',
};
export type DesignOrder = orders.DesignOrder;

registerEnumType(DesignOrder, {
  name: 'DesignOrder',
  description: 'The order of a search. A cursor belongs to the order that gave it.',
  valuesConfig: {
    NEWEST: { description: 'The latest stored first.' },
    LIGHTEST: { description: 'The least mass first.' },
    LOWEST_LOSS: { description: 'The least loss first.' },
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
