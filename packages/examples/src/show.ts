import { inspect } from 'node:util';

const CALL_WIDTH = 58;

/** Prints the source text of a call beside its result, so that the two cannot disagree. */
export function show(call: () => unknown): void {
  const source = call.toString().replace('() =>', '').trimStart();
  const result = inspect(call(), { breakLength: Infinity, compact: true, numericSeparator: true });
  console.log(`  ${source.padEnd(CALL_WIDTH)} ${result}`);
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}
