declare module 'binding:vm' {
  export type Realm = { readonly brand: 'Realm' };
  export type Code = { readonly brand: 'Code' };
  export function createRealm(sandbox: object): Realm;
  export function compileScript(text: string, name: string): Code;
  export function runScript(code: Code, realm?: Realm, timeout?: number): unknown;
  export function compileFunction(
    text: string,
    name: string,
    parameters: string[],
    realm?: Realm,
  ): AnyFunction;
}
