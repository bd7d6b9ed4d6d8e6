import {
  type BuildContext,
  type BuildOptions,
  type BuildResult,
  context,
  formatMessages,
  type Plugin,
} from 'esbuild';
import { browserBundleOptions } from '../browser-bundle.js';

export type BundleOptions = BuildOptions & { optimize?: boolean };

export type Outcome = { code: string } | { problem: string };

interface Bundle {
  build: Promise<BuildContext>;
  outcome: Promise<Outcome>;
}

/** The demos' scripts, each built when first asked for. With `onRebuild`, each is then kept up to date. */
export class Bundles {
  readonly #bundles = new Map<string, Bundle>();
  readonly #onRebuild?: () => void;
  readonly #options: BundleOptions;

  constructor(onRebuild?: () => void, options: BundleOptions = {}) {
    this.#options = options;
    this.#onRebuild = onRebuild;
  }

  build(entry: string): Promise<Outcome> {
    let bundle = this.#bundles.get(entry);
    if (!bundle) {
      bundle = this.#start(entry);
      this.#bundles.set(entry, bundle);
    }
    return bundle.outcome;
  }

  async dispose(): Promise<void> {
    for (const { build } of this.#bundles.values()) await (await build).dispose();
  }

  #start(entry: string): Bundle {
    let finishFirstBuild: ((outcome: Outcome) => void) | undefined;
    const publish: Plugin = {
      name: 'publish',
      setup: (build) =>
        build.onEnd(async (result) => {
          const outcome = await outcomeOf(result);
          bundle.outcome = Promise.resolve(outcome);
          if (finishFirstBuild) finishFirstBuild(outcome);
          else this.#onRebuild?.();
          finishFirstBuild = undefined;
        }),
    };
    const { optimize, ...options } = this.#options;
    const bundle: Bundle = {
      build: context({
        ...browserBundleOptions('development', [publish], { optimize }),
        ...options,
        entryPoints: [entry],
        // The page shows the errors.
        logLevel: 'silent',
      }),
      outcome: new Promise((resolve) => {
        finishFirstBuild = resolve;
      }),
    };
    bundle.build
      .then<unknown>((build) => (this.#onRebuild ? build.watch() : build.rebuild()))
      .catch((error) => finishFirstBuild?.({ problem: String(error) }));
    return bundle;
  }
}

async function outcomeOf({ errors, outputFiles }: BuildResult): Promise<Outcome> {
  if (outputFiles?.length && !errors.length) return { code: outputFiles[0].text };
  return { problem: (await formatMessages(errors, { kind: 'error' })).join('') };
}

/** A build that failed says so on the page, which reloads as usual once the source is put right. */
export function scriptOf(outcome: Outcome): string {
  if ('code' in outcome) return outcome.code;
  return `const problem = ${JSON.stringify(outcome.problem)};
document.body.replaceChildren(Object.assign(document.createElement('pre'), { textContent: problem }));
throw new Error(problem);`;
}
