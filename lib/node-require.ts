import { allowRequire, connectLoader, type LoadOptions, optionsByExtension } from './compiler/loader.js';
import { TEMPLATE_EXTENSIONS } from './compiler/resolve.js';

export interface InstallOptions {
  /** With or without its dot. By default, `.marko` and `.marko.html`. */
  extension?: string;
  compilerOptions?: LoadOptions;
}

/** Has `require` load templates. The first call for an extension sets its options, as in Marko 2. */
export function install(options?: InstallOptions | null): void {
  const written = options?.extension || '.marko';
  if (typeof written !== 'string')
    throw new TypeError('The "extension" is one string, such as ".html". Call install() once for each.');
  const named = written.startsWith('.') ? written : `.${written}`;
  connectLoader();
  for (const extension of named === '.marko' ? TEMPLATE_EXTENSIONS : [named]) {
    if (!optionsByExtension.has(extension)) optionsByExtension.set(extension, options?.compilerOptions);
    allowRequire(extension);
  }
}
