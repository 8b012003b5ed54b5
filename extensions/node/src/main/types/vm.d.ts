declare module 'binding:vm' {
  export type Realm = { readonly brand: 'Realm' };
  export type Code = { readonly brand: 'Code' };
  export function createRealm(sandbox: object | undefined, refusesEval: boolean): Realm;
  export function compileScript(text: string, name: string): Code;
  /** With `ownJobs`, the promise jobs that the script adds run before this returns. */
  export function runScript(
    code: Code,
    realm?: Realm,
    timeout?: number,
    breakOnSigint?: boolean,
    ownJobs?: boolean,
  ): unknown;
  export function compileFunction(
    text: string,
    name: string,
    parameters: string[],
    realm?: Realm,
  ): AnyFunction;
}
