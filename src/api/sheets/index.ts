import { StrayFieldResolver } from './field.resolver';
import { RequirementFieldsResolver } from './requirement-fields.resolver';
import { SheetResolver } from './sheet.resolver';

export * from './enums';
export * from './requirements';
export { CalculationSheet } from './sheet';
export { WindingInput } from './winding';

export const resolvers = [SheetResolver, StrayFieldResolver, RequirementFieldsResolver];
