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
    sharesVariables: boolean,
  ): [Thread, threadId: number];
  export function terminate(thread: Thread): void;
  /** The environment that this thread shares with others. It starts empty. */
  export function getVariable(name: string): string | undefined;
  export function setVariable(name: string, value: string): void;
  export function deleteVariable(name: string): void;
  export function variableNames(): string[];
  export function runFile(path: string): void;
}
