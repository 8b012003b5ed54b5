declare module 'binding:messaging' {
  import type { Handle } from 'binding:loop';
  export type Port = { readonly brand: 'Port' };
  export type Message = { readonly brand: 'Message' };
  /**
   * `describe` gets each instance of a class, and returns data for `revive` or undefined. Of a proxy
   * it says whether that passes for a plain object.
   */
  export function serialize(
    value: unknown,
    buffers: unknown[],
    describe: (object: any, isProxy?: true) => unknown,
    ...ports: Port[]
  ): Message;
  export function deserialize(message: Message, revive: (data: any) => object): any;
  export function portsOf(message: Message): Port[];
  export function createChannel(): [Port, Port];
  export function joinBroadcast(name: string): Port;
  /** Where messages for a thread wait, while it runs. */
  export function mailboxOf(threadId: number): Port | undefined;
  /** Puts a message in the port's own queue. */
  export function deliver(port: Port, message: Message): void;
  /** Calls back through the handle once for each message, old or new, and once for the end. */
  export function listen(port: Port, handle: Handle, callback: () => void): void;
  export function release(port: Port): void;
  export function post(port: Port, message: Message): void;
  export function receive(port: Port): Message | undefined;
  /** Whether it is closed and has no message left. */
  export function isFinished(port: Port): boolean;
  export function close(port: Port): void;
}
