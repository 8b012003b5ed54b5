/** What `node:events` makes. Its methods are put on a plain function, where tsc cannot see them. */
interface NodeEmitter {
  on(name: string | symbol, listener: AnyFunction): this;
  addListener(name: string | symbol, listener: AnyFunction): this;
  prependListener(name: string | symbol, listener: AnyFunction): this;
  once(name: string | symbol, listener: AnyFunction): this;
  prependOnceListener(name: string | symbol, listener: AnyFunction): this;
  off(name: string | symbol, listener: AnyFunction): this;
  removeListener(name: string | symbol, listener: AnyFunction): this;
  removeAllListeners(name?: string | symbol): this;
  emit(name: string | symbol, ...args: unknown[]): boolean;
  listeners(name: string | symbol): AnyFunction[];
  rawListeners(name: string | symbol): AnyFunction[];
  listenerCount(name: string | symbol, listener?: AnyFunction): number;
  eventNames(): (string | symbol)[];
  setMaxListeners(n: number): this;
  getMaxListeners(): number;
}

interface EventEmitterClass {
  new (options?: { captureRejections?: boolean }): NodeEmitter;
  (options?: { captureRejections?: boolean }): void;
  prototype: NodeEmitter;
  EventEmitter: EventEmitterClass;
  errorMonitor: symbol;
  captureRejectionSymbol: symbol;
  defaultMaxListeners: number;
  once(emitter: object, name: string | symbol, options?: object): Promise<any[]>;
  on(emitter: object, name: string | symbol, options?: object): AsyncIterableIterator<any[]>;
}
