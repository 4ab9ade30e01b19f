import { describe } from './describe.js';
import { ConcurrentModificationError } from './errors.js';

/** The hook through which Node's `console.log` asks an object to show itself. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  /** chai passes its function for showing a value here, where Node passes it as a third argument. */
  inspect?: Inspect;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** How the caller of a hook shows a value. Node passes that as a third argument, which other tools leave out. */
export function inspectorFor(options: InspectOptions | undefined, inspect: Inspect | undefined): Inspect {
  return inspect ?? options?.inspect ?? describe;
}

// Node cannot see a cycle that passes through a custom inspector.
const inProgress = new WeakSet<object>();

/** Returns `show()`, or the text `circular` if `holder` is already being shown further up the stack. */
export function unlessCircular(holder: object, circular: string, show: () => string): string {
  if (inProgress.has(holder)) return circular;
  inProgress.add(holder);
  try {
    return show();
  } finally {
    inProgress.delete(holder);
  }
}

/** What to show of an object. */
export interface Display {
  readonly name: string;
  readonly items: Iterable<unknown>;
  /** Counts the items. A view has to search for that, which may throw. */
  readonly count?: () => number;
  /** Whether the items are entries, to show as a Map's. */
  readonly entries?: boolean;
}

/** What to show for an error that a read has thrown. Printing never throws, because it is how such errors get found. */
export function showFailure(error: unknown): string {
  if (error instanceof ConcurrentModificationError) return '<ended by a change>';
  return `<${error instanceof Error ? `${error.name}: ${error.message}` : `threw ${describe(error)}`}>`;
}

/** Shows items as Node shows those of a Set or a Map. */
export function inspectItems(
  holder: object,
  { name, items, count, entries }: Display,
  depth: number | null,
  options: InspectOptions = {},
  inspect?: Inspect,
): string {
  if (depth !== null && depth < 0) return count === undefined ? name : `[${name}]`;
  const show = (value: unknown): string =>
    inspectorFor(options, inspect)(value, { ...options, depth: depth === null ? null : depth - 1 });
  return unlessCircular(holder, '[Circular]', () => {
    const parts: string[] = [];
    let size: number | undefined;
    try {
      size = count?.();
      for (const item of items) {
        if (parts.length >= (options.maxArrayLength ?? Infinity)) {
          parts.push(showRest(size === undefined ? undefined : size - parts.length));
          break;
        }
        parts.push(entries ? (item as unknown[]).map(show).join(' => ') : show(item));
      }
    } catch (error) {
      parts.push(showFailure(error));
    }
    return `${name}${size === undefined ? '' : `(${size})`} ${layOut(parts, options, inspect)}`;
  });
}

/** Puts texts between braces. The host breaks the lines as it would a Set's, because it knows their width on screen. */
function layOut(parts: string[], options: InspectOptions, inspect: Inspect | undefined): string {
  if (inspect === undefined) return `{ ${parts.join(', ')} }`;
  const standIns = new Set(parts.map((part) => ({ [INSPECT]: () => part })));
  const text = inspect(standIns, { ...options, depth: null, maxArrayLength: null });
  return text.slice(text.indexOf('{'));
}

function showRest(count: number | undefined): string {
  return count === undefined ? '... more items' : `... ${count} more item${count === 1 ? '' : 's'}`;
}
