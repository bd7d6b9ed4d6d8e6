/** Input past these is refused with a located error. docs/compiler.md states them. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_TAG_DEPTH = 200;
export const MAX_PLACEHOLDER_DEPTH = 20;
