// A host's global that is declared or assigned before its first use is never made.
const run = (0, eval);
run('var TextEncoder; var URLSearchParams = 1; function AbortController() {}; Blob = 2;');
console.log(typeof TextEncoder, URLSearchParams, AbortController.length, Blob);
console.log(Object.getOwnPropertyDescriptor(globalThis, 'AbortController'));
console.log(Object.getOwnPropertyDescriptor(globalThis, 'Blob'));
