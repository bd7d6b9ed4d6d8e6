/** 'viewright/node-require' under the `browser` condition, where the bundler has compiled the templates. */
export function install(): void {}
