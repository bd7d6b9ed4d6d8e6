import { hydrate } from 'viewright/hydrate';
import { App } from './app.js';

hydrate({ view: App, send: fetch }, document.body);
