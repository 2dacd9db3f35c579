import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { codedMethods, codedViolations, codedWarnings, wordWarning } from '../../reactor/findings';
import { marginsOf } from '../../reactor/margins';
import type * as reactor from '../../reactor/types';
import type { Context } from '../context';
import { CodedFinding, Method, Violation } from './findings';
import { CalculationSheet, Margin } from './sheet';

@Resolver(() => CalculationSheet)
export class FindingsResolver {
  @FieldResolver(() => [Violation], { description: 'Empty when every limit is met.' })
  violations(@Root() sheet: reactor.CalculationSheet, @Ctx() { t }: Context): object[] {
    return codedViolations(sheet, t);
  }

  @FieldResolver(() => [String], {
    description: 'Where the model is stretched, or the winding departs from the construction.',
  })
  warnings(@Root() sheet: reactor.CalculationSheet, @Ctx() { t }: Context): string[] {
    return sheet.warnings.map((warning) => wordWarning(warning, t));
  }

  @FieldResolver(() => [CodedFinding], { description: 'The `warnings`, with their codes and values.' })
  codedWarnings(@Root() sheet: reactor.CalculationSheet, @Ctx() { t }: Context): object[] {
    return codedWarnings(sheet, t);
  }

  @FieldResolver(() => [Method], { description: 'How its figures were computed, and what that was checked against.' })
  methods(@Root() sheet: reactor.CalculationSheet, @Ctx() { t }: Context): object[] {
    return codedMethods(sheet, t);
  }

  @FieldResolver(() => [Margin], { description: 'How it stands to each limit that is set.' })
  margins(@Root() sheet: reactor.CalculationSheet, @Ctx() { t }: Context): reactor.Margin[] {
    return marginsOf(sheet).map((margin) => ({ ...margin, label: t(margin.label) }));
  }
}
