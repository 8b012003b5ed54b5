declare module 'binding:http-server' {
  import type { Handle } from 'binding:loop';
  export type Listener = { readonly brand: 'Listener' };
  export type Client = { readonly brand: 'Client' };
  export type Connection = { readonly brand: 'Connection' };
  export type Address = { address: string; family: string; port: number };
  export type Head = [method: string, target: string, version: string, headers: [string, string][]];
  export function listen(
    host: string | undefined,
    port: number,
    handle: Handle,
    accepted: (client: Client, local: Address, remote: Address) => void,
  ): [Listener, Address];
  export function stop(listener: Listener): void;
  /** After 'data' and after 'end' it waits for `resume`. 'close' closes the handle. */
  export function serve(
    client: Client,
    handle: Handle,
    listener: (event: 'head' | 'data' | 'end' | 'close', value: any) => void,
  ): Connection;
  export function resume(connection: Connection): void;
  /** The next write must wait for the callback, which never comes if the connection closes. */
  export function write(
    connection: Connection,
    before: string,
    bytes: Uint8Array,
    after: string,
    callback: () => void,
  ): void;
  export function close(connection: Connection): void;
}
