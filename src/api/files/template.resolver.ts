import { Arg, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { mayChangeTemplate } from '../../catalog/access';
import * as templates from '../../catalog/transfer/templates';
import { listMeanings } from '../../files/mapping';
import type { Context } from '../context';
import { listCost } from '../cost';
import { ImportMeaning, ImportTemplate, MappingInput } from './mapping';

@Resolver(() => ImportTemplate)
export class ImportTemplateResolver {
  @Query(() => [ImportMeaning], { complexity: listCost(100), description: 'What a mapping can take a column for.' })
  importMeanings(@Ctx() { t }: Context): ImportMeaning[] {
    return listMeanings().map((meaning) => ({ ...meaning, label: t(meaning.label) }));
  }

  @Query(() => [ImportTemplate], {
    complexity: listCost(templates.MAX_TEMPLATES),
    description: "The team's templates, by name. Every user may use them.",
  })
  importTemplates(@Ctx() { database }: Context): Promise<templates.Template[]> {
    return templates.listTemplates(database.prisma);
  }

  @Mutation(() => ImportTemplate, {
    description: "Keeps a mapping under a name. A template with that name is replaced, if it is the user's to change.",
  })
  saveImportTemplate(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'What imports call it by.' }) name: string,
    @Arg('mapping', () => MappingInput, { description: 'All of its rules.' }) mapping: MappingInput,
  ): Promise<templates.Template> {
    return templates.saveTemplate(database, actor, name, mapping);
  }

  @Mutation(() => ImportTemplate, { description: 'Takes a template out of use, and frees its name.' })
  archiveImportTemplate(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: "The template's." }) name: string,
  ): Promise<templates.Template> {
    return templates.archiveTemplate(database, actor, name);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the user saved it first, or is an administrator.' })
  mayChange(@Ctx() { actor }: Context, @Root() template: templates.Template): boolean {
    return mayChangeTemplate(actor, template);
  }
}
