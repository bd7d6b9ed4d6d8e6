import { builder } from 'viewright';
import { TodoApp } from './todo-app.js';

builder.build({ view: TodoApp }).placeIn(document.body);
