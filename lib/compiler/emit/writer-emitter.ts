import type {
  AsyncFragment,
  Include,
  Invoke,
  LayoutPlaceholder,
  LayoutPut,
  LayoutUse,
  Macro,
  Node,
  Tag,
} from '../tree.js';
import { block, joined, js, type Piece, propertyKey, quote } from './code-writer.js';
import { type Content, Emitter } from './emitter.js';

/** What is left for each target to write. */
export type TargetContent = Exclude<
  Content,
  Include | Invoke | Macro | LayoutUse | LayoutPut | LayoutPlaceholder
>;

/** Both targets write to an `out`, so whatever only hands `out` on is the same code for both. */
export abstract class WriterEmitter extends Emitter {
  /** For each `layout-use` around the current node, the variable that its `layout-put` tags fill. */
  readonly #layouts: string[] = [];
  readonly #inputNames = new Map<string, string>();

  protected abstract target(node: TargetContent): void;

  /** `(data, out) => { }` */
  renderFunction(body: Node[]): Piece {
    const alias = this.module.mentions('input') ? ['var input = data;'] : [];
    return js`(data, out) => ${block([...alias, ...this.statementsOf(body)])}`;
  }

  /** A call of a runtime function. The source map leads from its name to `start`. */
  protected call(helper: string, start: number, ...args: Piece[]): Piece {
    return js`${{ code: this.module.helper(helper), start }}(${joined(args)})`;
  }

  /** `(out, ...parameters) => { }` */
  protected bodyFunction(body: Node[], parameters: string[] = []): Piece {
    const names = parameters.includes('out') ? parameters : ['out', ...parameters];
    return js`(${joined(names)}) => ${block(this.statementsOf(body))}`;
  }

  protected tagBody({ body, parameters }: Tag): Piece {
    return this.bodyFunction(body, parameters);
  }

  /** A tag's input with its body. For a tag with nested tags, this first adds the statements that fill it. */
  protected tagInput(tag: Tag): Piece {
    const { input, body, parameters, inputVariable, bodyFunction } = tag;
    if (inputVariable) {
      const name = this.inputName(inputVariable);
      this.statement(
        js`const ${name} = ${input.properties.length || !input.base ? this.input(input) : js`{ ...${input.base} }`};`,
      );
      this.nodes([{ type: 'with', variables: [], body, start: 0 }]);
      return name;
    }
    if (body.length === 0) return this.input(input);
    if (!bodyFunction) return this.input(input, [js`renderBody: ${this.tagBody(tag)}`]);
    return this.input(input, [
      js`${propertyKey(bodyFunction)}: (${joined(parameters)}) => ${block(this.statementsOf(body))}`,
    ]);
  }

  protected inputName(variable: string): string {
    const name = this.#inputNames.get(variable) ?? this.module.unique('tagInput');
    this.#inputNames.set(variable, name);
    return name;
  }

  /** The second argument of `asyncFragment`. */
  protected fragmentOptions(node: AsyncFragment): Piece {
    const branches = {
      renderPlaceholder: node.placeholder,
      renderError: node.error,
      renderTimeout: node.timeout,
    };
    const entries = [
      js`provider: ${node.provider}`,
      ...(node.arg ? [js`arg: ${this.input(node.arg)}`] : []),
      ...Object.entries(node.options).map(([name, value]) => js`${name}: ${value}`),
      js`renderBody: ${this.bodyFunction(node.body, [node.variable])}`,
      ...Object.entries(branches).flatMap(([name, body]) =>
        body ? [js`${name}: ${this.bodyFunction(body)}`] : [],
      ),
    ];
    return block(entries.map((entry) => [entry, ',']));
  }

  protected content(node: Content): void {
    const run = (helper: string, ...args: Piece[]) =>
      this.statement([this.call(helper, node.start, ...args), ';']);
    if (node.type === 'include') {
      run('include', 'out', this.module.template(node.template), this.input(node.input), this.module.path);
    } else if (node.type === 'layout-use') {
      const content = this.module.unique('content');
      this.#layouts.push(content);
      const fill = js`(${content}) => ${block(this.statementsOf(node.body))}`;
      this.#layouts.pop();
      run(
        'useLayout',
        'out',
        this.module.template(node.template),
        this.input(node.input),
        fill,
        this.module.path,
      );
    } else if (node.type === 'layout-put') {
      const content = this.#layouts.at(-1);
      if (!content)
        throw this.module.source.error('<layout-put> must stand inside <layout-use>.', node.start);
      this.statement(js`${content}[${node.into}] = { renderBody: ${this.bodyFunction(node.body)} };`);
    } else if (node.type === 'layout-placeholder') {
      run(
        'layoutPlaceholder',
        'out',
        'data',
        node.name,
        ...(node.body.length ? [this.bodyFunction(node.body)] : []),
      );
    } else if (node.type === 'macro') {
      this.statement(
        js`function ${node.name}(${joined(node.parameters)}) ${block([js`return ${this.markup(node.body)};`])}`,
      );
    } else if (node.type === 'invoke') {
      this.invoke(
        js`${{ code: node.name, start: node.start }}(${joined(node.arguments.map((value) => this.value(value)))})`,
        node,
      );
    } else if (node.type === 'tag' && node.target.kind === 'nested') {
      const { parent, property, repeated } = node.target;
      run('nestTag', this.inputName(parent), quote(property), this.tagInput(node), String(repeated));
    } else {
      this.target(node);
    }
  }

  /** Writes the markup that a call of a macro returns. */
  protected abstract invoke(call: Piece, node: Invoke): void;
}
