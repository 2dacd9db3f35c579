export { couple } from './coupling';
export { invertComplex, solveComplex, solveReal, substitute } from './linear';
export { squareFields } from './field';
export { addRootChange, addSquareChange, blend, meanProduct, raise, squareChange, threshold } from './units';
export { influencesAt } from './influences';
