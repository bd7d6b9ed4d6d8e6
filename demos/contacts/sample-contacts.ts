/** Sample data: every pairing of 50 given names with 2,000 invented family names, at example.com. */

export interface Contact {
  id: number;
  given: string;
  family: string;
  email: string;
}

const words = (text: string): string[] => text.split(/\s+/);

const GIVEN =
  words(`Ada Amir Anouk Bao Bea Caleb Chidi Cleo Dara Diego Edie Emeka Esme Farah Finn Gita Gus Hana
  Hugo Idris Ines Jun Juno Kai Keiko Lars Lena Malik Mira Nico Noor Olga Omar Pia Priya Quinn Ravi Rosa Sami
  Suki Tariq Thea Uma Vera Wen Wren Ximena Yara Yusuf Zoe`);

const STEMS = words(`Acorn Apple Badger Bramble Cinder Clover Dapple Drizzle Elder Ember Fennel Fiddle Ginger
  Gravel Hazel Honey Indigo Ivy Jasper Juniper Kettle Kiwi Lantern Lemon Maple Muffin Nettle Nutmeg Olive Otter
  Pebble Pepper Quill Quince Raven Rhubarb Saffron Sorrel Thimble Toffee Umber Velvet Violet Walnut Willow Xylo
  Yarrow Yonder Zephyr Zinnia`);

const ENDINGS = words(`bank barrow beck berry bloom bridge brook bury by combe cott crest croft dale den field
  ford gate grove hall haven hill holm hurst lake leaf marsh mead mere mill moor ridge shaw stead stone thorpe
  vale well wick wood`);

/** In order of family name. */
export const contacts: readonly Contact[] = STEMS.flatMap((stem) =>
  ENDINGS.map((ending) => stem + ending),
).flatMap((family, index) =>
  GIVEN.map((given, offset) => ({
    id: index * GIVEN.length + offset,
    given,
    family,
    email: `${given}.${family}@example.com`.toLowerCase(),
  })),
);

export const nameOf = ({ given, family }: Contact): string => `${given} ${family}`;

/** The contacts with every word of the query in their address, which holds both names. */
export function search(query: string): readonly Contact[] {
  const terms = words(query.toLowerCase()).filter(Boolean);
  return terms.length
    ? contacts.filter(({ email }) => terms.every((term) => email.includes(term)))
    : contacts;
}
