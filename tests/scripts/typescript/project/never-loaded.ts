export class Unused {}
export namespace Measures { export type Size = number; }
console.log('never');
