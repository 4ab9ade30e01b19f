/** The hook through which Node's `console.log` asks an object to show itself. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  breakLength?: number;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

// Node cannot see a cycle that passes through a custom inspector.
const inProgress = new WeakSet<object>();

/** Shows a collection as Node shows a Set, or a Map if it has `entries`. */
export function inspectItems(
  collection: Iterable<unknown> & { size: number },
  entries: boolean,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const name = collection.constructor.name;
  if (inProgress.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${name}]`;
  const show = (value: unknown): string =>
    inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
  const parts: string[] = [];
  inProgress.add(collection);
  try {
    for (const item of collection) {
      if (parts.length === options.maxArrayLength) {
        parts.push(`... ${collection.size - parts.length} more items`);
        break;
      }
      parts.push(entries ? (item as unknown[]).map(show).join(' => ') : show(item));
    }
  } finally {
    inProgress.delete(collection);
  }
  const line = parts.join(', ');
  const fits = line.length < (options.breakLength ?? 80) && !line.includes('\n');
  const body = fits ? line && ` ${line} ` : `\n${parts.join(',\n').replace(/^/gm, '  ')}\n`;
  return `${name}(${collection.size}) {${body}}`;
}
