import { builder, enableGestures } from 'viewright';
import { KanbanApp } from './kanban-app.js';

enableGestures();
builder.build({ view: KanbanApp }).placeIn(document.body);
