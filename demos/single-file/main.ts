import { builder } from 'viewright';
import CafeOrder from './cafe-order.marko';

const menu = [
  { name: 'Espresso', pence: 240 },
  { name: 'Flat white', pence: 330 },
  { name: 'Mint tea', pence: 260 },
  { name: 'Cardamom bun', pence: 375 },
];

builder.build({ tagName: 'main', childViews: { view: CafeOrder, menu } }).placeIn(document.body);
