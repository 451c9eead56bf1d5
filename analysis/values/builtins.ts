/** What the language's own functions and methods do and give. */
import type { Kind } from './kinds/kind-sets.js';

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** `count` is a number that is never `NaN`; `same` is the kind of the receiver. */
export type ReturnKind = Kind | 'count' | 'same' | 'any';

function byName(lists: Partial<Record<ReturnKind, string>>): ReadonlyMap<string, ReturnKind> {
  const entries = Object.entries(lists) as [ReturnKind, string][];
  return new Map(
    entries.flatMap(([result, names]) => [...words(names)].map((name) => [name, result] as const)),
  );
}

/** Methods that change nothing, by what they return. */
export const PURE_METHODS = byName({
  string: `charAt join normalize padEnd padStart repeat replace replaceAll substr substring trim
    trimEnd trimLeft trimRight trimStart toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase
    toString toFixed toPrecision toExponential toISOString toDateString toTimeString toUTCString
    toLocaleString toLocaleDateString toLocaleTimeString`,
  boolean:
    'endsWith every has hasOwnProperty includes isSubsetOf isSupersetOf some startsWith test',
  count: 'findIndex findLastIndex indexOf lastIndexOf localeCompare',
  number: `charCodeAt getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth
    getSeconds getTime getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours
    getUTCMinutes getUTCMonth getUTCSeconds`,
  array: 'filter flat flatMap map split toReversed toSorted toSpliced with',
  object: 'entries keys matchAll values',
  function: 'bind',
  same: 'concat slice',
  undefined: 'forEach',
  any: 'at codePointAt exec find findLast match reduce reduceRight toJSON valueOf',
});

/** Methods that change their receiver, whatever it is. */
export const MUTATING_METHODS = words(`copyWithin fill pop push reverse shift sort splice unshift
  setDate setFullYear setHours setMilliseconds setMinutes setMonth setSeconds setTime setUTCDate
  setUTCFullYear setUTCHours setUTCMilliseconds setUTCMinutes setUTCMonth setUTCSeconds`);

/** These change a `Map`, a `Set` or `URLSearchParams`; on other values they may mean anything. */
export const COLLECTION_WRITERS = words('add append clear delete set');

/** Methods whose first argument is called with each element. */
export const ITERATING_METHODS = words(`every filter find findIndex findLast findLastIndex flatMap
  forEach map reduce reduceRight some sort toSorted`);

/** Global functions and constructors that change nothing, by what they return. */
export const PURE_GLOBALS = byName({
  string: `String String.fromCharCode String.fromCodePoint String.raw JSON.stringify atob btoa
    decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape`,
  boolean: `Boolean Array.isArray Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger
    Object.hasOwn Object.is Object.isFrozen Reflect.has URL.canParse isFinite isNaN`,
  number: `Number Number.parseFloat Number.parseInt Date.UTC Date.parse parseFloat parseInt Math.abs
    Math.acos Math.asin Math.atan Math.atan2 Math.cbrt Math.ceil Math.cos Math.exp Math.floor
    Math.fround Math.hypot Math.log Math.log10 Math.log2 Math.max Math.min Math.pow Math.round
    Math.sign Math.sin Math.sqrt Math.tan Math.trunc`,
  bigint: 'BigInt',
  array: `Array Array.from Array.of Object.entries Object.getOwnPropertyNames Object.keys
    Object.values Reflect.ownKeys`,
  object: `Buffer.concat Buffer.from Object.create Object.fromEntries Object.groupBy Map.groupBy ArrayBuffer Blob Date Error
    Float32Array Float64Array Int32Array Map Object RangeError RegExp Set TextDecoder TextEncoder
    TypeError URL URLSearchParams Uint8Array Uint32Array WeakMap WeakSet Intl.Collator
    Intl.DateTimeFormat Intl.DisplayNames Intl.ListFormat Intl.NumberFormat Intl.PluralRules
    Intl.RelativeTimeFormat Intl.Segmenter`,
  symbol: 'Symbol.for',
  any: 'JSON.parse Object.freeze Object.getPrototypeOf Reflect.get structuredClone',
});

/** Global functions that change their first argument. */
export const MUTATING_GLOBALS = words(`Object.assign Object.defineProperties Object.defineProperty
  Object.setPrototypeOf Reflect.deleteProperty Reflect.set`);

export const NONDETERMINISTIC_GLOBALS = words(`Date.now Math.random Symbol URL.createObjectURL
  crypto.getRandomValues crypto.randomUUID performance.now process.hrtime`);

/** Globals that a server has too. */
export const UNIVERSAL_GLOBALS = words(`Array ArrayBuffer BigInt Blob Boolean Buffer Date Error
  Float32Array Float64Array Function Infinity Int32Array Intl JSON Map Math NaN Number Object Promise
  RangeError React Reflect RegExp Set String Symbol SyntaxError TextDecoder TextEncoder TypeError URL
  URLSearchParams Uint8Array Uint32Array WeakMap WeakSet __DEV__ arguments process undefined`);
