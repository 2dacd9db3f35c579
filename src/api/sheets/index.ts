import { StrayFieldResolver } from './field.resolver';
import { FindingsResolver } from './findings.resolver';
import { RequirementFieldsResolver } from './requirement-fields.resolver';
import { SheetResolver } from './sheet.resolver';

export * from './enums';
export { served } from '../../reactor/findings';
export { CodedFinding } from './findings';
export * from './requirements';
export { CalculationSheet } from './sheet';
export { WindingInput } from './winding';

export const resolvers = [SheetResolver, FindingsResolver, StrayFieldResolver, RequirementFieldsResolver];
