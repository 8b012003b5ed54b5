declare module 'binding:console' {
  type Writer = { write(text: string): unknown; isTTY?: boolean; inspectOptions?: object };
  /** The global console. */
  export function console(): object;
  /** As it was before any program changed it. */
  export function method(name: string): AnyFunction;
  /** From now on the global console writes through this. */
  export function redirect(descriptor: 1 | 2, writer: object): void;
  /** A receiver for the methods, with groups, counters and timers of its own. */
  export function create(out: Writer, err: Writer, groupIndentation: number): object;
}
