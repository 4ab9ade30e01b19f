import { OrderedMap } from '@ordered-collections/map';
import { Summary } from '@ordered-collections/summary';
import { heading, show } from './show.js';

/** The quantity at each price in cents. */
type Side = OrderedMap<number, number>;

const depth = Summary.sum();

/** Fills a market order from the best price on, and returns what it paid. */
function buy(asks: Side, quantity: number): number {
  let paid = 0;
  while (quantity > 0 && asks.size > 0) {
    const [price, offered] = asks.getFirst();
    const taken = Math.min(quantity, offered);
    if (taken === offered) asks.delete(price);
    else asks.set(price, offered - taken);
    paid += taken * price;
    quantity -= taken;
  }
  return paid;
}

export function run(): void {
  const bids: Side = new OrderedMap();
  const asks: Side = new OrderedMap();
  for (let level = 1; level <= 50; level++) {
    bids.set(1000 - level, level * 10);
    asks.set(1000 + level, level * 10);
  }
  heading('bids and asks: the quantity at each price in cents');
  show(() => [bids.last(), asks.first()]);
  show(() => bids.reversed().slice(0, 2));
  show(() => depth.of(asks.within({ lte: 1005 })));
  show(() => depth.find(asks, (total) => total >= 45)?.item);
  show(() => buy(asks, 45));
  show(() => asks.first());
}
