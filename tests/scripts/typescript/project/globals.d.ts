export const enum Global { One = 1, Two }
export function described(): void;
export default class { x: number }
declare global { interface Window { x: 1 } }
declare module 'other' { import x from 'y'; export default x; export * from 'z'; }
