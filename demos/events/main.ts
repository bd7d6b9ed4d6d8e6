import { builder } from 'viewright';
import { BubblingDemo } from './bubbling-demo.js';
import { InvokeDemo } from './invoke-demo.js';
import { TouchDemo } from './touch-demo.js';

builder
  .build({ tagName: 'main', childViews: [{ view: TouchDemo }, { view: InvokeDemo }, { view: BubblingDemo }] })
  .placeIn(document.body);
