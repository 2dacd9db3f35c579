import { StrayFieldResolver } from './field.resolver';
import { SheetResolver } from './sheet.resolver';

export { ConstructionInput, LossModel } from './construction';
export { DutyInput } from './duty';
export { LimitsInput } from './limits';
export { Rating, RatingInput } from './rating';
export { Requirements, RequirementsInput } from './requirements';
export { CalculationSheet } from './sheet';
export { WindingInput } from './winding';

export const resolvers = [SheetResolver, StrayFieldResolver];
