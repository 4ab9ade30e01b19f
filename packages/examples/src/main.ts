import * as calendar from './calendar.js';
import * as leaderboard from './leaderboard.js';
import * as median from './median.js';
import * as nearest from './nearest.js';
import * as orderBook from './order-book.js';
import * as search from './search.js';
import { heading } from './show.js';
import * as sweep from './sweep.js';
import * as window from './window.js';
import * as words from './words.js';

const EXAMPLES = new Map<string, [run: () => void, summary: string]>([
  ['words', [words.run, 'indexes, views and set algebra on English words (the default)']],
  ['search', [search.run, 'words that have these letters and lack those, a page at a time']],
  ['leaderboard', [leaderboard.run, 'a rank, a page and a changed score']],
  ['median', [median.run, 'a rolling median and percentile']],
  ['order-book', [orderBook.run, 'the best price and the depth in a range']],
  ['nearest', [nearest.run, 'the reading nearest to a timestamp, among 2,000,000']],
  ['sweep', [sweep.run, 'the closest pair of points, by a sweep line with cursors']],
  ['calendar', [calendar.run, 'a slot that suits everyone, and a deadline in working hours']],
  ['window', [window.run, 'how many events since a time']],
]);

const chosen: string | undefined = process.argv[2];
const example = EXAMPLES.get(chosen ?? 'words');
if (example) {
  example[0]();
} else {
  console.error(`There is no example named "${chosen}".`);
  process.exitCode = 2;
}
if (!example || chosen === undefined) {
  heading('Examples: npm start -- <name>');
  for (const [name, [, summary]] of EXAMPLES) console.log(`  ${name.padEnd(13)}${summary}`);
}
