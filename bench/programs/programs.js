// Small programs, of the kinds that a sorted collection is picked for. `input(steps, random)` makes a program's
// data, which is not timed. `run(library, input)` gives a checksum and the collections that it ends with, or nothing if
// the library cannot do the job.
import { reparsed, wordList } from '../keys.js';
import { FALLING, RISING, TEXT } from './libraries.js';

const listOf = (count, make) => Array.from({ length: Math.ceil(count) }, (_, i) => make(i));

/** An integer below a limit, of which the low ones are the likeliest. */
const skewed = (random, limit) => random(1 + random(1 + random(limit)));

const anyWord = (random) => wordList()[random(wordList().length)];

function anyName(random) {
  const word = anyWord(random);
  const rest = random(4) === 0 ? word.slice(1).replace('e', 'é').replace('o', 'ö') : word.slice(1);
  return word[0].toUpperCase() + rest;
}

// Orders rest at a price level, trade with the other side, or cancel a level. The depth is shown after every eighth.
const orderBook = {
  input(steps, random) {
    let cents = 50_000;
    return listOf(steps, () => {
      cents += random(3) - 1;
      const side = random(2);
      const offset = skewed(random, 2000) - 10;
      return {
        side,
        price: (side ? cents + offset : cents - offset) / 100,
        lots: random(4) && 1 + random(20),
      };
    });
  },
  run({ maps }, orders) {
    const sides = [maps.create(FALLING), maps.create(RISING)];
    let checksum = 0;
    for (let i = 0; i < orders.length; i++) {
      const { side, price, lots } = orders[i];
      const opposite = sides[1 - side];
      let left = lots;
      while (left > 0) {
        const best = maps.firstKey(opposite);
        if (best === undefined || (side ? best < price : best > price)) break;
        left -= maps.get(opposite, best);
        if (left < 0) maps.set(opposite, best, -left);
        else maps.delete(opposite, best);
      }
      if (lots === 0) maps.delete(sides[side], price);
      else if (left > 0) maps.set(sides[side], price, left + (maps.get(sides[side], price) ?? 0));
      if (i % 8 === 0) checksum += maps.sumOfFirst(sides[0], 10) + maps.sumOfFirst(sides[1], 10);
    }
    return [checksum, sides];
  },
};

// Players score and are told their rank. Every eighth also sees the ten from there on.
const leaderboard = {
  input(steps, random) {
    const players = reparsed(listOf(steps / 10, (i) => `user-${i}`));
    return listOf(steps, () => ({ player: players[random(players.length)], points: 1 + random(100) }));
  },
  run({ boards }, awards) {
    if (!boards) return undefined;
    const board = boards.create();
    let checksum = 0;
    for (let i = 0; i < awards.length; i++) {
      const rank = boards.award(board, awards[i].player, awards[i].points);
      checksum += i % 8 === 0 ? boards.sumFrom(board, awards[i].player, rank, 10) : rank % 100;
    }
    return [checksum, board];
  },
};

// Each of 40 endpoints keeps its last 1,000 response times, and reports its median and 99th percentile after every eighth.
const latencyMonitor = {
  input: (steps, random) =>
    listOf(steps, () => ({ endpoint: skewed(random, 40), time: (2000 + skewed(random, 400_000)) / 1000 })),
  run({ bags }, requests) {
    if (!bags) return undefined;
    const endpoints = listOf(40, () => ({ sorted: bags.create(), recent: [], count: 0 }));
    let checksum = 0;
    for (const { endpoint, time } of requests) {
      const { sorted, recent } = endpoints[endpoint];
      const count = endpoints[endpoint].count++;
      if (count >= 1000) bags.delete(sorted, recent[count % 1000]);
      recent[count % 1000] = time;
      bags.add(sorted, time);
      if (count % 8 === 0)
        checksum += bags.at(sorted, recent.length >> 1) + bags.at(sorted, Math.floor(recent.length * 0.99));
    }
    return [checksum, endpoints];
  },
};

// Readings arrive nearly in order. A recent stretch is summed after every eighth, and only the last hour is kept.
const timeSeries = {
  input: (steps, random) =>
    listOf(steps, (i) => ({
      time: 1.8e12 + 120 * i - (random(8) ? 0 : random(8000)),
      value: random(1000),
      age: random(90_000),
    })),
  run({ maps }, readings) {
    const series = maps.create(RISING);
    let checksum = 0;
    for (let i = 0; i < readings.length; i++) {
      const { time, value, age } = readings[i];
      maps.set(series, time, value);
      if (i % 8 === 0) checksum += maps.sumBetween(series, time - age - 4000, time - age);
      if (i % 1000 === 0) maps.deleteBelow(series, time - 3_600_000);
    }
    return [checksum, series];
  },
};

