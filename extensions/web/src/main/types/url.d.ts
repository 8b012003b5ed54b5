declare module 'binding:url' {
  export type UrlRecord = { readonly brand: 'UrlRecord' };
  export type Attribute =
    | 'protocol'
    | 'username'
    | 'password'
    | 'host'
    | 'hostname'
    | 'port'
    | 'pathname'
    | 'search'
    | 'hash';
  export type Parts = Record<Attribute | 'href' | 'origin', string> & { record: UrlRecord };
  export function parse(input: string, base?: string): Parts | undefined;
  export function set(record: UrlRecord, attribute: Attribute, value: string): Parts;
  /** Empty if it is not a valid host. */
  export function domainToAscii(domain: string): string;
  export function domainToUnicode(domain: string): string;
  export function percentDecode(text: string): Uint8Array<ArrayBuffer>;
  export function formEncode(text: string): string;
  export function formParse(text: string): [string, string][];
}
