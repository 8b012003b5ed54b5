export class Service {}
export interface Options {}
