export { couple } from './coupling';
export { invertComplex, solveComplex, solveReal } from './linear';
export { squareFields } from './field';
