import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import type { Problem } from '../../files/problems';
import type { Context } from '../context';
import { FileProblem } from './import';

@ObjectType({ description: "One of the values that a problem's message is made from." })
class FileProblemValue {
  @Field(() => String, { description: 'Such as "term" or "found".' })
  name!: string;

  @Field(() => String, { description: 'As it stands in the message.' })
  text!: string;
}

@Resolver(() => FileProblem)
export class FileProblemResolver {
  @FieldResolver(() => String, { description: 'What was found, and how to mend it.' })
  message(@Ctx() { t }: Context, @Root() { statement, message }: Problem): string {
    return statement ? t(statement) : message;
  }

  @FieldResolver(() => String, { nullable: true, description: 'Its kind, such as "UNKNOWN_COLUMN", for programs.' })
  code(@Root() { statement }: Problem): string | null {
    return statement?.code ?? null;
  }

  @FieldResolver(() => [FileProblemValue], { description: 'What its message is made from.' })
  values(@Ctx() { t }: Context, @Root() { statement }: Problem): FileProblemValue[] {
    // Not translated: the template only puts one value into words.
    return Object.entries(statement?.values ?? {}).map(([name, value]) => ({ name, text: t('{{value}}', { value }) }));
  }
}
