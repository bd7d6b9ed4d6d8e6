import { type BuildContext, type BuildResult, context, formatMessages, type Plugin } from 'esbuild';
import { browserBundleOptions } from '../browser-bundle.js';

interface Bundle {
  build: Promise<BuildContext>;
  code: Promise<string>;
}

/** The demos' scripts, each built when first asked for. With `onRebuild`, each is then kept up to date. */
export class Bundles {
  readonly #bundles = new Map<string, Bundle>();
  readonly #onRebuild?: () => void;

  constructor(onRebuild?: () => void) {
    this.#onRebuild = onRebuild;
  }

  codeOf(entry: string): Promise<string> {
    let bundle = this.#bundles.get(entry);
    if (!bundle) {
      bundle = this.#start(entry);
      this.#bundles.set(entry, bundle);
    }
    return bundle.code;
  }

  async dispose(): Promise<void> {
    for (const { build } of this.#bundles.values()) await (await build).dispose();
  }

  #start(entry: string): Bundle {
    let finishFirstBuild: ((code: string) => void) | undefined;
    const publish: Plugin = {
      name: 'publish',
      setup: (build) =>
        build.onEnd(async (result) => {
          const code = await scriptFor(result);
          bundle.code = Promise.resolve(code);
          if (finishFirstBuild) finishFirstBuild(code);
          else this.#onRebuild?.();
          finishFirstBuild = undefined;
        }),
    };
    const bundle: Bundle = {
      build: context({ ...browserBundleOptions('development', [publish]), entryPoints: [entry] }),
      code: new Promise((resolve) => {
        finishFirstBuild = resolve;
      }),
    };
    bundle.build
      .then<unknown>((build) => (this.#onRebuild ? build.watch() : build.rebuild()))
      .catch((error) => finishFirstBuild?.(scriptShowing(String(error))));
    return bundle;
  }
}

async function scriptFor({ errors, outputFiles }: BuildResult): Promise<string> {
  if (outputFiles?.length && !errors.length) return outputFiles[0].text;
  return scriptShowing((await formatMessages(errors, { kind: 'error' })).join(''));
}

/** A build that failed says so on the page, which reloads as usual once the source is put right. */
function scriptShowing(problem: string): string {
  return `const problem = ${JSON.stringify(problem)};
document.body.replaceChildren(Object.assign(document.createElement('pre'), { textContent: problem }));
throw new Error(problem);`;
}
