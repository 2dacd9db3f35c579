// What the physics takes and gives. All of it is plain data, and each quantity has its unit in its name.
export type * from './encapsulation';
export type * from './field';
export type * from './requirements';
export type * from './sheet';
export type * from './winding';
