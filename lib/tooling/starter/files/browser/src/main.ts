import { builder } from 'viewright';
import { App } from './app.js';

builder.build({ view: App }).placeIn(document.body);
