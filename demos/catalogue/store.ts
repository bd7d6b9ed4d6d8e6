import { setTimeout as delay } from 'node:timers/promises';
import type { Category, FindSeeds, Seed } from './search.js';

/** As slow as a distant database, so that the page can be seen to stream. */
const LATENCY_MS = 250;

const STOCK: Record<Category, [name: string, botanicalName: string, note: string, pence: number][]> = {
  Herbs: [
    ['Sweet basil', 'Ocimum basilicum', 'Wants a warm sill. Pinch out the tips for a bushy plant.', 195],
    ['Chives', 'Allium schoenoprasum', 'Comes back every spring, with purple flowers you can eat.', 175],
    ['Dill', 'Anethum graveolens', 'Feathery leaves for fish & pickles. Sow it where it will stay.', 165],
    ['Thyme', 'Thymus vulgaris', 'Happiest in poor, dry soil and full sun. Bees love it.', 210],
    ['Coriander', 'Coriandrum sativum', 'Quick to bolt, so sow a short row every few weeks.', 155],
    ['Sage', 'Salvia officinalis', 'Soft grey leaves that last through the winter.', 220],
  ],
  Vegetables: [
    ['Rainbow chard', 'Beta vulgaris', 'Red, gold and pink stems. Cut it and it comes again.', 245],
    ['Runner bean', 'Phaseolus coccineus', 'Climbs a tall cane by July. Keep picking.', 325],
    ['Black kale', 'Brassica oleracea', 'Dark, crinkled leaves that are sweeter after a frost.', 230],
    ['Radish', 'Raphanus sativus', 'From seed to salad in four weeks.', 145],
    ['Sugar snap pea', 'Pisum sativum', 'Crisp, sweet pods that seldom reach the kitchen.', 295],
    ['Carrot', 'Daucus carota', 'Short roots that do well in pots and stony soil.', 185],
  ],
  Fruit: [
    ['Alpine strawberry', 'Fragaria vesca', 'Tiny, scented berries all summer, even in light shade.', 310],
    ['Cherry tomato', 'Solanum lycopersicum', 'Long, sweet trusses. Needs sun and a stout stake.', 275],
    ['Cape gooseberry', 'Physalis peruviana', 'Golden fruit, each in its own paper lantern.', 340],
    ['Cantaloupe', 'Cucumis melo', 'Ripens under glass. You will smell when it is ready.', 365],
    ['Tomatillo', 'Physalis philadelphica', 'Sharp and green, for salsa. Grow two, or none will set.', 285],
    ['Cucamelon', 'Melothria scabra', 'Grape-sized, with a taste of cucumber and lime.', 355],
  ],
  Flowers: [
    ['Sweet pea', 'Lathyrus odoratus', 'A scented climber. The more you cut, the more it flowers.', 290],
    ['Cornflower', 'Centaurea cyanus', 'True blue, and a favourite of bees.', 170],
    ['Sunflower', 'Helianthus annuus', 'Taller than the fence. Leave the heads for the birds.', 215],
    ['Nasturtium', 'Tropaeolum majus', 'Peppery leaves and petals for a salad.', 190],
    ['Love-in-a-mist', 'Nigella damascena', 'Sows itself, and its pods dry well.', 180],
    ['Foxglove', 'Digitalis purpurea', 'Spires for shade in its second year. All of it is poisonous.', 235],
  ],
};

const SEEDS = Object.entries(STOCK)
  .flatMap(([category, rows]) =>
    rows.map(
      ([name, botanicalName, note, pence]): Seed => ({
        name,
        botanicalName,
        category: category as Category,
        note,
        pence,
      }),
    ),
  )
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

export const findSeeds: FindSeeds = async ({ query, category }, signal) => {
  await delay(LATENCY_MS, undefined, { signal });
  const words = query.toLowerCase().split(/\s+/);
  return SEEDS.filter((seed) => {
    const text = `${seed.name} ${seed.botanicalName} ${seed.category} ${seed.note}`.toLowerCase();
    return (!category || seed.category === category) && words.every((word) => text.includes(word));
  });
};
