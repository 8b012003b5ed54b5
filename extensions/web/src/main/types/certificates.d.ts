declare module 'binding:certificates' {
  import type { Handle } from 'binding:keys';
  /** Sets of attributes. */
  export type Name = [label: string, text: string][][];
  export type GeneralName = [kind: string, value: string | Name];
  export type Facts = {
    subject: Name;
    issuer: Name;
    names: GeneralName[];
    access: [method: string, place: GeneralName][];
    ca: boolean;
    usages?: string[];
    from: number;
    to: number;
    serial: string;
    key: Uint8Array;
    raw: Uint8Array;
  };
  /** From PEM or DER. */
  export function describe(certificate: Uint8Array): Facts;
  export function isSignedBy(certificate: Uint8Array, key: Handle): boolean;
  export function readSpkac(
    der: Uint8Array,
  ): [key: string, challenge: Uint8Array, holds: boolean] | undefined;
}
