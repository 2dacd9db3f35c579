import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { ShopChanges, ShopRevision } from '../../catalog/shops/shops';
import { DateTime } from '../scalars';
import { inputType, NULLABLE, type FieldTable } from '../sheets/declare';
import { FieldTextInput } from './form';

@ObjectType({ description: 'A named profile of what a shop can wind, and at what prices. Every user sees it.' })
export class Shop {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => DateTime, { nullable: true, description: 'An archived profile can be read, but not copied or revised.' })
  archivedAt!: Date | null;
}

@ObjectType({ description: 'A shop’s profile at one time. It never changes.' })
export class ShopVersion {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Int, { description: 'From 1.' })
  number!: number;

  @Field(() => String, { nullable: true, description: 'Why it was made.' })
  note!: string | null;

  @Field(() => DateTime, { description: 'When it was made.' })
  createdAt!: Date;
}

const VERSION: FieldTable<Omit<ShopRevision, 'basedOn'>> = {
  values: [[FieldTextInput], 'All that the shop states. `formLayout.setByShop` lists the paths.'],
  note: [String, 'Why.', NULLABLE],
};

export const CreateShopInput = inputType('CreateShopInput', 'A shop and its first version.', {
  name: [String, 'No other shop may have it.'],
  ...VERSION,
});

export const ReviseShopInput = inputType<ShopRevision>('ReviseShopInput', 'A shop’s next version, whole.', {
  ...VERSION,
  basedOn: [Int, 'The number of the version that was edited. It is refused if there is a later one.', NULLABLE],
});

export const UpdateShopInput = inputType<ShopChanges>('UpdateShopInput', 'What is omitted stays as it is.', {
  name: [String, 'A new name.', NULLABLE],
  ownerId: [ID, 'The user to hand it to.', NULLABLE],
  archived: [Boolean, 'True archives it; false brings it back.', NULLABLE],
});
