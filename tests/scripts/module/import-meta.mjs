import * as self from "./import-meta.mjs";

const { url, filename, dirname } = import.meta;
console.log(url.startsWith("file:///"), decodeURIComponent(url).endsWith(filename));
console.log(filename.slice(dirname.length));
console.log(import.meta === import.meta, Object.getPrototypeOf(import.meta));
import(url).then((byUrl) => console.log(byUrl === self));
import(filename).then((byPath) => console.log(byPath === self));
