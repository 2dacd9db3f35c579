import { Args, ArgsType, Ctx, Field, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { formValuesOf, type SpecificationForm } from '../../catalog/specification-form';
import { orderOf, requirementsOf } from '../../catalog/specifications';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import * as typed from '../../files/typed/fields';
import type * as orders from '../../reactor/orders';
import { isHint } from '../../reactor/orders/notes';
import { SET_BY_ORDER } from '../../reactor/orders/read-order';
import { basisOf } from '../../reactor/orders/retype';
import { SHOP_PATHS } from '../../reactor/orders/shop';
import { statedOf } from '../../reactor/orders/stated';
import type * as reactor from '../../reactor/types';
import { checkRequest, specify } from '../../runs/specify';
import type { Context } from '../context';
import { listCost, workCost } from '../cost';
import { Specification } from '../projects/specification';
import { Run } from '../runs/run';
import { RunSettingsInput } from '../runs/settings';
import { CalculationSheet } from '../sheets';
import { NULLABLE, objectType } from '../sheets/declare';
import {
  Basis,
  checkOf,
  FieldText,
  FormLayout,
  SHOWN_DIGITS,
  SpecificationCheck,
  SpecificationFormInput,
  type FormCheck,
  type ServedFormLayout,
} from './form';
import { wordedNotes } from './order';
import { loadShop, loadShopVersion } from './shop.resolver';

const FORM_COST = 1000;
const TEXTS_COST = listCost(typed.TYPED_FIELDS.length);

const Specified = objectType('Specified', 'What `specify` stored.', {
  specification: [Specification, 'The specification.'],
  run: [Run, 'Its run, queued. Null without settings.', NULLABLE],
});

@ArgsType()
class SpecifyArgs {
  @Field(() => SpecificationFormInput, { description: 'What was typed.' })
  form!: SpecificationForm;

  @Field(() => RunSettingsInput, {
    nullable: true,
    description:
      'The settings of a run. Omitted: no run. With works prices, the objective is WORKS_COST unless it is given.',
  })
  settings?: RunSettingsInput | null;
}

@Resolver(() => Specification)
export class FormResolver {
  @Query(() => FormLayout, { complexity: workCost(FORM_COST), description: 'The fields of an order, for forms.' })
  formLayout(@Ctx() { t }: Context): ServedFormLayout {
    const orderFields = typed.ORDER_FIELDS.map((field) => ({
      path: field.path,
      label: t(field.label),
      description: t(field.description),
      unit: field.unit ?? null,
      choices: field.kind === 'choice' ? field.choices : null,
      kinds: field.kinds ?? null,
    }));
    return { orderFields, setByOrder: SET_BY_ORDER, setByShop: SHOP_PATHS };
  }

  @Query(() => SpecificationCheck, {
    complexity: workCost(FORM_COST),
    description: 'Works out a form, and lists all its faults. Stores nothing.',
  })
  async checkSpecification(
    @Ctx() { database, actor, t }: Context,
    @Args(() => SpecifyArgs) args: SpecifyArgs,
  ): Promise<FormCheck> {
    const { problems, filled, rating, title, notes } = await checkRequest(database, actor, args, t);
    const [derivation, hints] = [notes.filter((note) => !isHint(note)), notes.filter(isHint)].map((each) =>
      wordedNotes(each, t),
    );
    return { ...checkOf(problems, filled, t), rating, title, derivation, hints };
  }

  @Mutation(() => Specified, {
    complexity: workCost(FORM_COST),
    description:
      'Stores a specification, its project if need be, and a run: all or nothing. ' +
      'If the project holds the very same specification already, that one is used.',
  })
  specify(
    @Ctx() { database, actor, t }: Context,
    @Args(() => SpecifyArgs) args: SpecifyArgs,
  ): ReturnType<typeof specify> {
    return specify(database, actor, args, t);
  }

  @FieldResolver(() => Basis, { description: 'FACTORY if its thermal model is PHYSICAL.' })
  basis(@Root() specification: SpecificationRow): orders.Basis {
    return basisOf(requirementsOf(specification));
  }

  @FieldResolver(() => [FieldText], {
    complexity: TEXTS_COST,
    description: 'Its order and all its requirements, as texts.',
  })
  values(@Root() specification: SpecificationRow): typed.FieldText[] {
    const order = orderOf(specification);
    return typed.textsOf(
      { ...(order && typed.statedOrder(order)), ...statedOf(requirementsOf(specification)) },
      SHOWN_DIGITS,
    );
  }

  @FieldResolver(() => [FieldText], {
    complexity: TEXTS_COST,
    description: 'What a form needs to give it again, besides its basis and, unless that is archived, its shop.',
  })
  async typedValues(@Ctx() context: Context, @Root() specification: SpecificationRow): Promise<typed.FieldText[]> {
    const { shopVersionId } = specification;
    const version = shopVersionId ? await loadShopVersion(context, shopVersionId) : null;
    const inUse = version && !(await loadShop(context, version.shopId)).archivedAt;
    return formValuesOf(specification, inUse ? version : null);
  }
}

@Resolver(() => CalculationSheet)
export class SheetValuesResolver {
  @FieldResolver(() => [FieldText], { complexity: TEXTS_COST, description: 'Its requirements as texts, for display.' })
  requirementValues(@Root() sheet: reactor.CalculationSheet): typed.FieldText[] {
    return typed.textsOf(statedOf(sheet.requirements), SHOWN_DIGITS);
  }
}
