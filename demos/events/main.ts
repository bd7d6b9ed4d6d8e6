import { builder } from 'viewright';
import { BubblingDemo } from './bubbling-demo.js';
import { InvokeDemo } from './invoke-demo.js';
import { TouchDemo } from './touch-demo.js';
import { TraceLog } from './trace-log.js';

builder
  .build({
    tagName: 'main',
    childViews: [
      {
        className: 'examples',
        childViews: [{ view: TouchDemo }, { view: InvokeDemo }, { view: BubblingDemo }],
      },
      { view: TraceLog },
    ],
  })
  .placeIn(document.body);
