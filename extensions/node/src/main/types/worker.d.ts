declare module 'binding:worker' {
  import type { Handle } from 'binding:loop';
  import type { Message, Port } from 'binding:messaging';
  export type Thread = { readonly brand: 'Thread' };
  export const threadId: number;
  export const parentPort: Port | undefined;
  /** Throws unless the context may create threads. */
  export function requireThreads(): void;
  /** The listener gets no arguments when the worker starts. Its end closes the handle. */
  export function start(
    port: Port,
    handle: Handle,
    listener: (exitCode?: number, error?: Message) => void,
  ): [Thread, threadId: number];
  export function terminate(thread: Thread): void;
  export function runFile(path: string): void;
}
