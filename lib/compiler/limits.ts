/** Input past these is refused with a located error. docs/compiler.md states them. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_TAG_DEPTH = 200;
export const MAX_PLACEHOLDER_DEPTH = 20;
/** Steps of the JavaScript parser, of which a pair of brackets takes three. Generated code counts too. */
export const MAX_SYNTAX_DEPTH = 1000;
/** Tags and the directives on them, together. */
export const MAX_NODE_DEPTH = 450;
