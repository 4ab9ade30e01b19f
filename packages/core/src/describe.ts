const MAX_LENGTH = 60;

/** Shows a value in an error message. Never throws, whatever the value. */
export function describe(value: unknown): string {
  let text: string;
  try {
    if (typeof value === 'bigint') text = `${value}n`;
    else if (typeof value === 'function') text = 'a function';
    else if (Array.isArray(value)) text = `[${value.slice(0, 5).map(describeElement).join(', ')}]`;
    else if (value instanceof Date) text = value.toString();
    else if (typeof value === 'number' || typeof value === 'symbol') text = value.toString();
    else text = JSON.stringify(value) ?? 'undefined';
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return 'an object';
  }
}

function describeElement(element: unknown, index: number): string {
  return index === 4 || Array.isArray(element) ? '…' : describe(element);
}
