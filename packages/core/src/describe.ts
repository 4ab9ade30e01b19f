/** Shows a value in an error message. Never throws, whatever the value. */
export function describe(value: unknown): string {
  const MAX_LENGTH = 60;
  let text = '';
  try {
    if (typeof value === 'bigint') text = `${value}n`;
    else if (typeof value === 'function') text = 'a function';
    else if (Array.isArray(value))
      text = `[${value
        .slice(0, 5)
        .map((element, i) => (i === 4 || Array.isArray(element) ? '…' : describe(element)))
        .join(', ')}]`;
    else if (value instanceof Date || typeof value === 'number' || typeof value === 'symbol')
      text = String(value);
    else {
      // The class's name stays even if the JSON fails.
      const name = typeof value === 'object' && value?.constructor?.name;
      if (name && name !== 'Object') text = `${name} `;
      text += JSON.stringify(value);
    }
  } catch {
    text += 'object';
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
