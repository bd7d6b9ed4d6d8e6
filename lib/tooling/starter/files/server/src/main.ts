import { hydrate } from 'viewright/hydrate';
import { App } from './app.js';

hydrate({ view: App }, document.body);
