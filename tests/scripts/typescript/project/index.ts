import { Shape, Level } from './shapes';
import Described from './described';
export { Shape, Level, Described };
export { area, Point, Shape as Renamed, default } from './shapes.js';
export type { Unused } from './never-loaded';
export { type Unused as Again } from './never-loaded';
export type * as Types from './never-loaded';
export * from './described';
export enum Color { Red = 'red' }
export declare const elsewhere: number;
interface Local {}
export { Local };
