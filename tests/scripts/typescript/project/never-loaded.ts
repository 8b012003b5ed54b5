export class Unused {}
console.log('never');
