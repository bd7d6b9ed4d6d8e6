import { builder, enableGestures } from 'viewright';
import { ContactsApp } from './contacts-app.js';

enableGestures();
builder.build({ view: ContactsApp }).placeIn(document.body);
