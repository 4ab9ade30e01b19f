// Made-up names with the features of real ones: capitals, accents, spaces, punctuation and digits.
import { randomSource } from './random.js';

const SCRIPTS = {
  Latin: ['bcdfghjklmnprstvwz', 'aeiouy', 'áàäåæéèíöøüßçłñšþı'],
  Cyrillic: ['бвгджзклмнпрстфхчш', 'аеиоуыя', 'ёйіїє'],
  Greek: ['βγδζθκλμνξπρστφχ', 'αεηιουω', 'άέήίόύώς'],
  Chinese: ['北京上海广州深圳天津南重庆', '山河湖江城市', '東區臺𠮷'],
};
const JOINTS = [' ', ' ', '-', "'", '’', '. ', ', ', ' 2', ' 10', '_', '~'];

/** Distinct names in no order. One letter in about `rarity` is an unusual one. */
export function someNames(count, script = 'Latin', rarity = 30) {
  const random = randomSource(count);
  const [consonants, vowels, unusual] = SCRIPTS[script].map((letters) => [...letters]);
  const pick = (choices) => choices[random(choices.length)];
  const word = () => {
    const letters = Array.from({ length: 2 + random(7) }, (_, i) =>
      pick(random(rarity) ? (i % 2 ? vowels : consonants) : unusual),
    );
    if (random(8)) letters[0] = letters[0].toUpperCase();
    return letters.join('');
  };
  const names = new Set();
  while (names.size < count) {
    const name = random(3) ? word() : word() + pick(JOINTS) + word();
    names.add(random(50) ? name : name.normalize('NFD'));
  }
  return [...names];
}
