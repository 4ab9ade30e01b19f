const MAX_LENGTH = 60;
const MAX_ELEMENTS = 4;
const MAX_FIELDS = 12;
const MAX_DEPTH = 3;

/** What an object says that it is. Unlike `instanceof`, it holds for one from another realm, as under Jest. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** True for a Date of any realm. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/** Shows a value in an error message. Never throws, whatever the value. */
export function describe(value: unknown): string {
  const text = show(value, 0);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The text looks like JSON, but it has the values that JSON would hide or refuse, which are often the cause. */
function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (depth === MAX_DEPTH) return '…';
  let prefix = '';
  try {
    if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
    if (Array.isArray(value)) return showElements(value, depth);
    const name = value.constructor?.name;
    if (name && name !== 'Object') prefix = `${name} `;
    // A collection's `toJSON` refuses an infinity, and its `toArray` does not.
    const { toJSON, toArray = toJSON } = value as { toJSON?: unknown; toArray?: unknown };
    return (
      prefix +
      (typeof toArray === 'function' ? show(toArray.call(value), depth + 1) : showFields(value, depth))
    );
  } catch {
    // A getter or a proxy has thrown. The class's name is still worth showing.
    return `${prefix}object`;
  }
}

function showElements(array: unknown[], depth: number): string {
  const shown = Array.from(array.slice(0, MAX_ELEMENTS), (element) => show(element, depth + 1));
  return `[${[...shown, ...(array.length > MAX_ELEMENTS ? ['…'] : [])].join(', ')}]`;
}

function showFields(object: object, depth: number): string {
  const fields = Object.entries(object).slice(0, MAX_FIELDS);
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${show(field, depth + 1)}`).join()}}`;
}
