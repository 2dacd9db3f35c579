export { couple } from './coupling';
export { invertComplex, solveComplex, solveReal } from './linear';