// It indexes documents by word. A query is a whole word and the start of another, which stands for up to four words.
const searchIndex = {
  input(steps, random) {
    const vocabulary = reparsed(listOf(steps / 20, () => anyWord(random)));
    const word = () => vocabulary[skewed(random, 1 + random(vocabulary.length))];
    return {
      documents: listOf(steps / 10, () => listOf(10, word)),
      queries: listOf(steps / 40, () => ({ whole: word(), start: word().slice(0, 3) })),
    };
  },
  run({ maps, ids }, { documents, queries }) {
    if (!ids) return undefined;
    const index = maps.create(TEXT);
    // The ids start at 1, because an intersection in sorted-containers 0.4.0 drops the item 0.
    for (let id = 1; id <= documents.length; id++) {
      for (const word of documents[id - 1]) {
        let holders = maps.get(index, word);
        if (holders === undefined) maps.set(index, word, (holders = ids.create()));
        ids.add(holders, id);
      }
    }
    let checksum = 0;
    for (const { whole, start } of queries) {
      const [holders, completions] = [maps.get(index, whole), maps.startingWith(index, start, 4)];
      if (holders && completions.length > 0)
        checksum += ids.countCommon(
          completions.reduce((a, b) => ids.union(a, b)),
          holders,
        );
    }
    return [checksum, index];
  },
};

// Each transfer reads and writes two accounts in a snapshot, which is thrown away if the payer is overdrawn.
const transactions = {
  input(steps, random) {
    const accounts = reparsed(
      listOf(steps / 10, () => `${['eu', 'us', 'asia'][random(3)]}:${random(2 ** 30).toString(16)}`),
    );
    const account = () => accounts[random(accounts.length)];
    return listOf(steps / 5, () => ({ payer: account(), payee: account(), amount: random(110) }));
  },
  run({ maps }, transfers) {
    if (!maps.clone) return undefined;
    let ledger = maps.create(TEXT);
    let checksum = 0;
    for (const { payer, payee, amount } of transfers) {
      const draft = maps.clone(ledger);
      maps.set(draft, payee, (maps.get(draft, payee) ?? 100) + amount);
      maps.set(draft, payer, (maps.get(draft, payer) ?? 100) - amount);
      if (maps.get(draft, payer) >= 0) ledger = draft;
      else checksum++;
    }
    return [checksum, ledger];
  },
};

// Jobs are records under a comparer written by hand. At each tick one is added, one may be cancelled, and the due ones run.
const scheduler = {
  input: (steps, random) =>
    listOf(steps, (id) => ({
      job: { id, due: id + 1 + random(steps / 10) },
      cancels: random(3) ? random(400) : -1,
    })),
  run({ queues }, ticks) {
    const pending = queues.create((a, b) => a.due - b.due || a.id - b.id);
    let checksum = 0;
    for (let now = 0; now < ticks.length; now++) {
      const { job, cancels } = ticks[now];
      queues.add(pending, job);
      if (cancels >= 0 && cancels <= now) queues.delete(pending, ticks[now - cancels].job);
      for (let next = queues.first(pending); next?.due <= now; next = queues.first(pending)) {
        checksum += next.id % 100;
        queues.shift(pending);
      }
    }
    return [checksum, pending];
  },
};

/** Loads some rows. After each edit, the page that starts at that row is shown. */
function editRows(tables, load, { rows, edited, collator }) {
  const table = load(rows, collator);
  const byId = [...rows];
  let checksum = 0;
  for (const row of edited) {
    tables.delete(table, byId[row.id]);
    tables.add(table, (byId[row.id] = row));
    const index = tables.indexOf(table, row);
    checksum += index + tables.page(table, row, index, 25).reduce((sum, { id }) => sum + (id % 100), 0);
  }
  return [checksum, table];
}

// Rows are sorted by name under a collator, and renamed.
const sortedTable = {
  input(steps, random) {
    const rows = reparsed(listOf(steps / 10, (id) => ({ id, name: anyName(random) })));
    const edited = reparsed(listOf(steps / 10, () => ({ id: random(rows.length), name: anyName(random) })));
    return { rows, edited, collator: new Intl.Collator('en') };
  },
  run: ({ tables }, input) => tables && editRows(tables, tables.loadByName, input),
};

// Tasks are indexed by [project, stage, id]. Each step moves one, and every fourth lists the first twenty of its stage.
const taskIndex = {
  input(steps, random) {
    const projects = listOf(40, () => anyWord(random));
    const stages = ['backlog', 'doing', 'done', 'review'];
    const projectOf = listOf(steps / 10, () => projects[skewed(random, projects.length)]);
    return listOf(steps / 2, () => {
      const id = random(projectOf.length);
      return [projectOf[id], stages[random(stages.length)], id];
    });
  },
  run({ indexes }, moves) {
    const index = indexes.create();
    const keyOf = new Map();
    let checksum = 0;
    for (let i = 0; i < moves.length; i++) {
      const [project, stage, id] = moves[i];
      if (keyOf.has(id)) indexes.delete(index, keyOf.get(id));
      keyOf.set(id, moves[i]);
      indexes.add(index, moves[i]);
      if (i % 4 === 0) checksum += indexes.sumOfIds(index, project, stage, 20);
    }
    return [checksum, index];
  },
};

