export interface Shape { side: number }
export type Point = { x?: number };
export enum Level { Low, High }
export function area(shape: Shape): number;
export function area(shape: any) { return shape.side ** 2; }
export default abstract class Unit { constructor(readonly size = 1) {} }