// As the table, but sorted by a brand, of which there are 200 and some blanks, and then by price, highest first.
const sortedGrid = {
  input(steps, random) {
    const brands = listOf(200, (i) => (i === 3 ? null : anyName(random)));
    const rowOf = (id) => ({ id, brand: brands[skewed(random, brands.length)], price: random(500_000) });
    const rows = listOf(steps / 5, rowOf);
    const edited = listOf(steps / 10, () => rowOf(random(rows.length)));
    return { rows, edited, collator: new Intl.Collator('en') };
  },
  run: ({ tables }, input) => tables && editRows(tables, tables.loadByBrand, input),
};

// Files have long paths that start alike. Half the steps read one, and the rest write or delete one, or total a folder.
const fileStore = {
  input(steps, random) {
    const folders = listOf(steps / 300, () => `/srv/media/photos/${2015 + random(12)}/${anyWord(random)}/`);
    const files = reparsed(
      listOf(steps / 10, () => {
        const folder = folders[random(folders.length)];
        return { folder, path: `${folder}IMG_${random(100_000)}.png` };
      }),
    );
    const actions = ['read', 'write', 'read', 'write', 'read', 'write', 'read', 'delete', 'read', 'total'];
    return listOf(steps / 2, () => ({
      action: actions[random(actions.length)],
      file: files[random(files.length)],
      size: random(4000),
    }));
  },
  run({ maps }, requests) {
    const sizes = maps.create(TEXT);
    let checksum = 0;
    for (const { action, file, size } of requests) {
      if (action === 'read') checksum += maps.get(sizes, file.path) ?? 0;
      else if (action === 'write') maps.set(sizes, file.path, size);
      else if (action === 'delete') maps.delete(sizes, file.path);
      else checksum += maps.sumWithPrefix(sizes, file.folder);
    }
    return [checksum, sizes];
  },
};

// Each of 30 desks maps a Date to the time at which that booking ends. A request is granted if it clears both of its
// neighbours, and every tenth also counts the bookings of the next day.
const bookings = {
  input: (steps, random) =>
    listOf(steps, () => {
      const quarter = 15 * 60_000;
      const start = Date.UTC(2027, 0) + quarter * random(steps / 20);
      return {
        desk: random(30),
        start: new Date(start),
        end: start + quarter * (1 + random(4)),
        dayLater: new Date(start + 96 * quarter),
      };
    }),
  run({ diaries }, requests) {
    const desks = listOf(30, diaries.create);
    let checksum = 0;
    for (let i = 0; i < requests.length; i++) {
      const { desk, start, end, dayLater } = requests[i];
      const diary = desks[desk];
      const isTaken =
        diaries.valueAtOrBefore(diary, start) > start.getTime() ||
        diaries.keyAfter(diary, start)?.getTime() < end;
      if (!isTaken) diaries.set(diary, start, end);
      if (i % 10 === 0) checksum += diaries.sumBetween(diary, start, dayLater) % 1009;
    }
    return [checksum, desks];
  },
};

// Each user has a set of contacts, and most sets are small. Before every third new tie, the two users' are intersected.
const mutualContacts = {
  input(steps, random) {
    const users = Math.ceil(steps / 30);
    // The ids start at 1, as in the search index.
    return { users, ties: listOf(steps / 2, () => listOf(2, () => 1 + skewed(random, users))) };
  },
  run({ ids }, { users, ties }) {
    if (!ids) return undefined;
    const contacts = listOf(users + 1, ids.create);
    let checksum = 0;
    for (let i = 0; i < ties.length; i++) {
      const [one, other] = ties[i];
      if (i % 3 === 0) checksum += ids.countCommon(contacts[one], contacts[other]);
      ids.add(contacts[one], other);
      ids.add(contacts[other], one);
    }
    return [checksum, contacts];
  },
};

export const PROGRAMS = {
  'Order book': orderBook,
  Leaderboard: leaderboard,
  'Latency percentiles': latencyMonitor,
  'Time series': timeSeries,
  'Search index': searchIndex,
  'Transactions on clones': transactions,
  'Job scheduler': scheduler,
  'Table sorted by name': sortedTable,
  'Index of tuples': taskIndex,
  'Grid with few brands': sortedGrid,
  'Files by path': fileStore,
  'Bookings by Date': bookings,
  'Mutual contacts': mutualContacts,
};
